import { readFileSync } from "node:fs";
import { zlibSync } from "fflate";
import { expect, test } from "vitest";
import { exportedGames } from "../../support/exported.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { rasterise, shareOff } from "../../support/pictures.ts";

const playExported = exportedGames();

test("first-game plays as an export: keys steer the fox to an apple, which sounds and scores", async () => {
  const { page, until, frames, errors } = await playExported("graphs/first-game/first-game.graph.json", {
    query: "?seed=1",
    viewport: { width: 816, height: 528 },
  });
  await frames();
  await page.evaluate(
    `[...tickwire.player.game.population.all[0].world.labelled("apple")][0].setPosition(260, 136)`,
  );
  await page.keyboard.down("d");
  await until("game.population.all[1].fields.apples > 0 && Howler._howls.length > 0");
  await until("game.variables.camera.x > 250");
  expect(errors).toEqual([]);
});

test("an export carries the tileset and image that its map names, and shows no seams", async () => {
  const cells = Uint32Array.from({ length: 400 }, (_, at) => (at % 7) + 1);
  const data = Buffer.from(zlibSync(new Uint8Array(cells.buffer))).toString("base64");
  const files = {
    "maps/a.tmj": JSON.stringify({
      ...{ orientation: "orthogonal", width: 20, height: 20, tilewidth: 16, tileheight: 16 },
      tilesets: [{ firstgid: 1, source: "../art/a.tsx" }],
      layers: [{ type: "tilelayer", width: 20, height: 20, compression: "zlib", data }],
    }),
    "art/a.tsx":
      '<tileset tilewidth="16" tileheight="16" tilecount="8" columns="8"><image source="a.png"/></tileset>',
    "art/a.png": readFileSync("graphs/first-game/assets/meadow.png"),
  };
  const graph = new GraphBuilder({ window: { width: 300, height: 300 } });
  const view = graph.add("CreateView", { rect: [10.3, 20.6, 100, 100] });
  graph.on("OnStart", graph.add("LoadTileMap", { path: "maps/a.tmj" }), view);
  graph.on("OnDraw", graph.add("SetView", { view: view.out("view") }), graph.add("DrawWorld"));
  const { frames, screenshot, errors } = await playExported(graph, {
    files,
    viewport: { width: 300, height: 300 },
  });
  await frames();
  expect(shareOff(await screenshot(), await rasterise(graph, { files }), 2)).toBe(0);
  expect(errors).toEqual([]);
});
