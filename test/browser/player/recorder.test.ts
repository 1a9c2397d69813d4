import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, tickwire } from "../../support/cli.ts";
import { exportedGames } from "../../support/exported.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";

const playExported = exportedGames();

function collector() {
  const graph = new GraphBuilder({
    window: { scaling: "resize" },
    variables: {
      best: { type: "number" },
      size: { type: "Vector2" },
      clicks: { type: "List<Vector2>" },
      luck: { type: "number" },
    },
  });
  const [click, luck] = [graph.add("OnMouseButtonPressed"), graph.add("RandomNumber")];
  graph.on("OnStart", graph.set("best", graph.add("LoadValue", { key: "best", fallback: 0 }).out("value")));
  graph.on("OnTick", graph.set("size", graph.add("GetWindowSize").out("size")));
  chain(
    click,
    graph.add("ListAppend", { list: graph.get("clicks"), item: click.out("position") }),
    luck,
    graph.set("luck", luck.out("value")),
  );
  return graph;
}

test("?record offers a file that replays in Node, with the saved data and the window's size", async () => {
  const graph = collector();
  const { page, frames } = await playExported(graph, {
    query: "?record",
    viewport: { width: 500, height: 300 },
    init: () => (Storage.prototype.getItem = () => '{"best": 42}'),
  });
  await page.mouse.click(30, 40);
  await frames();
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Save the recording" }).click();
  expect((await download).suggestedFilename()).toBe("test.replay.json");

  const cwd = folderWith({ "test.graph.json": graph });
  await (await download).saveAs(join(cwd, "test.replay.json"));
  const { checkpoints } = JSON.parse(readFileSync(join(cwd, "test.replay.json"), "utf8"));
  expect(checkpoints.at(-1).variables).toMatchObject({ best: 42, size: [500, 300], clicks: [[30, 40]] });
  expect((await tickwire(["test"], { cwd })).stdout).toContain("1 passed, 0 failed");
});

test("without ?record there is no offer", async () => {
  const { page } = await playExported(collector());
  expect(await page.getByRole("link").count()).toBe(0);
});
