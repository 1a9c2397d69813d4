import { describe, expect, test } from "vitest";
import { readInputScript } from "../../../nodes/graph/input-file.ts";
import { LIBRARY } from "../../../nodes/library/index.ts";
import { parseAddress } from "../../../runtime/network/address.ts";
import { toHex } from "../../../runtime/network/bytes.ts";
import { MAX_CONNECTIONS, MAX_MESSAGE_BYTES } from "../../../runtime/network/limits.ts";
import { Network } from "../../../runtime/network/network.ts";
import { Switchboard } from "../../../runtime/network/switchboard.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { echoServer, logging } from "../../support/network.ts";
import { analyse, play } from "../../support/play.ts";

const joins = (...names) => names.map((socket) => ({ frame: 1, type: "Connected", socket }));

/** What the last frame sent, as each socket's messages in hexadecimal. */
function sentBy(game) {
  const sends = game
    .use(Network)
    .takeCommands()
    .filter(({ kind }) => kind === "send");
  return Object.fromEntries(
    sends.map(({ socket, messages }) => [socket, messages.map(({ bytes }) => toHex(bytes))]),
  );
}

function client(connect = {}) {
  const graph = logging(new GraphBuilder());
  graph.on("OnStart", graph.add("Connect", { address: "ws://127.0.0.1:1", ...connect }));
  return graph;
}

describe("addresses", () => {
  test.each([
    ["ws://localhost", { protocol: "websocket", address: "localhost", port: 80 }],
    [" WSS://example.test/room?id=1 ", { protocol: "websocket", address: "example.test", port: 443 }],
    ["tcp://[::1]:5000", { protocol: "tcp", address: "::1", port: 5000 }],
    ["udp://127.0.0.1:65535/", { protocol: "udp", address: "127.0.0.1", port: 65535 }],
  ])("%s", (text, parts) => expect(parseAddress(text)).toMatchObject(parts));

  test.each([
    ["", "is not an address such as ws://host:port"],
    ["http://localhost:80", "is not an address"],
    ["ws+unix:/some/file", "is not an address"],
    ["tcp://localhost", "needs a port"],
    ["tcp://localhost:1/room", "has a path"],
    ["udp://localhost:65536", "from 1 to 65535, but is 65536"],
  ])("%j is refused before the game starts", (address, words) => {
    expect(analyse(client({ address })).diagnostics).toMatchObject([
      { node: "connect1", pin: "address", message: expect.stringContaining(words) },
    ]);
  });

  test("so is a port that cannot be, and a wired one fails its node", async () => {
    expect(analyse(echoServer({ port: 70000 })).diagnostics).toMatchObject([{ code: "bad-port" }]);
    const graph = new GraphBuilder();
    graph.on("OnStart", graph.add("Listen", { port: graph.add("Pi").out("value") }));
    await expect(play(graph)).rejects.toThrow(
      /listen1 \(Listen\) failed in frame 0: the port must be a whole number/,
    );
  });

  test("an empty host is loopback, not every interface", async () => {
    const { game } = await play(echoServer({ host: " " }));
    expect(game.use(Network).takeCommands()).toMatchObject([{ kind: "listen", address: "127.0.0.1" }]);
  });
});

test("network events keep their place among other input, before OnTick", async () => {
  const graph = client();
  graph.on("OnKeyPressed", graph.print("key"));
  graph.on("OnTick", graph.print("tick"));
  const events = [
    { type: "Connected" },
    { type: "Message", message: "a" },
    { type: "KeyPressed", key: "A" },
    { type: "Message", message: "b" },
  ];
  const { prints } = await play(graph, {
    frames: 2,
    events: events.map((event) => ({ frame: 1, ...(event.key ? {} : { socket: 1 }), ...event })),
  });
  expect(prints).toEqual(["tick", "connected", "a", "key", "b", "tick"]);
});

