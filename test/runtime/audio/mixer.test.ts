import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_MUSIC, MAX_VOICES, Mixer } from "../../../runtime/audio/mixer.ts";
import { SoundBuffer } from "../../../runtime/audio/sound-buffer.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { play } from "../../support/play.ts";
import { soundFile, startMixer, toneFile } from "../../support/sounds.ts";

const stateOf = (sound) => [sound.status, sound.getPlayingOffset()];

describe.each(["createSound", "openMusic"])("the status rules of SFML, after %s", (create) => {
  const ACTIONS = {
    play: (sound) => sound.play(),
    pause: (sound) => sound.pause(),
    stop: (sound) => sound.stop(),
    seek: (sound) => sound.setPlayingOffset(1),
    seekPast: (sound) => sound.setPlayingOffset(5),
    wait: (_, step) => step(30),
  };

  test.each([
    ["wait", "stopped", 0],
    ["pause", "stopped", 0],
    ["play wait", "playing", 0.5],
    ["play wait play", "playing", 0],
    ["play wait pause wait", "paused", 0.5],
    ["play wait pause wait play wait", "playing", 1],
    ["play wait pause stop", "stopped", 0],
    ["play pause seek wait", "paused", 1],
    ["seek play wait", "playing", 1.5],
    ["play seek wait wait", "stopped", 0],
    ["play seek wait wait play wait", "playing", 0.5],
    ["play seekPast wait", "stopped", 0],
  ])("%s: %s at %d", async (script, status, offset) => {
    const { mixer, step } = await startMixer();
    const sound = mixer[create]("two.wav");
    for (const action of script.split(" ")) ACTIONS[action](sound, step);
    expect(stateOf(sound)).toEqual([status, offset]);
  });
});

describe("time", () => {
  test.each([
    [60, 1, 60],
    [60, 2, 30],
    [60, 0.1, 600],
    [60, 0.7, 86],
    [144, 1.2, 120],
    [7, 1, 7],
  ])(
    "at %d ticks a second and pitch %d, one second of sound lasts %d frames",
    async (tickRate, pitch, frames) => {
      const { mixer, step } = await startMixer(new GraphBuilder({ window: { tickRate } }));
      const sound = mixer.playSound("one.wav", null, 100, pitch);
      step(frames - 1);
      expect(sound.status).toBe("playing");
      step();
      expect(stateOf(sound)).toEqual(["stopped", 0]);
    },
  );

  test("a loop is where arithmetic puts it, whatever its points and pitch", async () => {
    const { mixer, step } = await startMixer();
    const numbers = [fc.nat(40_000), fc.integer({ min: 1, max: 60_000 }), fc.nat(40), fc.nat(400)];
    const property = fc.property(...numbers, (start, length, quarters, frames) => {
      const music = mixer.playMusic("two.wav");
      music.setLoopPoints(start / 22050, length / 22050);
      music.setPitch(quarters / 4);
      step(frames);
      const played = (frames * quarters * 22050) / 240;
      const end = Math.min(44100, start + length);
      const expected = played < end ? played : start + ((played - start) % (end - start));
      expect(music.getPlayingOffset()).toBeCloseTo(expected / 22050, 9);
      music.stop();
    });
    fc.assert(property, { seed: 5 });
  });

  test("from beyond its loop, a music plays to its end and comes round from the beginning", async () => {
    const { mixer, step } = await startMixer();
    const music = mixer.playMusic("two.wav");
    step(90);
    music.setLoopPoints(0.5, 0.5);
    const offsets = Array.from({ length: 7 }, () => (step(15), music.getPlayingOffset()));
    expect(offsets).toEqual([1.75, 0, 0.25, 0.5, 0.75, 0.5, 0.75]);
  });

  test("loop points do nothing without a loop, and empty ones are ignored", async () => {
    const { mixer, step } = await startMixer();
    const music = mixer.playMusic("two.wav", 100, false);
    music.setLoopPoints(0.5, 0.5);
    music.setLoopPoints(2, 1);
    music.setLoopPoints(1, 0);
    step(90);
    expect([music.getPlayingOffset(), music.getLoopPoints()]).toEqual([1.5, { offset: 0.5, length: 0.5 }]);
  });
});

describe("settings", () => {
  test("are limited to their ranges, and NaN is refused by name", async () => {
    const sound = (await startMixer()).mixer.playSound("one.wav", null, 250, -1);
    sound.setPan(-Infinity);
    expect([sound.volume, sound.pitch, sound.pan]).toEqual([100, 0, -1]);
    expect(() => sound.setPitch(NaN)).toThrow("the pitch is NaN");
  });

  test("a fade is even, holds during a pause, and gives way to SetVolume", async () => {
    const { mixer, step } = await startMixer();
    const music = mixer.playMusic("two.wav");
    music.fadeVolume(20, 1, false);
    step(30);
    music.pause();
    step(30);
    expect(music.volume).toBe(60);
    music.play();
    step(15);
    expect(music.volume).toBe(40);
    music.setVolume(90);
    step(30);
    expect(music.volume).toBe(90);
  });

  test("a fade that stops a music puts its volume back", async () => {
    const { mixer, step } = await startMixer();
    const music = mixer.playMusic("two.wav", 80);
    music.fadeVolume(0, 0.5, true);
    step(30);
    expect([music.status, music.volume, mixer.finished]).toEqual(["stopped", 80, [music]]);
  });
});

