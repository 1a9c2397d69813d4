import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, tickwire } from "../../support/cli.ts";
import { exportedGames } from "../../support/exported.ts";
import { runOnline } from "../../support/network.ts";

const playExported = exportedGames();
const read = (path) => readFileSync(join("graphs/shared-arena", path));

/** A copy of one of the project's graphs, with one node's values changed so that the test has a port of its own. */
function copyOf(name, node, values) {
  const graph = JSON.parse(read(name));
  Object.assign(graph.nodes[node].values, values);
  const sounds = ["assets/gem.wav", "assets/win.wav"].map((path) => [path, read(path)]);
  return join(folderWith({ [name]: graph, ...Object.fromEntries(sounds) }), name);
}

/** The middle of the pixels of one colour in the arena. */
async function centreOf(client, [red, green, blue]) {
  const { at } = await client.screenshot();
  const found = [];
  for (let y = 20; y < 580; y += 2) {
    for (let x = 20; x < 720; x += 2) {
      const [r, g, b] = at(x, y);
      if (Math.abs(r - red) + Math.abs(g - green) + Math.abs(b - blue) < 6) found.push([x, y]);
    }
  }
  return [0, 1].map((axis) => found.reduce((sum, point) => sum + point[axis], 0) / found.length);
}

test("two exported clients see each other move and leave, and a recording of it replays with no server", async () => {
  const server = runOnline(copyOf("server.graph.json", "listen", { port: 0 }));
  const client = copyOf("client.graph.json", "connect", { address: `ws://127.0.0.1:${await server.port()}` });
  const [first, second] = [await playExported(client, { query: "?record" }), await playExported(client)];
  for (const each of [first, second]) await each.until("game.variables.players.size === 2");

  for (const [mover, watcher, keys, corner] of [
    [first, second, ["ArrowLeft", "ArrowUp"], [37, 37]],
    [second, first, ["d", "s"], [703, 563]],
  ]) {
    const me = await mover.page.evaluate("tickwire.player.game.variables.me");
    const player = `tickwire.player.game.variables.players.get("${me}")`;
    const color = await watcher.page.evaluate(`${player}.parts[1].getColor().toJSON()`);
    const gap = async () =>
      Math.hypot(...(await centreOf(watcher, color)).map((value, axis) => value - corner[axis]));
    for (const key of keys) await mover.page.keyboard.down(key);
    await expect.poll(gap).toBeLessThan(4);
    for (const key of keys) await mover.page.keyboard.up(key);
  }
  expect([...first.errors, ...second.errors]).toEqual([]);

  await second.page.close();
  await first.until("game.variables.players.size === 1");
  server.child.kill("SIGINT");
  expect(await server.exitCode).toBe(0);
  await first.until(
    'game.variables.headline === "Waiting for the server" && game.variables.players.size === 0',
  );

  const download = first.page.waitForEvent("download");
  await first.page.getByRole("link", { name: "Save the recording" }).click();
  const recording = client.replace(".graph.", ".replay.");
  await (await download).saveAs(recording);
  expect((await tickwire(["test", recording])).stdout).toContain("1 passed, 0 failed");
});
