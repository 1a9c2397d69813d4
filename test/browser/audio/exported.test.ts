// Exported games on a real audio context, in real time. Every measure is of a steady sound, and is
// waited for, so a slow machine only makes it later. speakers.test.ts has the exact timings.
import { expect, test } from "vitest";
import { exportedGames, exportPage, openPage } from "../../support/exported.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { play } from "../../support/play.ts";
import { Signal } from "../../support/signal.ts";
import { soundFile, stepAt, toneFile } from "../../support/sounds.ts";

const playExported = exportedGames(["--autoplay-policy=document-user-activation-required"]);
const SMALL = { window: { width: 64, height: 64 } };
const files = {
  "tone.wav": toneFile(1000, 8),
  "blip.wav": toneFile(1000, 0.1),
  "steps.ogg": soundFile("steps.ogg"),
  "pair.mp3": soundFile("pair.mp3"),
  "pair.flac": soundFile("pair.flac"),
};

/** Taps Howler's master gain. `first` is the first stretch that was full of sound. */
function tapMasterGain() {
  const analyser = new AnalyserNode(Howler.ctx, { fftSize: 4096 });
  Howler.masterGain.connect(analyser);
  window.listen = () => {
    const samples = new Float32Array(analyser.fftSize);
    analyser.getFloatTimeDomainData(samples);
    return [...samples];
  };
  setInterval(() => {
    if (!window.first && listen()[1] !== 0) window.first = listen();
  }, 10);
}

async function listen(page, expression = "listen()") {
  const [samples, rate] = await page.evaluate(`[${expression} ?? [], Howler.ctx.sampleRate]`);
  return new Signal(Float32Array.from(samples), rate);
}

function expectToHear(page, level, pitch) {
  const measure = async () => {
    const signal = await listen(page);
    return level === 0
      ? [signal.level]
      : [Math.round(signal.level * 10) / 10, Math.round(signal.pitch / 10) * 10];
  };
  return expect.poll(measure).toEqual(level === 0 ? [0] : [level, pitch]);
}

test.each([44100, 48000])(
  "at %d Hz, music joins at the first click with no burst, and obeys the game",
  async (sampleRate) => {
    const graph = new GraphBuilder(SMALL);
    const music = graph.add("PlayMusic", { path: "steps.ogg" });
    const target = music.out("music");
    const missed = graph.add("Every", { seconds: 0.1 });
    const noise = graph.add("PlaySound", { path: "tone.wav" });
    missed.exit(
      "body",
      graph
        .add("Branch", { condition: graph.add("Less", { a: missed.out("index"), b: 20 }).out("result") })
        .exit("true", noise),
    );
    const intro = [
      graph.add("SetLoopPoints", { target, offset: 2, length: 1 }),
      graph.add("Delay", { seconds: 2.5 }),
    ];
    graph.on("OnStart", music, ...intro, graph.print("past the intro"));
    graph.on("OnStart", missed);
    const onKey = (key, ...nodes) => chain(graph.add("OnKeyPressed", { key }), ...nodes);
    onKey("A", graph.add("SetVolume", { target, volume: 50 }), graph.add("SetPitch", { target, pitch: 2 }));
    onKey(
      "B",
      graph.add("Stop", { target }),
      graph.add("PlaySound", { path: "tone.wav", volume: 30, loop: true }),
    );

    const init = `AudioContext = class extends AudioContext { constructor() { super({ sampleRate: ${sampleRate} }); } }`;
    const { page, prints, errors } = await openPage(
      playExported.browser,
      await exportPage(graph, { files }),
      { init },
    );
    // Evaluating anything in the page counts as a gesture, so that waits until the game is under way.
    await expect.poll(() => prints, { timeout: 90_000 }).toEqual(["past the intro"]);
    await page.evaluate(tapMasterGain);
    expect(await page.evaluate("[Howler.ctx.state, Howler.ctx.sampleRate]")).toEqual([
      "suspended",
      sampleRate,
    ]);

    await page.mouse.click(30, 30);
    await expectToHear(page, 1, stepAt(2));
    await page.waitForFunction("window.first");
    const first = await listen(page, "window.first");
    expect(first.level).toBeLessThan(1.1);
    expect(Math.abs(first.pitch - stepAt(2))).toBeLessThan(15);

    await page.keyboard.press("a");
    await expectToHear(page, 0.5, 2 * stepAt(2));
    await page.evaluate("tickwire.player.pause()");
    await expectToHear(page, 0);
    await page.evaluate("tickwire.player.resume()");
    await expectToHear(page, 0.5, 2 * stepAt(2));
    await page.keyboard.press("b");
    await expectToHear(page, 0.3, 1000);
    await page.evaluate("tickwire.player.stop()");
    await expectToHear(page, 0);
    await expect.poll(() => page.evaluate("Howler._howls.length")).toBe(0);
    expect(errors).toEqual([]);
  },
);

test("sounds that have finished give their voices back", async () => {
  const graph = new GraphBuilder(SMALL);
  graph.on(
    "OnKeyPressed",
    graph.add("ForLoop", { count: 300 }).exit("body", graph.add("PlaySound", { path: "blip.wav" })),
  );
  const { page, until } = await playExported(graph, { files });
  await page.mouse.click(30, 30);
  await until("Howler.ctx.state === 'running'");
  await page.keyboard.press("a");
  await until("Howler._howls[0]._sounds.length === 256");
  await until("Howler._howls[0]._sounds.every((sound) => sound._ended)");
  expect(await page.evaluate("Howler._howls.length")).toBe(1);
});

test("offsets, hearing and decoded samples are the same to the bit as in Node", async () => {
  const graph = new GraphBuilder(SMALL);
  const sound = graph.add("PlaySound", { path: "tone.wav", pitch: 1.1 });
  const target = sound.out("sound");
  const sums = ["steps.ogg", "pair.mp3", "pair.flac"].map((path) => {
    const buffer = graph.add("LoadSoundBuffer", { path }).out("buffer");
    return graph.print(
      graph.add("ListSum", { list: graph.add("GetSamples", { buffer }).out("samples") }).out("sum"),
    );
  });
  graph.on(
    "OnStart",
    sound,
    graph.add("SetSoundPosition", { target, position: [3.3, -1.7, 0.9] }),
    graph.add("SetSoundVelocity", { target, velocity: [-41, 13] }),
    graph.add("SetSoundCone", { target, innerAngle: 33, outerAngle: 251 }),
    graph.add("Delay", { seconds: 0.3 }),
    graph.print(graph.add("GetPlayingOffset", { target }).out("seconds")),
    ...["gain", "pan", "doppler"].map((name) =>
      graph.print(graph.add("GetSoundHearing", { target }).out(name)),
    ),
    ...sums,
  );
  const headless = await play(graph, { files, frames: 30 });
  const { prints, errors } = await playExported(graph, { files });
  expect(headless.prints).toHaveLength(7);
  await expect.poll(() => prints).toEqual(headless.prints);
  expect(errors).toEqual([]);
});

test("the sound board plays, and falls silent when its music and source are switched off", async () => {
  const { page, errors } = await playExported("graphs/sound-board/sound-board.graph.json");
  await page.evaluate(tapMasterGain);
  await page.mouse.click(300, 40);
  await expect.poll(async () => (await listen(page)).level).toBeGreaterThan(0.05);
  await page.mouse.click(100, 494);
  await page.keyboard.press("s");
  await expectToHear(page, 0);
  expect(errors).toEqual([]);
});
