import { expect, test } from "vitest";
import * as api from "../../../runtime/api.ts";
import { link } from "../../../runtime/core/link.ts";
import { Debug } from "../../../runtime/debug/debug.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { programOf, start } from "../../support/play.ts";

const DEBUG = { compile: { debug: true } };

/** Plays `build(false)` for two frames, and then `build(true)` in its place for two more. */
async function printsAcrossEdit(build) {
  const { game, prints, step } = await start(build(false), DEBUG);
  step(2);
  game.install(link(programOf(build(true), DEBUG), api));
  step(2);
  return prints;
}

const number = (value) => ({ type: "number", value });
const plus = (canvas, a, b) => canvas.add("Add", { a, b }).out("result");

test("variables keep their values; one that is new, retyped or never set takes its starting value", async () => {
  const prints = await printsAcrossEdit((edited) => {
    const variables = edited
      ? { count: number(50), speed: number(9), odd: { type: "string", value: "text" }, fresh: number(7) }
      : { count: number(0), speed: number(5), odd: number(1) };
    const graph = new GraphBuilder({ variables });
    graph.on(
      "OnTick",
      graph.set("count", plus(graph, graph.get("count"), 1)),
      ...Object.keys(variables).map((name) => graph.print(graph.get(name))),
    );
    return graph;
  });
  expect(prints.slice(3, 10)).toEqual(["2", "5", "1", "3", "9", "text", "7"]);
});

test("a new wire can read what an action made before the edit", async () => {
  const prints = await printsAcrossEdit((edited) => {
    const graph = new GraphBuilder();
    const made = graph.add("RandomNumber", { min: 4, max: 4 });
    graph.on("OnStart", made);
    if (edited) graph.on("OnTick", graph.print(made.out("value")));
    return graph;
  });
  expect(prints).toEqual(["4", "4"]);
});

test("an edit reaches a loop that began before it, inside a function, with its locals kept", async () => {
  const prints = await printsAcrossEdit((edited) => {
    const graph = new GraphBuilder();
    const count = graph.function("Count", {
      variables: { n: number(0), ...(edited && { step: number(10) }) },
    });
    const more = count.set("n", plus(count, count.get("n"), edited ? count.get("step") : 1));
    chain(count.start, count.add("Every", { seconds: 0 }).exit("body", more, count.print(count.get("n"))));
    graph.on("OnStart", graph.add("Call", { of: "Count" }));
    return graph;
  });
  expect(prints).toEqual(["1", "11", "21"]);
});

const frameIn = (canvas) => canvas.add("GetFrame").out("frame");
const isAfter = (canvas, b) => canvas.add("Greater", { a: frameIn(canvas), b }).out("result");

test.each([
  [
    "an Every's interval",
    (on, edited) => on.add("Every", { seconds: edited ? 0 : 2 / 60 }).exit("body", on.print(frameIn(on))),
    ["2", "3"],
  ],
  [
    "the condition of a Wait Until",
    (on, edited) =>
      on.add("WaitUntil", { condition: isAfter(on, edited ? 2 : 99) }).exit("then", on.print(frameIn(on))),
    ["3"],
  ],
  [
    "the condition of a While that waits",
    (on, edited) =>
      on
        .add("While", { condition: !edited })
        .exit("body", on.add("NextFrame"))
        .exit("done", on.print(frameIn(on))),
    ["2"],
  ],
])(
  "an edit of %s reaches the loop as it runs, in the file's graph and in an object's",
  async (_, loop, expected) => {
    const inMain = await printsAcrossEdit((edited) => {
      const graph = new GraphBuilder();
      graph.on("OnStart", loop(graph, edited));
      return graph;
    });
    const inObject = await printsAcrossEdit((edited) => {
      const graph = new GraphBuilder();
      const ant = graph.object("Ant");
      ant.on("OnSpawn", loop(ant, edited));
      graph.on("OnStart", graph.add("Spawn", { of: "Ant" }));
      return graph;
    });
    expect([inMain, inObject]).toEqual([expected, expected]);
  },
);

test("a loop whose node is deleted does nothing more", async () => {
  const prints = await printsAcrossEdit((edited) => {
    const graph = new GraphBuilder();
    if (!edited) graph.on("OnStart", graph.add("Every", { seconds: 0 }).exit("body", graph.print("round")));
    return graph;
  });
  expect(prints).toEqual(["round"]);
});

test("a run that is waiting goes on to a node that was wired meanwhile", async () => {
  const prints = await printsAcrossEdit((edited) => {
    const graph = new GraphBuilder();
    graph.on("OnStart", graph.add("Delay", { seconds: 0.05 }), ...(edited ? [graph.print("new")] : []));
    return graph;
  });
  expect(prints).toEqual(["new"]);
});

test("objects keep their fields, and get new fields and new nodes", async () => {
  const prints = await printsAcrossEdit((edited) => {
    const graph = new GraphBuilder();
    const crate = graph.object("Crate", {
      fields: { weight: number(1), ...(edited && { extra: number(100) }) },
    });
    const field = (name) => crate.add("GetField", { of: `Crate.${name}` }).out("value");
    crate.on("OnTick", crate.print(edited ? plus(crate, field("weight"), field("extra")) : field("weight")));
    graph.on("OnStart", graph.add("Spawn", { of: "Crate", weight: 3 }));
    return graph;
  });
  expect(prints).toEqual(["3", "3", "103", "103"]);
});

test("an observer sees wires, actions and the call stack, also after a wait", async () => {
  const graph = new GraphBuilder();
  const nap = graph.function("Nap", { inputs: { n: "number" } });
  chain(nap.start, nap.add("NextFrame"), nap.print(plus(nap, nap.start.out("n"), 1)));
  graph.on("OnStart", graph.add("Call", { of: "Nap", n: 2 }));
  const { game, step } = await start(graph, DEBUG);
  const seen = [];
  const stack = (run) => (run ? [...stack(run.caller), run.node] : []);
  game.use(Debug).observer = {
    wire: (_run, node, pin, value) => seen.push(`${node}.${pin} = ${JSON.stringify(value)}`),
    action: (run) => seen.push(stack(run).join(" > ")),
  };
  step(2);
  expect(seen).toEqual([
    "onStart1",
    "call1",
    "call1 > functionStart1",
    "call1 > nextFrame1",
    "add1.a = 2",
    "print1.value = 3",
    "call1 > print1",
  ]);
});
