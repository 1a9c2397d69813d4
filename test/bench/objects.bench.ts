// Objects and collisions. Each figure compares the medians of workloads that take turns.
// Bounce is test/cases/speed/bounce, 10,000 objects with a tick handler each, against one loop over
// instances of a class. Overlaps is a crowd of moving circles that all listen for each other, at two
// sizes with the same density, and counts whole frames: ticks, the index and the events.
import { readFileSync } from "node:fs";
import { GraphBuilder } from "../support/graph-builder.ts";
import { start } from "../support/play.ts";
import { race, report } from "./measure.ts";

class Ball {
  constructor(index) {
    this.x = (index * 37) % 800;
    this.y = (index * 91) % 600;
    this.speedX = (index % 200) - 99.5;
    this.speedY = (index % 150) - 74.5;
  }
}

function bounceByHand(balls, dt) {
  for (let index = 0; index < balls.length; index++) {
    const ball = balls[index];
    ball.x += ball.speedX * dt;
    ball.y += ball.speedY * dt;
    if (ball.x < 0 || ball.x > 800) ball.speedX = -ball.speedX;
    if (ball.y < 0 || ball.y > 600) ball.speedY = -ball.speedY;
  }
}

async function bounce() {
  const { game, step } = await start(JSON.parse(readFileSync("test/cases/speed/bounce.graph.json", "utf8")));
  const balls = Array.from({ length: 10_000 }, (_, index) => new Ball(index));
  const { graph, hand } = race({
    graph: () => step(100),
    hand: () => {
      for (let frame = 0; frame < 100; frame++) bounceByHand(balls, 1 / 60);
    },
  });
  if (game.population.all.some(({ x, y }, index) => x !== balls[index].x || y !== balls[index].y)) {
    throw new Error("The two bounces ended in different places");
  }
  report("bounce: a frame of 10,000 objects", graph * 10, "us");
  report("bounce: against hand-written JavaScript", graph / hand, "times", { atMost: 3 });
}

async function crowd(count) {
  const side = Math.sqrt(count) * 30;
  const graph = new GraphBuilder({ variables: { hits: { type: "number" } } });
  const fields = { velocity: { type: "Vector2" } };
  const type = graph.object("Mote", { fields, parts: [{ kind: "circle", radius: 5 }], collider: "circle" });
  type.on("OnTick", type.add("Move", { offset: type.add("GetField", { of: "Mote.velocity" }).out("value") }));
  const counted = type.set("hits", type.add("Add", { a: type.get("hits"), b: 1 }).out("result"));
  type.add("OnOverlap", { with: "Mote" }).exit("then", counted);
  const place = graph.add("RandomPointInRect", { rect: [0, 0, side, side] });
  const heading = graph.add("RandomDirection", { length: 0.5 });
  const spawn = graph.add("Spawn", {
    of: "Mote",
    position: place.out("point"),
    velocity: heading.out("vector"),
  });
  graph.on("OnStart", graph.add("ForLoop", { count }).exit("body", place, heading, spawn));
  return start(graph);
}

async function overlaps() {
  const [few, many] = [await crowd(2000), await crowd(20_000)];
  const times = race({ few: () => few.step(5), many: () => many.step(5) });
  const [fewHits, manyHits] = [few, many].map(({ game }) => game.variables.hits);
  report("overlaps: a frame of 2,000 moving objects", times.few / 5, "ms");
  report("overlaps: a frame of 20,000", times.many / 5, "ms");
  report("overlaps: events among 20,000 against those among 2,000", manyHits / fewHits, "times", {
    atLeast: 9,
  });
  report("overlaps: time for 20,000 against that for 2,000", times.many / times.few, "times", { atMost: 15 });
}

await bounce();
await overlaps();
