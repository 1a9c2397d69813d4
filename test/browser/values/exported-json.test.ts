import { expect, test } from "vitest";
import { exportedGames } from "../../support/exported.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";

const playExported = exportedGames();

test("an export carries the JSON parser when its graph reads JSON", async () => {
  const graph = new GraphBuilder();
  const value = graph.add("LoadJson", { path: "level.json", field: "start", type: "Vector2" }).out("value");
  graph.on("OnStart", graph.print(value), graph.add("Quit"));
  const { prints, errors, until } = await playExported(graph, {
    files: { "level.json": '{ "start": [3, 4], /* left */ }' },
  });
  await until("game.ending");
  await expect.poll(() => prints).toEqual(["[3,4]"]);
  expect(errors).toEqual([]);
});