test("a closed socket hears no more, and ends once, in the next frame", async () => {
  const graph = logging(echoServer());
  const on = graph.add("OnMessage");
  chain(
    on,
    graph.add("Close", { socket: on.out("socket") }),
    graph.add("Close", { socket: on.out("socket") }),
    graph.add("Send", { socket: on.out("socket"), message: "late" }),
  );
  const says = (message) => ({ frame: 1, type: "Message", socket: "a", message });
  const events = [
    ...joins("a"),
    says("A"),
    says("B"),
    { frame: 2, type: "Disconnected", socket: "a", reason: "again" },
  ];
  const { game, prints, step } = await play(graph, { frames: 2, events });
  expect([prints, sentBy(game)]).toEqual([["connected", "A"], { a: ["41"] }]);
  step(2);
  expect(prints.slice(2)).toEqual(["disconnected: it was closed by this game"]);
});

test("SendToAll reaches the clients that are left, but for one", async () => {
  const graph = new GraphBuilder();
  const listen = graph.add("Listen", { protocol: "tcp" });
  graph.on("OnStart", listen);
  const on = graph.add("OnMessage");
  chain(
    on,
    graph.add("SendToAll", { listener: listen.out("socket"), message: "A", except: on.out("socket") }),
  );
  const events = [
    ...joins("a", "b", "c", "d"),
    { frame: 1, type: "Disconnected", socket: "c" },
    { frame: 1, type: "Message", socket: "a" },
  ];
  expect(sentBy((await play(graph, { frames: 2, events })).game)).toEqual({
    b: ["0000000141"],
    d: ["0000000141"],
  });
});

test("each OnPacket reads from the start, and a loop to the end stops on a short packet", async () => {
  const graph = echoServer();
  for (const format of ["uint8", "uint16"]) {
    const on = graph.add("OnPacket");
    const packet = on.out("packet");
    const read = graph.add("ReadNumber", { packet, format });
    const condition = graph
      .add("Not", { value: graph.add("IsEndOfPacket", { packet }).out("result") })
      .out("result");
    chain(on, graph.add("While", { condition }).exit("body", read, graph.print(read.out("value"))));
  }
  const events = [...joins("a"), { frame: 1, type: "Packet", socket: "a", bytes: "010203" }];
  expect((await play(graph, { frames: 2, events })).prints).toEqual(["1", "2", "3", "258", "0"]);
});

test("connecting times out in game time", async () => {
  const { prints, step } = await play(client({ timeout: 0.5 }), { frames: 30 });
  expect(prints).toEqual([]);
  step();
  expect(prints).toEqual(["disconnected: connecting timed out after 0.5 s"]);
});

test("a UDP sender is forgotten a minute after its last word", async () => {
  const events = [...joins("a"), { frame: 100, type: "Message", socket: "a", message: "hi" }];
  const { prints, step } = await play(logging(echoServer({ protocol: "udp" })), { frames: 3700, events });
  expect(prints).toEqual(["connected", "hi"]);
  step();
  expect(prints.at(-1)).toBe("disconnected: nothing came from it for 60 s");
});

test.each([
  ["websocket", MAX_MESSAGE_BYTES],
  ["tcp", MAX_MESSAGE_BYTES - 4],
  ["udp", 65_507 - 4],
])("on %s, text of %i bytes is sent, and one more is left out with a warning", async (protocol, size) => {
  const says = (length) => ({ frame: 1, type: "Message", socket: "a", message: "x".repeat(length) });
  const { game, step } = await play(echoServer({ protocol }), {
    events: [...joins("a"), says(size + 1), says(size)],
  });
  const warnings = [];
  game.warn = (message) => warnings.push(message);
  step();
  expect(sentBy(game).a).toHaveLength(1);
  expect(warnings).toEqual([expect.stringContaining(`was not sent, since the limit on ${protocol} is`)]);
});

test("a graph that sends without end loses the connection, not the memory", async () => {
  const graph = logging(echoServer());
  const on = graph.add("OnConnected");
  chain(
    on,
    graph.add("ForLoop", { count: 1e6 }).exit("body", graph.add("Send", { socket: on.out("socket") })),
  );
  const { game, prints, step } = await play(graph, { frames: 2, events: joins("a") });
  expect(game.use(Network).takeCommands()).toMatchObject([
    { kind: "send", messages: { length: 131_072 } },
    { kind: "drop" },
  ]);
  step();
  expect(prints.at(-1)).toMatch(/more than 8388608 bytes were waiting/);
});

