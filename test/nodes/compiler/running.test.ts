// The rules of running that the random graphs do not reach.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { play, programOf } from "../../support/play.ts";

test("nodes for one event run in the order of their ids, by code unit", async () => {
  const graph = new GraphBuilder();
  for (const id of ["b", "a9", "a10", "B", "2", "10"]) chain(graph.add("OnStart", { id }), graph.print(id));
  expect((await play(graph)).prints).toEqual(["10", "2", "B", "a10", "a9", "b"]);
});

test.for([
  [60, 0.1, 6],
  [60, 0.101, 7],
  [60, 4.15, 249],
  [60, -3, 1],
  [30, 0.7, 21],
  [100, 0.07, 7],
  [144, 1 / 144, 1],
])("at %d frames a second, a Delay of %d takes %d frames", async ([tickRate, seconds, frames]) => {
  const graph = new GraphBuilder({ window: { tickRate } });
  graph.on("OnStart", graph.add("Delay", { seconds }), graph.print(graph.add("GetFrame").out("frame")));
  expect((await play(graph, { frames: 300 })).prints).toEqual([`${frames}`]);
});

test("a list literal is fresh each time it is read", async () => {
  const graph = new GraphBuilder({ variables: { list: { type: "List<number>" } } });
  graph.on(
    "OnTick",
    graph.set("list", [1]),
    graph.add("ListAppend", { list: graph.get("list"), item: 2 }),
    graph.print(graph.get("list")),
  );
  expect((await play(graph, { frames: 2 })).prints).toEqual(["[1,2]", "[1,2]"]);
});

test("a pure function may be nothing but wires into its Return", async () => {
  const graph = new GraphBuilder();
  const twice = graph.function("Twice", {
    pure: true,
    inputs: { n: "number" },
    outputs: { value: "number" },
  });
  twice.add("Return", {
    value: twice.add("Add", { a: twice.start.out("n"), b: twice.start.out("n") }).out("result"),
  });
  graph.on("OnStart", graph.print(graph.add("Call", { of: "Twice", n: 4 }).out("value")));
  expect((await play(graph)).prints).toEqual(["8"]);
});

describe("limits", () => {
  function countdown(from, { waits = false } = {}) {
    const graph = new GraphBuilder();
    const down = graph.function("Down", { inputs: { n: "number" } });
    const n = down.start.out("n");
    const again = down.add("Call", { of: "Down", n: down.add("Subtract", { a: n, b: 1 }).out("result") });
    const branch = down
      .add("Branch", { condition: down.add("Greater", { a: n, b: 1 }).out("result") })
      .exit("true", again);
    if (waits) branch.exit("false", down.add("NextFrame"));
    chain(down.start, branch);
    graph.on("OnTick", graph.add("Call", { of: "Down", n: from }), graph.print("back"));
    return graph;
  }

  test.for([false, true])("calls may be 1,999 deep but not 2,000 (waiting: %s)", async (waits) => {
    expect((await play(countdown(1999, { waits }), { frames: 3 })).prints).toContain("back");
    await expect(play(countdown(2000, { waits }))).rejects.toThrow(
      "call1 (Call) in function Down failed in frame 0: calls of Down went 2000 deep",
    );
  });

  test("a signal that sends itself is stopped the same way", async () => {
    const graph = new GraphBuilder({ signals: { echo: { type: "number" } } });
    chain(graph.add("OnSignal", { of: "echo" }), graph.add("SendSignal", { of: "echo" }));
    graph.on("OnStart", graph.add("SendSignal", { of: "echo" }));
    await expect(play(graph)).rejects.toThrow(/sendSignal1 .*the signal echo set itself off 500 deep/);
  });

  test.for([100, 101, 102, 103, 104])(
    "an endless loop is named, whichever round or call inside it passes a limit of %i",
    async (loopLimit) => {
      const graph = new GraphBuilder({ loopLimit });
      const work = graph.function("Work");
      work.start.exit("then", work.add("ForLoop", { count: 3 }));
      const forever = graph.add("While", { id: "forever", condition: true });
      graph.on("OnStart", forever.exit("body", graph.print("round"), graph.add("Call", { of: "Work" })));
      await expect(play(graph)).rejects.toThrow("forever (While)");
    },
  );

  test("so is a task that launches itself", async () => {
    const graph = new GraphBuilder();
    const again = graph.function("Again");
    chain(again.start, again.add("LaunchTask", { of: "Again" }), again.add("NextFrame"));
    graph.on("OnStart", graph.add("LaunchTask", { of: "Again" }));
    await expect(play(graph)).rejects.toThrow(/launchTask1 .*the task Again set itself off 500 deep/);
    await expect(play(graph, { compile: { debug: true } })).rejects.toThrow(
      /Check that (its|the) recursion ends/,
    );
  });

  test("loopLimit allows just that many rounds, in each frame anew", async () => {
    const looping = (count) => {
      const graph = new GraphBuilder({ loopLimit: 10 });
      graph.on("OnTick", graph.add("ForLoop", { count }), graph.print("done"));
      return play(graph, { frames: 2 });
    };
    expect((await looping(10)).prints).toEqual(["done", "done"]);
    await expect(looping(11)).rejects.toThrow(
      /forLoop1 \(ForLoop\) failed in frame 0: .* past 10 loop rounds/,
    );
  });
});

