import { expect, test } from "vitest";
import {
  Cameras,
  Clips,
  Color,
  Particles,
  Rect,
  Sprite,
  Texture,
  Graphics,
  Tweens,
  Vector2,
} from "../../../runtime/api.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { play } from "../../support/play.ts";
import { box, startWorld } from "../../support/world.ts";

const printFrame = (graph) => graph.print(graph.add("GetFrame").out("frame"));

async function sheet(graph = new GraphBuilder()) {
  const session = await startWorld(graph);
  const sprite = new Sprite(Texture.create(session.game.use(Graphics), 30, 20));
  const start = (clip) =>
    session.game
      .use(Clips)
      .playFrames(sprite, [10, 10], { name: "a", first: 2, count: 3, fps: 20, loop: false, ...clip });
  const shown = (frames, before = () => {}) =>
    Array.from({ length: frames }, () => {
      before();
      session.step();
      const { left, top } = sprite.getTextureRect();
      return left / 10 + (top / 10) * 3;
    }).join("");
  return { ...session, start, shown };
}

test("a clip shows each frame equally long, across rows, and tells of each end", async () => {
  const graph = new GraphBuilder();
  graph.add("OnClipEnd", { name: "a" }).exit("then", printFrame(graph));
  const { start, shown, prints } = await sheet(graph);
  start();
  expect(shown(12)).toBe("222333444444");
  start({ loop: true });
  expect(shown(20)).toBe("22233344422233344422");
  expect(prints).toEqual(["9", "21", "30"]);
});

test("asking for a clip in every frame plays it once, and asking later plays it again", async () => {
  const { start, shown } = await sheet();
  expect(shown(14, start) + shown(2) + shown(4, start)).toBe("22233344444444442223");
  expect(() => start({ count: 5 })).toThrow("frame 6 is outside the sheet: 30 x 20 pixels hold 6 frames");
});

test("a tween ends exactly on its value, and its run resumes when a Delay would", async () => {
  const graph = new GraphBuilder();
  const type = graph.object("Thing", box(1, 1));
  type.on(
    "OnSpawn",
    type.add("TweenPosition", { to: [0.3, 70.1], seconds: 0.25, easing: "outElastic" }),
    printFrame(type),
  );
  const { spawn, step, prints } = await startWorld(graph);
  const thing = spawn("Thing", 0.1, 1e6);
  step(16);
  expect([thing.x, thing.y, prints]).toEqual([0.3, 70.1, ["15"]]);
});

test("tweens turn the short way, run together, take over, and end with their target", async () => {
  const { spawn, step, game } = await startWorld({ Thing: box(1, 1) });
  const [thing, tweens] = [spawn("Thing"), game.use(Tweens)];
  thing.setRotation(350);
  tweens.rotation(thing, 30, 0, 1, "linear");
  tweens.color(thing, new Color(55, 255, 255, 55), 1, "linear");
  tweens.scale(thing, 9, 9, 1, "linear");
  tweens.scale(thing, 3, 1, 0.1, "linear");
  step(30);
  expect([thing.rotation, thing.getColor().toJSON(), thing.scaleX]).toEqual([10, [155, 255, 255, 155], 3]);
  thing.destroy();
  step();
  expect(tweens.isBusy()).toBe(false);
});

test("Tween Number gives one value in each frame", async () => {
  const graph = new GraphBuilder({ window: { tickRate: 4 } });
  const tween = graph.add("TweenNumber", { from: 2, to: 4, seconds: 1, easing: "linear" });
  graph.on("OnStart", tween.exit("body", graph.print(tween.out("value"))).exit("done", printFrame(graph)));
  expect((await play(graph, { frames: 9 })).prints).toEqual(["2.5", "3", "3.5", "4", "4"]);
});

const STYLE = {
  ...{ color: new Color(255, 0, 0), size: 2, speed: 60, life: 1, direction: 0, spread: 0, endScale: 1 },
  ...{ gravity: new Vector2(0, 0), drag: 0, radius: 0, variety: 0, blend: "alpha", layer: 0 },
};

test("an emitter keeps its rate, aims with its owner, and outlives it only until its particles are gone", async () => {
  const { spawn, step, game } = await startWorld({ Ship: box(4, 4) });
  const [ship, emitter] = [spawn("Ship", 100, 100), game.use(Particles).createEmitter(0, 0, 25, STYLE)];
  ship.attach(emitter);
  ship.setRotation(90);
  step(180);
  const { left, width, height } = emitter.getDrawnBounds();
  expect([emitter.count, left, width, height > 55, ship.getLocalBounds().width]).toEqual([
    25,
    98,
    4,
    true,
    4,
  ]);
  ship.destroy();
  step(59);
  expect(emitter.alive).toBe(true);
  step();
  expect(emitter.alive).toBe(false);
});

test("particles and shakes leave the game's random numbers alone, and particles have a limit", async () => {
  const [plain, showy] = [await startWorld({}), await startWorld({})];
  const emitter = showy.game.use(Particles).createEmitter(0, 0, 0, STYLE);
  emitter.emit(Infinity);
  showy.game.use(Cameras).shake(showy.game.use(Cameras).createView(1), 5, 1);
  showy.step();
  expect([emitter.count, showy.game.random.fraction()]).toEqual([100_000, plain.game.random.fraction()]);
});

async function following(options, tickRate = 60) {
  const graph = new GraphBuilder({ window: { tickRate }, objects: { Hero: {} } });
  const session = await startWorld(graph);
  const [hero, cameras] = [session.spawn("Hero", 1000, 1000), session.game.use(Cameras)];
  return { ...session, hero, cameras, view: cameras.follow(cameras.createView(2), hero, options) };
}

test.each([30, 60, 144])(
  "a view starts on its target, and smoothing takes the same time at %i frames a second",
  async (rate) => {
    const { hero, view, step } = await following({ smoothing: 0.5 }, rate);
    expect([view.x, view.width]).toEqual([1000, 400]);
    hero.move(100, 0);
    step(rate / 2);
    expect(view.x).toBeCloseTo(1100 - 100 / Math.E, 6);
  },
);

test("a view stays within its bounds, centred where they are too small, and rests in its dead zone", async () => {
  const { hero, view, step } = await following({
    smoothing: 0,
    bounds: new Rect(0, 0, 2000, 100),
    deadZone: new Vector2(100, 0),
  });
  const centreAfter = (dx) => (hero.move(dx, 0), step(), [view.x, view.y]);
  expect([centreAfter(40), centreAfter(40), centreAfter(5000)]).toEqual([
    [1000, 50],
    [1030, 50],
    [1800, 50],
  ]);
});

test("a shake dies down and leaves the view where it was", async () => {
  const { cameras, view, step } = await following({ smoothing: 0.2 });
  cameras.shake(view, 10, 0.5);
  const offsets = Array.from({ length: 32 }, () => (step(), Math.abs(view.x - 1000)));
  expect(offsets.every((offset, frame) => offset <= Math.max(0, 10 * (1 - frame / 30)))).toBe(true);
  expect(Math.max(...offsets)).toBeGreaterThan(4);
});
