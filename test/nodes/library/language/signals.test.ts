import { expect, test } from "vitest";
import { GraphBuilder } from "../../../support/graph-builder.ts";
import { analyse, play } from "../../../support/play.ts";

const withSignal = (go) => new GraphBuilder({ signals: { go } });
const errorsOf = (graph) => analyse(graph).diagnostics.filter(({ severity }) => severity === "error");

test.each([false, true])(
  "a signal with no payload reaches everyone, or one object (debug: %s)",
  async (debug) => {
    const graph = withSignal({ type: "nothing" });
    graph.add("OnSignal", { of: "go" }).exit("then", graph.print("file"));
    const runner = graph.object("Runner");
    runner.add("OnSignal", { of: "go" }).exit("then", runner.print("runner"));
    const spawn = graph.add("Spawn", { of: "Runner" });
    const tell = graph.add("SendSignalTo", { of: "go", object: spawn.out("object") });
    graph.on("OnStart", spawn, graph.add("SendSignal", { of: "go" }), tell);
    expect((await play(graph, { compile: { debug } })).prints).toEqual(["file", "runner", "runner"]);
  },
);

test("the nodes of a signal with no payload have no pin for one", () => {
  const graph = withSignal({ type: "nothing" });
  const heard = graph.add("OnSignal", { of: "go" });
  heard.exit("then", graph.print(heard.out("payload")));
  graph.on("OnStart", graph.add("SendSignal", { of: "go", payload: 1 }));
  const errors = errorsOf(graph);
  expect(errors.map(({ node }) => node).sort()).toEqual(["print1", "sendSignal1"]);
  for (const { message } of errors) expect(message).toContain("payload");
});

test("a signal with no payload has no value", () => {
  expect(errorsOf(withSignal({ type: "nothing", value: 1 }))).toMatchObject([
    { code: "wrong-value", message: 'the signal "go" carries nothing, but its value is 1' },
  ]);
});

test("the type nothing is suggested for a signal, and refused for a variable", () => {
  expect(errorsOf(withSignal({ type: "nothin" }))[0].remedy).toContain('"nothing"');
  const graph = new GraphBuilder({ variables: { go: { type: "nothing" } } });
  expect(errorsOf(graph)).toMatchObject([{ code: "unknown-type" }]);
});
