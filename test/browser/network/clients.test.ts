import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { WebSocketServer } from "ws";
import { openEditor } from "../../support/editor.ts";
import { exportedGames } from "../../support/exported.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { echoServer, logging, LOOPBACK } from "../../support/network.ts";
import { workbenchDriver } from "../../support/workbench.ts";

const playExported = exportedGames();

async function serve() {
  const server = new WebSocketServer({ host: LOOPBACK, port: 0 });
  const [sockets, heard] = [[], []];
  server.on("connection", (socket) =>
    sockets.push(
      socket.on("message", (data: Buffer, isBinary) => heard.push(data.toString(isBinary ? "hex" : "utf8"))),
    ),
  );
  onTestFinished(
    () => new Promise((done) => (sockets.forEach((socket) => socket.terminate()), server.close(done))),
  );
  await once(server, "listening");
  return { address: `ws://${LOOPBACK}:${server.address().port}`, sockets, heard };
}

/** Says hello as it connects, and sends back every packet. */
function greeter(address) {
  const graph = logging(new GraphBuilder());
  const connect = graph.add("Connect", { address });
  graph.on("OnStart", connect, graph.add("Send", { socket: connect.out("socket"), message: "hello" }));
  const on = graph.add("OnPacket");
  chain(on, graph.add("SendPacket", { socket: on.out("socket"), packet: on.out("packet") }));
  return graph;
}

test("an export exchanges text and packets, and drops a server that sends too much", async () => {
  const { address, sockets, heard } = await serve();
  const { prints } = await playExported(greeter(address));
  await expect.poll(() => heard).toEqual(["hello"]);
  sockets[0].send("é");
  sockets[0].send(Buffer.of(0, 255));
  await expect.poll(() => heard).toEqual(["hello", "00000002c3a9", "00ff"]);
  sockets[0].send("é".repeat(512 * 1024 + 1));
  await expect
    .poll(() => prints)
    .toEqual(["connected", "é", "disconnected: it sent a message larger than the limit of 1048576 bytes"]);
});

test("a tcp address that was worked out while running says what a browser lacks", async () => {
  const graph = logging(new GraphBuilder());
  graph.on(
    "OnStart",
    graph.add("Connect", { address: graph.add("Concat", { a: "tcp://", b: "127.0.0.1:1" }).out("text") }),
  );
  const { prints } = await playExported(graph);
  await expect.poll(() => prints).toEqual([expect.stringContaining("disconnected: a browser has no tcp")]);
});

test("the editor's preview connects only once the user has agreed", async () => {
  const { address, sockets, heard } = await serve();
  const { page } = await openEditor(playExported.browser, { graph: greeter(address) });
  const run = () =>
    page
      .getByRole("button", { name: "Run", exact: true })
      .or(page.getByRole("button", { name: /^Restart/ }))
      .click();
  const dialog = page.getByRole("dialog", { name: "Let this game use the network?" });
  const policy = async () => {
    const frame = await (await page.locator("tw-game iframe").elementHandle()).contentFrame();
    return (await fetch(frame.url())).headers.get("content-security-policy");
  };

  await run();
  await dialog.getByText(address).waitFor();
  await dialog.getByRole("button", { name: "Run without the network" }).click();
  await page.getByText("disconnected: this run was started without the network").waitFor();
  expect([sockets, await policy()]).toEqual([[], expect.not.stringContaining("ws:")]);

  await run();
  await dialog.getByRole("button", { name: "Allow and run" }).click();
  await expect.poll(() => heard).toEqual(["hello"]);
  await run();
  await expect.poll(() => heard).toEqual(["hello", "hello"]);
});

/** Runs `greeter` in the editor until it has answered a packet. `playFrom` rewinds it by a key on the timeline. */
async function rewindable() {
  const { address, sockets, heard } = await serve();
  const { page } = await openEditor(playExported.browser, { graph: greeter(address) });
  const { button, tab, sees } = workbenchDriver(page);
  await button("Run").click();
  await button("Allow and run").click();
  await expect.poll(() => heard).toEqual(["hello"]);
  sockets[0].send(Buffer.of(7));
  await expect.poll(() => heard).toEqual(["hello", "07"]);
  const playFrom = async (key) => {
    await button("Pause").click();
    await page.locator(".game-state", { hasText: "Paused" }).waitFor();
    await tab("Timeline").click();
    await page.getByRole("slider", { name: "Frame" }).press(key);
    await sees("The game is in the past");
    await button("Play from here").click();
    await tab("Console").click();
  };
  return { sockets, heard, playFrom, sees };
}

test("a rewound game sends nothing again, and keeps a connection that it had by then", async () => {
  const { sockets, heard, playFrom } = await rewindable();
  await playFrom("ArrowLeft");
  sockets[0].send(Buffer.of(8));
  await expect.poll(() => heard).toEqual(["hello", "07", "08"]);
  expect(sockets).toHaveLength(1);
});

test("a game that is rewound to while it connected is told that the connection is gone", async () => {
  const { sockets, playFrom, sees } = await rewindable();
  await playFrom("Home");
  await sees("disconnected: the game went back in time");
  await expect.poll(() => sockets.map(({ readyState }) => readyState)).toEqual([3]);
});

test("the editor explains that a server runs outside the browser", async () => {
  const { page } = await openEditor(playExported.browser, { graph: echoServer() });
  await page.getByRole("button", { name: "Run", exact: true }).click();
  expect(await page.getByRole("dialog").innerText()).toMatch(
    /A browser cannot listen[^]*tickwire run game.graph.json --allow-net/,
  );
});
