// The limits of whole files and runs. Those of one value, picture or socket are tested beside it.
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadGraph } from "../../api/index.ts";
import { folderWith } from "../support/cli.ts";
import { GraphBuilder } from "../support/graph-builder.ts";
import { play } from "../support/play.ts";

test.for([
  ["game.graph.json", 64],
  ["story.txt", 512],
])("%s is refused unread past %i MB", async ([name, megabytes]) => {
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.print(graph.add("LoadText", { path: "story.txt" }).out("text")));
  const folder = folderWith({ "game.graph.json": graph, "story.txt": "" });
  truncateSync(join(folder, name), megabytes * 2 ** 20 + 1);
  await expect(loadGraph(folder)).rejects.toThrow(`larger than the limit of ${megabytes} MB`);
});

test("one node too many is refused", async () => {
  const nodes = Array.from({ length: 500_001 }, (_, at) => `"n${at}":{"type":"Not"}`);
  const folder = folderWith({
    "game.graph.json": `{"format":"tickwire","version":1,"nodes":{${nodes.join()}}}`,
  });
  await expect(loadGraph(folder)).rejects.toThrow("has 500001 nodes, and the limit is 500000");
});

test("one waiting run too many names the node that began it", async () => {
  const graph = new GraphBuilder();
  const idle = graph.function("Idle");
  idle.start.exit("then", idle.add("Delay", { seconds: 9 }));
  const launch = graph.add("LaunchTask", { of: "Idle", id: "launch" });
  graph.on("OnStart", graph.add("ForLoop", { count: 1_000_001 }).exit("body", launch));
  await expect(play(graph)).rejects.toThrow(/launch \(LaunchTask\).*more than 1000000 runs are waiting/);
});

test("one vertex too many is refused", async () => {
  const graph = new GraphBuilder();
  const array = graph.add("CreateVertexArray");
  graph.on(
    "OnStart",
    array,
    graph.add("ResizeVertices", { vertices: array.out("vertices"), count: 2_000_001 }),
  );
  await expect(play(graph)).rejects.toThrow("must be from 0 to 2000000");
});
