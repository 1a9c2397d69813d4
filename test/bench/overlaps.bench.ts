// A crowd of moving circles that all listen for each other, at two sizes with the same density. It counts
// whole frames (ticks, the index and the events), and compares the medians of rounds taken in turn.
import { GraphBuilder } from "../support/graph-builder.ts";
import { start } from "../support/play.ts";
import { race, report } from "./measure.ts";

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

await overlaps();