test("an error names the pure node at fault, though it shares a line with others", async () => {
  const graph = new GraphBuilder();
  const item = (index) => graph.add("ListGet", { list: ["a"], index }).out("item");
  graph.on(
    "OnStart",
    graph.add("Delay", { seconds: 0.05 }),
    graph.print(graph.add("Concat", { a: item(0), b: item(1) }).out("text")),
  );
  await expect(play(graph, { frames: 9 })).rejects.toThrow(
    /^test.graph.json: listGet2 \(ListGet\) failed in frame 3:/,
  );
});

test("a message that looks like a stack trace does not mislead", async () => {
  const graph = new GraphBuilder();
  graph.on(
    "OnStart",
    graph.print(1),
    graph.add("Assert", { message: "\n    at x (tickwire-program-1.js:6:5)" }),
  );
  await expect(play(graph)).rejects.toThrow("assert1 (Assert) failed");
});

test("any text works as any name, and stays text", async () => {
  const words = [
    "__proto__",
    "constructor",
    "game",
    "yield",
    "self",
    "run",
    "event",
    "Vector2",
    "toString",
    "",
    "1",
    "*/",
    "</script>",
    "${x}",
    "\u2028",
  ];
  const name = fc.oneof(fc.constantFrom(...words), fc.string({ unit: "binary", maxLength: 6 }));
  await fc.assert(
    fc.asyncProperty(name, name, name, async (variable, parameter, id) => {
      const graph = new GraphBuilder({
        variables: { [variable]: { type: "string" } },
        signals: { [variable]: { type: "string" } },
      });
      const echo = graph.function(variable, {
        inputs: { [parameter]: "string" },
        outputs: { [parameter]: "string", second: "number" },
      });
      const giveBack = echo.add("Return");
      giveBack.json.wires = { [parameter]: `functionStart1.${parameter}` };
      chain(echo.start, giveBack);
      const call = graph.add("Call", { of: variable, id: id.replaceAll(".", "") });
      call.json.values = { [parameter]: id };
      graph.on("OnStart", call, graph.add("SendSignal", { of: variable }));
      chain(
        graph.add("OnSignal", { of: variable }),
        graph.set(variable, call.out(parameter)),
        graph.print(graph.get(variable)),
      );

      const { prints, game } = await play(graph);
      expect(prints).toEqual([id]);
      expect(game.program.source).not.toMatch(/<\/script|\u2028/i);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("emitted code reads as a person would write it", async () => {
  const graph = new GraphBuilder({
    variables: { "hit points": { type: "number", value: 3 }, velocity: { type: "Vector2" } },
  });
  const ship = graph.add("CreateRectangle", { id: "ship", size: [8, 8] });
  graph.on("OnStart", ship);
  const tick = graph.add("OnTick");
  const offset = graph.add("Multiply", { a: graph.get("velocity"), b: tick.out("dt") }).out("result");
  const move = graph.add("Move", { target: ship.out("shape"), offset });
  const isDead = graph.add("Less", { a: graph.get("hit points"), b: 1 }).out("result");
  chain(
    tick,
    graph
      .add("Branch", { condition: isDead })
      .exit("true", graph.print("Ouch"), graph.add("Delay", { seconds: 1 }), move)
      .exit("false", move),
  );
  await expect(`${programOf(graph).source}\n`).toMatchFileSnapshot("snapshots/ship.js");
});

test.for([false, true])(
  "an object's run ends inside the function that destroys it (debug: %s)",
  async (debug) => {
    const graph = new GraphBuilder();
    const kill = graph.function("Kill", {
      inputs: { victim: "handle" },
      outputs: { a: "number", b: "number" },
    });
    chain(kill.start, kill.add("Destroy", { target: kill.start.out("victim") }), kill.print("killed"));
    const crate = graph.object("Crate");
    const call = crate.add("Call", { of: "Kill", victim: crate.add("Self").out("object") });
    crate.on("OnTick", call, crate.print(call.out("a")));
    const other = graph.add("Spawn", { of: "Crate" });
    graph.on(
      "OnStart",
      graph.add("Spawn", { of: "Crate" }),
      other,
      graph.add("Call", { of: "Kill", victim: other.out("object") }),
    );
    expect((await play(graph, { compile: { debug } })).prints).toEqual(["killed"]);
  },
);
