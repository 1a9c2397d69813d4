import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toHex } from "../../runtime/network/bytes.ts";
import { Network } from "../../runtime/network/network.ts";
import { start } from "../support/play.ts";

const read = (path) => readFileSync(`graphs/shared-arena/${path}`);
const files = Object.fromEntries(["assets/gem.wav", "assets/win.wav"].map((path) => [path, new Uint8Array(read(path))]));

/** The server and its clients, with what each sends handed straight to the other side. */
async function openArena(count) {
  const server = await start(JSON.parse(read("server.graph.json")));
  const clients = [];
  for (let index = 0; index < count; index++) {
    clients.push(await start(JSON.parse(read("client.graph.json")), { files }));
    server.game.post({ type: "Connected", socket: String(index) });
    clients[index].game.post({ type: "Connected", socket: 1 });
  }
  const relay = (from, route) => {
    from.step();
    for (const { kind, socket, messages = [], reason } of from.game.use(Network).takeCommands()) {
      const [to, key] = route(socket);
      if (kind === "close") to.game.post({ type: "Disconnected", socket: key, reason });
      for (const { bytes } of messages) to.game.post({ type: "Packet", socket: key, bytes: toHex(bytes) });
    }
  };
  const frame = () => {
    relay(server, (socket) => [clients[socket], 1]);
    clients.forEach((client, index) => relay(client, () => [server, String(index)]));
  };
  frame();
  return { server, clients, frame };
}

test("a player who chases gems with the mouse wins, all hear of it, and a new round starts", async () => {
  const { clients, frame } = await openArena(2);
  const [chaser, idler] = clients.map(({ game }) => game);
  const scores = () => [...idler.variables.players.values()].map(({ fields }) => fields.score);
  for (let count = 0; count < 3600 && idler.variables.headline === ""; count++) {
    const gem = [...chaser.variables.gems.values()].find(({ fields }) => fields.worth > 0);
    if (gem) chaser.post({ type: "MouseButtonPressed", button: "Left", position: gem.getPosition() });
    frame();
  }
  expect([chaser.variables.headline, idler.variables.headline]).toEqual(["You won!", "Fig won!"]);
  frame();
  expect(scores()[0]).toBeGreaterThanOrEqual(15);
  for (let count = 0; count < 182; count++) frame();
  expect(idler.variables.headline).toBe("");
  expect(scores()[0]).toBeLessThan(4);
});

test("the thirteenth player is told that the arena is full", async () => {
  const { game, step } = await start(JSON.parse(read("server.graph.json")));
  for (let number = 1; number <= 13; number++) game.post({ type: "Connected", socket: `player ${number}` });
  step();
  const closes = game.use(Network).takeCommands().filter(({ kind }) => kind === "close");
  expect(closes).toMatchObject([{ socket: "player 13", reason: "the arena is full" }]);
});

test("no packet makes a player faster than the others", async () => {
  const { server, frame } = await openArena(1);
  for (const bytes of ["", "7f", "ff".repeat(100), "7f7f"]) server.game.post({ type: "Packet", socket: "0", bytes });
  frame();
  const { x, y } = server.game.population.all[0].fields.steering;
  expect(Math.hypot(x, y)).toBeCloseTo(1);
});

test("a client that loses the server clears the arena, and connects again", async () => {
  const { clients, frame } = await openArena(1);
  frame();
  const [{ game, step }] = clients;
  expect(game.population.livingCount).toBe(6);
  game.post({ type: "Disconnected", socket: 1, reason: "the connection was lost" });
  step(125);
  expect([game.population.livingCount, game.variables.detail]).toEqual([0, "Not connected: the connection was lost."]);
  expect(game.variables.server).toMatchObject({ key: 2, status: "connecting" });
});
