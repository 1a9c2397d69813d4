import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readStreams, writeStream } from "../../../runtime/audio/formats/ogg-pages.ts";
import { openBrowser } from "../../support/browser.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { programOf } from "../../support/play.ts";
import { Signal } from "../../support/signal.ts";
import { soundFile, stepAt, toneFile } from "../../support/sounds.ts";

const FILES = {
  "tone.wav": toneFile(440, 1),
  "blip.wav": toneFile(1000, 0.01),
  // It starts and ends at a crest, where a seam shows most.
  "crest.wav": toneFile(440, 0.25, 44100, Math.PI / 2),
  "short-steps.wav": toneFile(stepAt, 4),
  "steps.wav": toneFile(stepAt, 21),
  ...Object.fromEntries(
    ["steps.ogg", "steps.mp3", "steps.flac", "pair.ogg", "pair.mp3", "pair.flac"].map((name) => [
      name,
      soundFile(name),
    ]),
  ),
};

let browser, page, bundle;

beforeAll(async () => {
  const entryPoints = ["test/browser/audio/offline-page.js"];
  bundle = (await build({ entryPoints, bundle: true, write: false, plugins: [WITHOUT_PARTS] })).outputFiles[0]
    .text;
  browser = await openBrowser();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

const WITHOUT_PARTS = {
  name: "without-parts",
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined)),
};

/** What comes out of Howler's master gain while a script plays one file. The script runs in the page. */
async function hear(
  path,
  seconds,
  script,
  { sampleRate = 44100, isLocked = false, bytes = FILES[path] } = {},
) {
  const program = programOf(new GraphBuilder({ assets: [path] }), { files: { [path]: bytes } });
  const setup = {
    program,
    files: { [path]: Buffer.from(bytes).toString("base64") },
    seconds,
    sampleRate,
    isLocked,
  };
  await page.goto("about:blank");
  await page.addScriptTag({ content: bundle });
  const { left, right, ...rest } = await page.evaluate(
    `render(${JSON.stringify(setup)}, (session) => (${script})(session, ${JSON.stringify(path)}))`,
  );
  return { left: Signal.fromBase64(left, sampleRate), right: Signal.fromBase64(right, sampleRate), ...rest };
}

/** A measure of each of some equal stretches, taken when what changed at its start has settled. */
function each(signal, seconds, measure) {
  const count = Math.round(signal.samples.length / signal.rate / seconds);
  return Array.from(
    { length: count },
    (_, index) => signal.slice((index + 0.4) * seconds, (index + 0.9) * seconds)[measure],
  );
}

function expectNear(actual, expected, bound) {
  expect(
    actual.map((value, index) => (Math.abs(value - expected[index]) <= bound ? expected[index] : value)),
  ).toEqual(expected);
}

describe.each([44100, 48000])("at %d Hz", (sampleRate) => {
  test("volume, master volume, a fade, pan and pitch", async () => {
    const { left, right } = await hear(
      "tone.wav",
      3.5,
      function* ({ mixer }, path) {
        const sound = mixer.playSound(path, null, 100, 1, true);
        yield 0.5;
        sound.setVolume(50);
        yield 0.5;
        mixer.setMasterVolume(50);
        yield 0.5;
        mixer.setMasterVolume(100);
        sound.fadeVolume(100, 1, false);
        yield 1;
        sound.setPan(-1);
        yield 0.5;
        sound.setPan(0.5);
        sound.setPitch(1.5);
      },
      { sampleRate },
    );
    expectNear(each(left, 0.5, "level"), [1, 0.5, 0.25, 0.66, 0.91, 1, 0.5], 0.02);
    expectNear(each(right, 0.5, "level"), [1, 0.5, 0.25, 0.66, 0.91, 0, 1], 0.02);
    expectNear(each(left, 0.5, "pitch"), [440, 440, 440, 440, 440, 440, 660], 1);
  });

  test.each(["crest.wav", "pair.ogg", "pair.mp3", "pair.flac"])("%s loops without a gap", async (file) => {
    const { left } = await hear(
      file,
      1.5,
      function* ({ mixer }, path) {
        yield void mixer.playMusic(path);
      },
      { sampleRate },
    );
    expect(left.slice(0.1).lowestLevel).toBeGreaterThan(0.85);
    expect(left.slice(0.1).roughness).toBeLessThan(0.03);
    expect(left.slice(0.1).pitch).toBeCloseTo(440, 0);
  });

  test.each(["wav", "ogg", "mp3", "flac"])(
    "a long %s file streams, and turns at its loop points without a gap",
    async (format) => {
      const { left, longestDecoded, problems } = await hear(
        `steps.${format}`,
        6,
        function* ({ mixer }, path) {
          const music = mixer.playMusic(path);
          music.setLoopPoints(11, 2);
          yield music.setPlayingOffset(10);
        },
        { sampleRate },
      );
      expectNear(each(left, 1, "pitch"), [10, 11, 12, 11, 12, 11].map(stepAt), 1);
      expect(left.slice(0.1).lowestLevel).toBeGreaterThan(0.85);
      expect(left.slice(0.1).roughness).toBeLessThan(0.02);
      expect(longestDecoded).toBeLessThan(7);
      expect(problems).toEqual([]);
    },
  );
});