describe("voices", () => {
  test("one sound too many stops the oldest, and never the music", async () => {
    const { mixer } = await startMixer();
    const music = mixer.playMusic("two.wav");
    const sounds = Array.from({ length: MAX_VOICES }, () => mixer.playSound("one.wav"));
    sounds[0].play();
    mixer.playSound("one.wav");
    expect([music, ...sounds.slice(0, 3)].map(({ status }) => status)).toEqual([
      "playing",
      "playing",
      "stopped",
      "playing",
    ]);
    mixer.setVoiceLimit(4);
    for (let count = 0; count < 100; count++) mixer.playMusic("two.wav");
    expect(mixer.playing).toHaveLength(4 + MAX_MUSIC);
  });

  test("starts are recorded only once that is asked for, and resuming is no start", async () => {
    const { mixer, step } = await startMixer();
    mixer.playSound("one.wav");
    const played = mixer.record();
    step(3);
    const music = mixer.playMusic("./TWO.wav", 40);
    music.pause();
    music.play();
    expect(played).toEqual([{ frame: 3, kind: "music", path: "two.wav", volume: 40, pitch: 1, loop: true }]);
  });
});

describe("finishing", () => {
  test("the event comes in the sound's last frame, and keeps the game busy until then", async () => {
    const graph = new GraphBuilder();
    const finished = graph.add("OnSoundFinished");
    chain(finished, graph.print(finished.out("path")));
    const { mixer, step, game, prints } = await startMixer(graph);
    mixer.playMusic("two.wav");
    mixer.playSound("two.wav").stop();
    mixer.playSound("one.wav");
    step(59);
    expect([prints, game.isBusy]).toEqual([[], true]);
    step();
    expect([prints, game.isBusy]).toEqual([["one.wav"], false]);
  });

  test("WaitForSound lasts as long as the sound, and not at all for one that has stopped", async () => {
    const graph = new GraphBuilder();
    const sound = graph.add("PlaySound", { path: "one.wav" });
    const wait = () => graph.add("WaitForSound", { target: sound.out("sound") });
    graph.on("OnStart", sound, wait(), wait(), graph.print(graph.add("GetFrame").out("frame")));
    const { step, game, prints } = await startMixer(graph);
    do step();
    while (game.isBusy);
    expect(prints).toEqual(["60"]);
  });
});

describe("buffers", () => {
  const files = { "pair.ogg": soundFile("pair.ogg"), "one.wav": toneFile(440, 1) };

  async function partsFor(type, output, path) {
    const graph = new GraphBuilder();
    const buffer = graph.add("LoadSoundBuffer", { path }).out("buffer");
    graph.on("OnStart", graph.print(graph.add(type, { buffer }).out(output)));
    return [...(await play(graph, { files })).game.assets.parts.keys()];
  }

  test("a decoder is loaded only for a graph that reads samples in its format", async () => {
    expect(await partsFor("GetSampleCount", "count", "pair.ogg")).toEqual([]);
    expect(await partsFor("GetSample", "sample", "one.wav")).toEqual(["sound samples"]);
    expect(await partsFor("GetSample", "sample", "pair.ogg")).toEqual(["sound samples", "ogg samples"]);
  });

  test("made from samples, one rounds and clips them", () => {
    const buffer = SoundBuffer.fromSamples([0.6, -1e9, 40000, -7], 2, 8000);
    expect([buffer.getSamples(), buffer.getDuration()]).toEqual([[1, -32768, 32767, -7], 2 / 8000]);
    expect(() => buffer.getSample(4)).toThrow("index 4 is not one of the buffer's samples, 0 to 3");
  });

  test.each([
    [[], 1, 8000, "the list has 0 samples"],
    [[1, 2, 3], 2, 8000, "3 samples cannot be shared evenly between 2 channels"],
    [[1], 1.5, 8000, "it has 1.5 channels"],
    [[1], 1, 44.1, "its sample rate is 44.1"],
  ])("%j in %d channels at %d is refused", (samples, channels, rate, message) => {
    expect(() => SoundBuffer.fromSamples(samples, channels, rate)).toThrow(message);
  });

  test("a computed path plays a sound's file as a music, and names a foreign file's format", async () => {
    const graph = new GraphBuilder({ assets: ["*.mid"] });
    graph.on("OnStart", graph.add("PlaySound", { path: "one.wav" }));
    const { game } = await play(graph, { files: { ...files, "tune.mid": "MThd\0\0" } });
    expect(game.use(Mixer).playMusic("one.wav").getDuration()).toBe(1);
    expect(() => game.use(Mixer).playMusic("tune.mid")).toThrow(
      '"tune.mid" cannot be played: it is a MIDI file',
    );
  });

  test("PlaySound with neither a path nor a buffer says so", async () => {
    const graph = new GraphBuilder();
    graph.on("OnStart", graph.add("PlaySound"));
    await expect(play(graph)).rejects.toThrow(/playSound1.*nothing to play/);
  });
});
