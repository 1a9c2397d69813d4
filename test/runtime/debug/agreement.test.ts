import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findFiles } from "../../../cli/project/find.ts";
import { loadProject } from "../../../cli/project/load.ts";
import { compile } from "../../../nodes/compiler/compile.ts";
import * as api from "../../../runtime/api.ts";
import { Assets } from "../../../runtime/assets/assets.ts";
import { Game } from "../../../runtime/core/game.ts";
import { link } from "../../../runtime/core/link.ts";
import { Profiler } from "../../../runtime/debug/profiler.ts";
import { Vector2 } from "../../../runtime/math/vector2.ts";
import { takeCheckpoint } from "../../../runtime/recording/checkpoint.ts";
import { followPicture } from "../../../runtime/recording/last-picture.ts";
import { debugBuild, travel } from "../../support/debugged.ts";
import { analyse } from "../../support/play.ts";
import { randomGraph } from "../../support/random-graphs.ts";

const MODIFIERS = { alt: false, control: false, shift: false, system: false };
const key = fc.constantFrom("A", "B", "W", "D", "Left", "Right", "Up", "Down", "Space", "Enter");
const position = fc.tuple(fc.nat(800), fc.nat(600)).map(([x, y]) => new Vector2(x, y));
const input = fc.oneof(
  key.map((name) => ({ type: "KeyPressed", key: name, ...MODIFIERS, repeat: false })),
  key.map((name) => ({ type: "KeyReleased", key: name, ...MODIFIERS })),
  position.map((at) => ({ type: "MouseMoved", position: at })),
  position.map((at) => ({ type: "MouseButtonPressed", button: "Left", position: at })),
);

const plays = (frames) =>
  fc.record({
    seed: fc.nat(),
    events: fc.array(fc.tuple(fc.nat(frames - 1), input), { minLength: 12, maxLength: 30 }),
    back: fc.integer({ min: 1, max: frames }),
    frames: fc.constant(frames),
  });

/** It draws the next random number, so take it only of a game that is done with. */
function stateOf(game, picture) {
  return {
    checkpoint: takeCheckpoint(game),
    // Which of the loops around a runaway are named depends on how the code is divided into functions.
    ending: JSON.stringify(game.ending)?.replace(/, inside .*, took/, " took"),
    random: game.random.fraction(),
    picture: createHash("sha256").update(picture().pixels).digest("hex"),
  };
}

function playRelease({ analysis, assets }, { seed, events }, frames) {
  const prints = [];
  const linked = link(compile(analysis, { file: "game" }), api);
  const game = new Game({ linked, assets, seed, onPrint: (line) => prints.push(line) });
  const picture = followPicture(game);
  while (game.frame < frames && !game.ending) {
    for (const [frame, event] of events) if (frame === game.frame) game.post(event);
    game.step();
  }
  return { prints, state: stateOf(game, picture) };
}

/** Plays with all of the debugger at work: the profiler, outlines, picking, the watch, and stepping. */
function playWatched({ analysis, assets }, { seed, events, frames }) {
  const session = debugBuild({ program: compile(analysis, { file: "game", debug: true }), assets }, seed);
  const { debug, timeline } = session;
  let time = 0;
  debug.profiler = new Profiler(() => time++);
  while (debug.game.frame < frames && !debug.game.ending) {
    for (const [frame, event] of events) if (frame === debug.game.frame) timeline.post(event);
    const isLookedAt = debug.game.frame % 16 === 1;
    if (isLookedAt) travel(debug.move("into"));
    debug.runFrame();
    debug.leaveFrame();
    if (!isLookedAt) continue;
    debug.select(debug.scenery.pick(0.5, 0.5));
    JSON.stringify([
      debug.state,
      debug.scenery.bounds(),
      debug.scenery.colliders(),
      debug.profiler.profile(debug.game, "main"),
    ]);
  }
  return session;
}

function expectAgreement(project, play) {
  const session = playWatched(project, play);
  const { prints, state } = playRelease(project, play, play.frames);
  expect(session.prints()).toEqual(prints);
  expect(stateOf(session.debug.game, session.picture)).toEqual(state);

  const back = Math.min(play.back, session.timeline.length - 1);
  if (back === 0) return;
  travel(session.debug.seek(back));
  expect(stateOf(session.debug.game, session.picture)).toEqual(playRelease(project, play, back).state);
  expect(session.prints()).toEqual(prints);
}

test("on random graphs, a watched debug build agrees with a release, and going back equals having stopped", () => {
  const property = fc.property(fc.nat(), plays(12), (seed, play) => {
    const graph = randomGraph(seed, 30);
    const analysis = analyse({ ...(graph.json ?? graph), window: { width: 4, height: 4 } });
    expectAgreement({ analysis, assets: new Assets([], new Map()) }, play);
  });
  fc.assert(property, { seed: 8, numRuns: 100 });
});

const FILES = findFiles(["graphs"], /\.graph\.json$/);

test("there are examples to play", () => expect(FILES.length).toBeGreaterThan(50));

test.each(FILES)("so it is with %s", { timeout: 120_000 }, async (file) => {
  const project = await loadProject(file);
  const isExample = file.includes("node-examples");
  const property = fc.property(plays(isExample ? 40 : 300), (play) => expectAgreement(project, play));
  fc.assert(property, { seed: 8, numRuns: 1, endOnFailure: true });
});
