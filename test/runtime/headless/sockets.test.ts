import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readInputScript } from "../../../nodes/graph/input-file.ts";
import { LIBRARY } from "../../../nodes/library/index.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { echoServer, logging, LOOPBACK, SCHEMES, startOnline } from "../../support/network.ts";
import { counted, openPeer, stallingServer } from "../../support/peers.ts";
import { play } from "../../support/play.ts";
import vectors from "../network/sfml/vectors.json";

const PROTOCOLS = Object.keys(SCHEMES);
const STREAMS = ["websocket", "tcp"];

/** Connects and sends at once. `after` makes more nodes from the graph and the socket. */
function caller(protocol, port, messages, after = () => [], connect = {}) {
  const graph = logging(new GraphBuilder());
  const node = graph.add("Connect", {
    address: `${SCHEMES[protocol]}://${LOOPBACK}:${port}`,
    timeout: 0,
    ...connect,
  });
  const socket = node.out("socket");
  graph.on(
    "OnStart",
    node,
    ...messages.map((message) => graph.add("Send", { socket, message })),
    ...after(graph, socket),
  );
  return graph;
}

describe.each(PROTOCOLS)("on %s", (protocol) => {
  test("two graphs talk, in order, and each replays from its log with no network", async () => {
    const messages = ["", "grüß 🎮", "\ufeff\0\ufffd", "last"];
    const serving = logging(echoServer({ protocol }));
    const server = await startOnline(serving);
    const calling = caller(protocol, await server.port(), messages);
    const client = await startOnline(calling);
    await client.until(() => (server.frame(), client.prints.includes("last")));

    for (const [graph, { game, prints, log }] of [
      [serving, server],
      [calling, client],
    ]) {
      expect(prints).toEqual(["connected", ...messages]);
      const { script, diagnostics } = readInputScript(JSON.parse(JSON.stringify({ events: log })), LIBRARY);
      const events = script.events.map(({ frame, event }) => ({ frame, ...event }));
      expect([diagnostics, events]).toEqual([[], log]);
      expect((await play(graph, { events, frames: game.frame })).prints).toEqual(prints);
    }
  });

  test("a server knows each client's address, and answers the sender alone", async () => {
    const graph = echoServer({ protocol });
    const on = graph.add("OnConnected");
    const remote = graph.add("GetRemoteAddress", { socket: on.out("socket") });
    chain(on, graph.print(remote.out("address")), graph.print(remote.out("port")));
    const server = await startOnline(graph);
    const peers = [];
    for (const name of ["one", "two"]) {
      const peer = await openPeer(protocol, await server.port());
      peers.push(peer);
      peer.say(name);
      await server.until(() => peer.heard.length > 0);
    }
    expect(peers.map(({ heard }) => heard)).toEqual([["one"], ["two"]]);
    expect(server.prints).toEqual(
      peers.flatMap(({ stream, socket }) => [LOOPBACK, String((stream ?? socket).address().port)]),
    );
  });

  test("what is sent before Close arrives, even if it was still connecting", async () => {
    const server = await startOnline(logging(echoServer({ protocol })));
    const client = await startOnline(
      caller(protocol, await server.port(), ["bye"], (graph, socket) => [graph.add("Close", { socket })]),
    );
    await client.network.close();
    await server.until(() => server.prints.includes("bye"));
    expect(server.prints.slice(0, 2)).toEqual(["connected", "bye"]);
  });

  test("a port in use fails the Listen node, unless the graph has OnListenFailed", async () => {
    const port = await (await startOnline(echoServer({ protocol }))).port();
    const reason = `cannot listen on ${SCHEMES[protocol]}://127.0.0.1:${port}: the port is already in use`;
    const plain = await startOnline(echoServer({ protocol, port }));
    await expect.poll(() => plain.log.length).toBe(1);
    expect(plain.frame).toThrow(`listen1 (Listen) failed in frame 1: ${reason}`);

    const graph = echoServer({ protocol, port });
    const on = graph.add("OnListenFailed");
    chain(on, graph.print(on.out("reason")));
    const ready = await startOnline(graph);
    await ready.until(() => ready.prints.length > 0);
    expect([ready.prints[0], ready.network.isOpen]).toEqual([expect.stringContaining(reason), false]);
  });
});

