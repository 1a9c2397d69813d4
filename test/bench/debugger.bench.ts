// The real editor, served by `tickwire edit`, in headless Chromium at 1280 x 720, drawing in software,
// on zombie-arena.
//
// - An edit: from the time stamp of the real Enter key that commits a number on the canvas, to the
//   running game's answer that it has the new code. Median of 11.
// - Jumps: the play is five minutes of the game's bot. Each is timed from a real
//   click on the timeline to the game's report that it is there. "Prepared" jumps go to just before each
//   spare game, which is the longest way, and the editor is left to prepare in between, as it does while
//   you play or look. Jumps "in a row" get no such time, and the first has no spares at all.
// - Responsiveness: the longest gap between the ticks of a 10 ms timer in the editor during the first
//   jump, and how many different figures of progress it showed.
import { writeRecording } from "../../runtime/recording/recording.ts";
import { openBrowser } from "../support/browser.ts";
import { canvasDriver } from "../support/canvas-driver.ts";
import { GRAPH_FILE, startEditor } from "../support/editor.ts";
import { readExample } from "../support/example.ts";
import { start } from "../support/play.ts";
import { zombieBot } from "../support/zombie-bot.ts";
import { median, report } from "./measure.ts";

const FRAMES = 5 * 60 * 60;
const SPACING = 2048;
const { graph, files } = readExample("zombie-arena");

async function longPlay() {
  const { game, step } = await start(graph, { files, seed: 1 });
  const events = [];
  const act = zombieBot(game, (event) => {
    events.push({ frame: game.frame, event });
    game.post(event);
  });
  while (game.frame < FRAMES) {
    act();
    step();
  }
  console.log(`  The play has ${events.length} events, and ends in wave ${Number(game.variables.wave)}.`);
  return writeRecording({ graph: GRAPH_FILE, seed: 1, frames: FRAMES, events, checkpoints: [] });
}

/** Runs in the page: notes when input comes, what the game says, and how the page fares. */
function listen() {
  const log = (window.log = { gap: 0, progress: new Set() });
  for (const type of ["keydown", "pointerdown"])
    addEventListener(type, ({ timeStamp }) => (log.began = timeStamp), true);
  const Channel = MessageChannel;
  window.MessageChannel = function () {
    const channel = new Channel();
    channel.port1.addEventListener("message", ({ data: { news } }) => {
      if (news?.type === "edited") log.edit = news.at - performance.timeOrigin - log.began;
      if (news?.type !== "report") return;
      log.report = news.report;
      const wanted = document.querySelector("tw-timeline input")?.valueAsNumber;
      if (log.jump === null && !news.report.task && news.report.frame === wanted && wanted !== log.from)
        log.jump = performance.now() - log.began;
    });
    return channel;
  };
  let last = performance.now();
  setInterval(() => {
    log.gap = Math.max(log.gap, performance.now() - last);
    log.progress.add(document.querySelector("tw-timeline [role=progressbar]")?.ariaValueNow);
    last = performance.now();
  }, 10);
}

/** Runs in the game's frame. The editor may be busy painting when an answer comes, so the answer says when it left. */
function stampNews() {
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (message) {
    if (message?.news) message.news.at = performance.timeOrigin + performance.now();
    postMessage.call(this, message);
  };
}

const recording = await longPlay();
const browser = await openBrowser();
const editor = await startEditor(browser, { graph, files: { ...files, "long.replay.json": recording } });
const { page } = editor;
const button = (name) => page.getByRole("button", { name, exact: true });
const until = async (condition) => {
  while (!(await page.evaluate(condition))) await page.waitForTimeout(100);
};

async function timeEdits() {
  const canvas = canvasDriver(page);
  const [id, pin, value] = Object.entries(graph.nodes)
    .flatMap(([node, { values = {} }]) => Object.entries(values).map((entry) => [node, ...entry]))
    .find(([, , literal]) => typeof literal === "number" && literal > 1);
  await canvas.element.evaluate(({ store }, node) => store.reveal(store.graph, node), id);
  await canvas.settle();
  await button("Run").click();
  await until("log.report?.frame > 30");
  const times = [];
  for (let round = 1; round <= 11; round++) {
    await page.evaluate("log.edit = undefined");
    await canvas.setValue(`${id}.${pin}`, `${value + (round % 2)}`);
    await until("log.edit");
    times.push(await page.evaluate("log.edit"));
  }
  await page.getByRole("button", { name: /^Undo/ }).click();
  await button("Stop").click();
  return median(times);
}

async function jump(frame) {
  const { x, y, width } = await page.getByRole("slider", { name: "Frame" }).boundingBox();
  await page.evaluate("log.jump = null, log.gap = 0, log.from = log.report.frame");
  await page.mouse.click(x + 3 + ((width - 6) * frame) / FRAMES, y + 10);
  await until("log.jump");
  return page.evaluate("log.jump");
}

try {
  await page.evaluate(listen);
  await editor.context.addInitScript(stampNews);
  report("an edit reaches the running game", await timeEdits(), "ms", { atMost: 100 });

  await page.getByRole("tab", { name: "Timeline" }).click();
  await button("Play a recording…").click();
  await page.getByRole("menuitem", { name: "long.replay.json" }).click();
  await until("log.report.isWatching");
  await button("Pause the replay").click();
  await until("log.report.state === 'paused'");
  report(
    "the first jump to the end of a five-minute recording, with no spares",
    (await jump(FRAMES)) / 1000,
    "s",
  );
  report("  the editor's longest pause meanwhile", await page.evaluate("log.gap"), "ms", { atMost: 100 });
  report("  figures of progress shown", await page.evaluate("log.progress.size - 1"), "", { atLeast: 2 });

  const prepared = [];
  for (let station = Math.floor(FRAMES / SPACING); station > 0; station--) {
    await until("log.report.isPrepared");
    prepared.push(await jump(station * SPACING - 60));
  }
  report("a prepared jump in that play, the longest", Math.max(...prepared) / 1000, "s", { atMost: 2 });
  await until("log.report.isPrepared");
  const inARow = [];
  for (const share of [0.95, 0.4, 0.8, 0.1, 0.6, 0.55]) inARow.push(await jump(share * FRAMES));
  report("six jumps in a row, the longest", Math.max(...inARow) / 1000, "s", { atMost: 2 });
} finally {
  await editor.close();
  await browser.close();
}
