import { expect, test } from "vitest";
import { withTitles } from "../../../editor/document/problem-titles.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { analyse } from "../../support/play.ts";

test("a problem names a node by its title, and leaves a name that only looks like an id", () => {
  const graph = new GraphBuilder();
  const random = graph.add("RandomNumber", { id: "randomNumber_5w50d" });
  graph.on("OnStart", graph.print(random.out("value")), random, graph.set("max_speed", 1));
  const texts = withTitles(analyse(graph)).diagnostics.flatMap(({ message, remedy }) => [message, remedy]);
  expect(texts).toContain("it reads Random Number › Value before that node can have run, and gets zero");
  expect(texts).toContain("Make Random Number run first.");
  expect(texts).toContainEqual(expect.stringContaining('"max_speed"'));
});