describe.each(STREAMS)("on %s", (protocol) => {
  test("a refused connection is an event with its reason", async () => {
    const { port, close } = await stallingServer();
    await close();
    const client = await startOnline(caller(protocol, port, ["lost"]));
    await client.until(() => client.prints.length > 0);
    expect(client.prints).toEqual(["disconnected: the connection was refused, so nothing listens there"]);
    expect(client.network.isOpen).toBe(false);
  });

  test("a closed listener takes no more clients, and keeps its own", async () => {
    const graph = echoServer({ protocol });
    const on = graph.add("OnConnected");
    chain(on, graph.add("Close", { socket: on.out("listener") }), graph.print("closed"));
    const server = await startOnline(graph);
    const peer = await openPeer(protocol, await server.port());
    await server.until(() => server.prints.length > 0);
    await expect(openPeer(protocol, await server.port())).rejects.toThrow("ECONNREFUSED");
    peer.say("still here");
    await server.until(() => peer.heard.includes("still here"));
  });
});

test("a connection to a server that stalls times out, and is let go", async () => {
  const { port, streams } = await stallingServer();
  const client = await startOnline(caller("websocket", port, ["lost"], undefined, { timeout: 0.1 }));
  await expect.poll(() => streams.length).toBe(1);
  await client.until(() => streams[0].closed && client.prints.length > 0);
  expect(client.prints).toEqual(["disconnected: connecting timed out after 0.1 s"]);
});

test("a bad address that was worked out while running is an event too", async () => {
  const graph = logging(new GraphBuilder());
  graph.on(
    "OnStart",
    graph.add("Connect", { address: graph.add("Concat", { a: "no", b: "where" }).out("text") }),
  );
  const client = await startOnline(graph);
  client.frame();
  expect(client.prints).toEqual([expect.stringMatching(/^disconnected: "nowhere" is not an address/)]);
});

test("a WebSocket peer is told the reason for Close, cut to fit", async () => {
  const graph = echoServer();
  const on = graph.add("OnConnected");
  chain(on, graph.add("Close", { socket: on.out("socket"), reason: "é".repeat(200) }));
  const server = await startOnline(graph);
  const peer = await openPeer("websocket", await server.port());
  await server.until(() => peer.closed);
  expect(peer.closed).toEqual({ code: 1000, reason: "é".repeat(61) });
});

test("SFML's own bytes are read, and answered with the same, on TCP and UDP", async () => {
  const server = await startOnline(
    JSON.parse(readFileSync("test/runtime/network/sfml/mirror.graph.json", "utf8")),
  );
  const [tcp, udp] = [
    await openPeer("tcp", await server.port(1)),
    await openPeer("udp", await server.port(2)),
  ];
  for (const byte of Buffer.from(vectors.tcpStream, "hex"))
    await new Promise((done) => tcp.stream.setNoDelay().write(Buffer.of(byte), () => setImmediate(done)));
  for (const hex of [vectors.everything, vectors.message]) udp.write(Buffer.from(hex, "hex"));
  await server.until(() => tcp.heard.length === 2 && udp.heard.length === 2);
  expect(Buffer.concat(tcp.chunks).toString("hex")).toBe(vectors.tcpStream);
  expect(udp.chunks.map((bytes) => bytes.toString("hex"))).toEqual([vectors.everything, vectors.message]);
  expect(server.prints.slice(0, 4)).toEqual(["true", "-100", "200", "-30000"]);
});

test("joined TCP messages come apart, and a peer that has stopped sending still gets its answers", async () => {
  const server = await startOnline(echoServer({ protocol: "tcp" }));
  const peer = await openPeer("tcp", await server.port());
  const messages = Array.from({ length: 5000 }, (_, index) => `m${index}`);
  peer.stream.end(Buffer.concat(messages.map((text) => counted(counted(text)))));
  await server.until(() => peer.closed);
  expect(peer.heard).toEqual(messages);
});

test("a raw socket adds nothing, and mends a character that the stream cut", async () => {
  const server = await startOnline(logging(echoServer({ protocol: "tcp", raw: true })));
  const peer = await openPeer("tcp", await server.port());
  const bytes = Buffer.from("a€b");
  peer.write(bytes.subarray(0, 2));
  await server.until(() => server.prints.includes("a"));
  peer.write(bytes.subarray(2));
  await server.until(() => Buffer.concat(peer.chunks).equals(bytes));
  expect(server.prints).toEqual(["connected", "a", "€b"]);
});

test("SendTo reaches an address, whose answer is a new client's", async () => {
  const server = await startOnline(echoServer({ protocol: "udp" }));
  const graph = logging(new GraphBuilder());
  const listen = graph.add("Listen", { protocol: "udp" });
  graph.on(
    "OnStart",
    listen,
    graph.add("SendTo", {
      listener: listen.out("socket"),
      address: LOOPBACK,
      port: await server.port(),
      message: "hello",
    }),
  );
  const sender = await startOnline(graph);
  await sender.until(() => (server.frame(), sender.prints.length === 2));
  expect(sender.prints).toEqual(["connected", "hello"]);
});
