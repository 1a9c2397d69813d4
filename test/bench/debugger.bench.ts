// The real editor, served by `tickwire edit`, in headless Chromium at 1280 x 720, drawing in software,
// on zombie-arena.
//
// - An edit: from the time stamp of the real Enter key that commits a number, to the running game's
//   answer that it has the new code. Median of 11.
// - Jumps: the game's bot gives the input of a five-minute play, which runs in the editor in real time.
//   Each jump is timed from a real click to the game's report that it is there, and the next follows at
//   once. Going back a frame at a time from the end uses up the spare games, so the last of those steps
//   replay the whole play: no jump is longer.
// - Responsiveness: the longest gap between the ticks of a 10 ms timer in the editor during those
//   jumps, and how many different figures of progress the longest showed.
// - Last, the same input is opened as a file and the first click goes to its end. That has never been
//   played, so it runs on code that the engine has not yet optimised.
import { writeRecording } from "../../runtime/recording/recording.ts";
import { openBrowser } from "../support/browser.ts";
import { canvasDriver } from "../support/canvas-driver.ts";
import { GRAPH_FILE, startEditor } from "../support/editor.ts";
import { readExample } from "../support/example.ts";
import { start } from "../support/play.ts";
import { zombieBot } from "../support/zombie-bot.ts";
import { median, report } from "./measure.ts";

const FRAMES = 5 * 60 * 60;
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
const until = async (condition, every = 100) => {
  while (!(await page.evaluate(condition))) await page.waitForTimeout(every);
};

/** @param type Commits the number that it is given. */
async function timeEdits(value, type) {
  const times = [];
  for (let round = 1; round <= 11; round++) {
    await page.evaluate("log.edit = undefined");
    await type(`${value + (round % 2)}`);
    await until("log.edit");
    times.push(await page.evaluate("log.edit"));
  }
  await type(`${value}`);
  return median(times);
}

async function reportEdits() {
  const canvas = canvasDriver(page);
  const [id, pin, value] = Object.entries(graph.nodes)
    .flatMap(([node, { values = {} }]) => Object.entries(values).map((entry) => [node, ...entry]))
    .find(([, , literal]) => typeof literal === "number" && literal > 1);
  await canvas.element.evaluate(({ store }, node) => store.reveal(store.graph, node), id);
  await canvas.settle();
  await button("Run").click();
  await until("log.report?.frame > 30");
  const onCanvas = await timeEdits(value, (text) => canvas.setValue(`${id}.${pin}`, text));
  report("a node's changed value reaches the running game", onCanvas, "ms", { atMost: 100 });

  await page.getByRole("tab", { name: "Outline" }).click();
  await button(/^best\b/).click();
  const field = page.locator("tw-inspector").getByLabel("Value", { exact: true });
  const inForm = await timeEdits(0, async (text) => (await field.fill(text), field.press("Enter")));
  report("so does a variable's changed starting value", inForm, "ms", { atMost: 100 });
  await button("Stop").click();
}

async function openRecording() {
  await page.evaluate("log.report = undefined");
  await page.getByRole("tab", { name: "Timeline" }).click();
  await button("Play a recording…").click();
  await page.getByRole("menuitem", { name: "long.replay.json" }).click();
  await until("log.report?.isWatching");
}

async function timeJump(click) {
  await page.evaluate("log.jump = null, log.gap = 0, log.progress.clear(), log.from = log.report.frame");
  await click();
  await until("log.jump");
  return page.evaluate("({ seconds: log.jump / 1000, gap: log.gap, figures: log.progress.size - 1 })");
}

async function jumpTo(share) {
  const { x, y, width } = await page.getByRole("slider", { name: "Frame" }).boundingBox();
  return timeJump(() => page.mouse.click(x + 3 + (width - 6) * share, y + 10));
}

const longest = (jumps) => jumps.reduce((a, b) => (b.seconds > a.seconds ? b : a));

async function reportJumps() {
  await openRecording();
  await until(`log.report.frame === ${FRAMES} && log.report.state === "paused"`, 2000);
  const [spread, back] = [[], []];
  for (const share of [0.95, 0.4, 0.8, 0.1, 0.6, 0.55, 1]) spread.push(await jumpTo(share));
  for (let step = 0; step < 16; step++) back.push(await timeJump(() => button("Go back a frame").click()));
  report("the longest of 7 jumps across a five-minute play", longest(spread).seconds, "s", { atMost: 2 });
  report("the longest of 16 steps back from its end", longest(back).seconds, "s", { atMost: 2 });
  report("  figures of progress that it showed", longest(back).figures, "", { atLeast: 2 });
  const gap = Math.max(...[...spread, ...back].map((jump) => jump.gap));
  report("the editor's longest pause during all those", gap, "ms", { atMost: 100 });
  await button("Stop").click();

  await openRecording();
  await button("Pause the replay").click();
  await until("log.report.state === 'paused'");
  report("the first run to its end, when it is opened as a file", (await jumpTo(1)).seconds, "s");
}

try {
  await page.evaluate(listen);
  await editor.context.addInitScript(stampNews);
  await reportEdits();
  await reportJumps();
} finally {
  await editor.close();
  await browser.close();
}