test("distance, side and the Doppler effect", async () => {
  const { left, right } = await hear("tone.wav", 2, function* ({ mixer }, path) {
    const { source } = mixer.playSound(path, null, 100, 1, true);
    source.setPosition(0, 0, -4);
    yield 0.5;
    source.setPosition(2, 0, 0);
    yield 0.5;
    source.setVelocity(-171.65, 0, 0);
    yield 0.5;
    source.setSpatialization(false);
  });
  expectNear(each(left, 0.5, "level"), [0.25, 0.1, 0.1, 1], 0.01);
  expectNear(each(right, 0.5, "level"), [0.25, 0.5, 0.5, 1], 0.01);
  expectNear(each(right, 0.5, "pitch"), [440, 440, 880, 440], 1);
});

test("filters cut as second-order ones do, and do not pass to the next sound", async () => {
  const { left } = await hear("tone.wav", 2.5, function* ({ mixer }, path) {
    const sound = mixer.playSound(path, null, 100, 1, true);
    sound.effects.setLowPass(110, 0);
    yield 0.5;
    sound.effects.setLowPass(440, 0);
    yield 0.5;
    sound.effects.setLowPass(0, 0);
    yield 0.5;
    sound.effects.setHighPass(1760, 0);
    yield 0.5;
    sound.stop();
    mixer.playSound(path);
  });
  expectNear(each(left, 0.5, "level"), [1 / 16, Math.SQRT1_2, 1, 1 / 16, 1], 0.01);
});

test("an echo rings on after its sound, until Stop", async () => {
  const { left } = await hear("crest.wav", 3, function* ({ mixer }, path) {
    const sound = mixer.playSound(path);
    sound.effects.setEcho(0.5, 0.5, 80);
    yield 1.9;
    sound.stop();
  });
  expectNear(each(left, 0.25, "level"), [1, 0, 0.8, 0, 0.4, 0, 0.2, 0, 0, 0, 0, 0], 0.01);
});

test("stereo keeps its sides", async () => {
  const { left, right } = await hear("pair.ogg", 0.5, function* ({ mixer }, path) {
    yield void mixer.playSound(path);
  });
  expectNear([left.slice(0.1, 0.4).pitch, right.slice(0.1, 0.4).pitch], [440, 660], 1);
});

test("a sound shorter than a frame is heard whole, and so is one made from samples", async () => {
  const { left } = await hear("blip.wav", 1, function* ({ mixer, api }, path) {
    mixer.playSound(path);
    yield 0.5;
    const samples = Array.from({ length: 4000 }, (_, index) => 16384 * Math.sin((index * Math.PI) / 8));
    mixer.playSound("", api.SoundBuffer.fromSamples(samples, 1, 8000));
  });
  expectNear(
    [left.slice(0, 0.01).level, left.slice(0.02, 0.5).level, left.slice(0.6).level],
    [1, 0, 1],
    0.03,
  );
  expect(left.slice(0.6).pitch).toBeCloseTo(500, 0);
});