test("a graph has at most 1024 sockets of its own open, however many it has closed", async () => {
  const opening = (count, closes) => {
    const graph = new GraphBuilder();
    const connect = graph.add("Connect", { address: "tcp://127.0.0.1:1" });
    const body = closes ? [connect, graph.add("Close", { socket: connect.out("socket") })] : [connect];
    graph.on("OnStart", graph.add("ForLoop", { count }).exit("body", ...body));
    return play(graph);
  };
  await opening(MAX_CONNECTIONS, false);
  await opening(2 * MAX_CONNECTIONS, true);
  await expect(opening(MAX_CONNECTIONS + 1, false)).rejects.toThrow(
    /connect1.*1024 sockets open, which is the limit/,
  );
});

test("with no host, what a frame sent is forgotten by the next", async () => {
  const events = [...joins("a"), { frame: 1, type: "Message", socket: "a", message: "A" }];
  expect((await play(echoServer(), { frames: 3, events })).game.use(Network).takeCommands()).toEqual([]);
});

test.each([
  [{ type: "Message", socket: 0 }, '"socket" takes a name for a listener\'s client'],
  [{ type: "Message", mesage: "" }, 'Message has no "mesage"'],
  [{ type: "Packet", bytes: "abc" }, '"bytes" takes bytes in hexadecimal'],
  [{ type: "Listening", port: 1e6 }, '"port" takes a whole number from 0 to 65535'],
])("an input file may not hold %j", (event, words) => {
  const { diagnostics } = readInputScript({ events: [{ frame: 0, ...event }] }, LIBRARY);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining(words) }]);
});

describe("the limits on all peers together", () => {
  function serve() {
    const events = [];
    let door;
    const board = new Switchboard(
      { listen: (_, given) => ((door = given), { close() {} }) },
      (event) => events.push(event),
      () => {},
    );
    board.afterFrame([{ kind: "listen", socket: 1, protocol: "tcp", address: "", port: 0, raw: false }]);
    const accept = (members = {}) => {
      const wire = { unsent: 0, close() {}, drop: (reason) => (wire.dropped = reason), ...members };
      return Object.assign(wire, { line: door.accept(wire, { address: "", port: 0 }) });
    };
    return { board, events, accept };
  }

  test("client 1025 is refused until another leaves", () => {
    const { board, accept } = serve();
    const wires = Array.from({ length: MAX_CONNECTIONS }, () => accept());
    expect(wires.filter(({ dropped }) => dropped)).toEqual([]);
    expect(accept().dropped).toBe("the server is full: it has 1024 clients, which is the limit");
    wires[5].line.ended("gone");
    board.afterFrame([]);
    expect(accept().dropped).toBeUndefined();
  });

  test("past 256 MB unsent, those furthest behind go", () => {
    const { board, accept } = serve();
    const wires = Array.from({ length: 40 }, (_, index) => accept({ unsent: 7e6 + index }));
    board.afterFrame([]);
    expect(wires.flatMap(({ dropped }, index) => (dropped ? [index] : []))).toEqual([38, 39]);
  });

  test("past 64 MB waiting, a peer is paused until the next frame, or dropped if it cannot be", () => {
    const { board, accept } = serve();
    const pauses = [];
    const [stream, unpausable] = [accept({ setPaused: (isPaused) => pauses.push(isPaused) }), accept()];
    const megabyte = "x".repeat(MAX_MESSAGE_BYTES);
    for (let count = 0; count < 64; count++) unpausable.line.received(megabyte);
    expect(unpausable.dropped).toBeUndefined();
    unpausable.line.received("");
    stream.line.received("");
    board.afterFrame([]);
    expect([unpausable.dropped, stream.dropped, pauses]).toEqual([
      expect.stringContaining("67108864 bytes"),
      undefined,
      [true, false],
    ]);
  });
});