describe.each(["short-steps.wav", "steps.ogg"])("%s", (file) => {
  test("follows loop points that change while it plays, and ends its loop", async () => {
    const { left } = await hear(file, 7, function* ({ mixer }, path) {
      const music = mixer.playMusic(path);
      yield 0.5;
      music.setLoopPoints(1, 1);
      yield 2;
      music.setLoopPoints(0, 2);
      yield 2;
      music.setLoop(false);
    });
    expectNear(each(left, 1, "pitch"), [0, 1, 1, 0, 1, 2, 3].map(stepAt), 1);
    // A stream fades from the old loop's tone into the new one's, and the two partly cancel.
    expect(left.slice(0.1).lowestLevel).toBeGreaterThan(0.75);
  });

  test("slides in pitch without a click, and keeps its place", async () => {
    const { left } = await hear(file, 2.5, function* ({ mixer }, path) {
      const music = mixer.playMusic(path);
      for (let frame = 0; frame <= 120; frame++) {
        music.setPitch(1 + frame / 120);
        yield 1 / 60;
      }
    });
    expect(left.slice(0.1, 2.4).roughness).toBeLessThan(0.02);
    expect(left.slice(0.1, 2.4).lowestLevel).toBeGreaterThan(0.85);
    expectNear([left.slice(2.1, 2.4).pitch], [2 * stepAt(3)], 1);
  });

  test("pauses, resumes, seeks and stops, and then there is silence", async () => {
    const { left } = await hear(file, 3, function* ({ mixer }, path) {
      const music = mixer.playMusic(path);
      yield 1;
      music.pause();
      yield 0.5;
      music.play();
      yield 0.5;
      music.setPlayingOffset(3);
      yield 0.5;
      music.stop();
    });
    expectNear(each(left, 0.5, "level"), [1, 1, 0, 1, 1, 0], 0.03);
    expectNear([left.slice(1.6, 2).pitch, left.slice(2.1, 2.5).pitch], [1, 3].map(stepAt), 1);
    expect(left.slice(2.55).level).toBeLessThan(1e-6);
  });

  test("is silent while the game is paused, rejoins after unheard frames, and is closed for good", async () => {
    const { left } = await hear(file, 2.5, function* (session, path) {
      const { mixer, speakers, game } = session;
      mixer.playMusic(path);
      yield 0.5;
      session.isPaused = true;
      speakers.pause();
      yield 0.5;
      session.isPaused = false;
      speakers.resume();
      yield 0.5;
      for (let frame = 0; frame < 120; frame++) game.step();
      yield 0.5;
      speakers.close();
    });
    expectNear(each(left, 0.5, "level"), [1, 0, 1, 1, 0], 0.03);
    expectNear([left.slice(1.1, 1.45).pitch, left.slice(1.6, 2).pitch], [0, 3].map(stepAt), 1);
  });

  test("joins at its offset when the page is unlocked, without the sounds that were missed", async () => {
    const { left } = await hear(
      file,
      3,
      function* (session, path) {
        session.mixer.playMusic(path);
        for (let count = 0; count < 20; count++) {
          session.mixer.playSound(path);
          yield 0.1;
        }
        dispatchEvent(new Event("pointerdown"));
        yield 0.1;
        session.state = "running";
      },
      { isLocked: true },
    );
    expect(left.slice(0, 2.1).level).toBe(0);
    expectNear([left.slice(2.2, 2.9).level], [1], 0.03);
    expectNear([left.slice(2.2, 2.9).pitch], [stepAt(2)], 1);
  });
});

test("the sound of the very click that unlocks the page is heard from its start", async () => {
  const { left } = await hear(
    "blip.wav",
    0.5,
    function* (session, path) {
      dispatchEvent(new Event("pointerdown"));
      session.mixer.playSound(path);
      yield 0.1;
      session.state = "running";
    },
    { isLocked: true },
  );
  expectNear([left.slice(0.09, 0.13).level], [0.5], 0.03);
});

test("a file that the browser cannot decode is reported, and the game goes on", async () => {
  const [identity, comments, setup, ...rest] = readStreams(FILES["pair.ogg"])[0].packets;
  setup.bytes = setup.bytes.slice().fill(0, 8, 200);
  const bytes = writeStream([[identity], [comments, setup], rest]);
  const { left, problems } = await hear(
    "pair.ogg",
    0.5,
    function* ({ mixer }, path) {
      yield void mixer.playSound(path);
    },
    { bytes },
  );
  expect(problems).toEqual([expect.stringContaining("This browser cannot play pair.ogg")]);
  expect(left.level).toBe(0);
});
