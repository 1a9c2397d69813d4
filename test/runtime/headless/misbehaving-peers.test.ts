import { describe, expect, onTestFinished, test, vi } from "vitest";
import { MAX_CONNECTIONS, MAX_MESSAGE_BYTES, MAX_WAITING_MESSAGES } from "../../../runtime/network/limits.ts";
import { chain } from "../../support/graph-builder.ts";
import { echoServer, LOOPBACK, startOnline } from "../../support/network.ts";
import { counted, openPeer } from "../../support/peers.ts";

/** An echo server that prints only why peers left, with one good peer and one that the test makes misbehave. */
async function arrange(protocol, graph = echoServer({ protocol })) {
  const on = graph.add("OnDisconnected");
  chain(on, graph.print(on.out("reason")));
  const server = await startOnline(graph);
  const port = await server.port();
  const [good, bad] = [await openPeer(protocol, port), await openPeer(protocol, port)];
  const expectGoodPlaysOn = async () => {
    good.say("still playing");
    await server.until(() => good.heard.includes("still playing"));
  };
  return {
    server,
    port,
    bad,
    expectGoodPlaysOn,
    async expectDropped(reason) {
      await server.until(() => server.prints.length > 0 && (protocol === "udp" || bad.closed));
      await expectGoodPlaysOn();
      expect(server.prints).toEqual([expect.stringContaining(reason)]);
      expect(server.notices.filter((line) => line.startsWith("Dropped 127.0.0.1:"))).toEqual([
        expect.stringContaining(reason),
      ]);
    },
  };
}

describe.each(["websocket", "tcp"])("on %s", (protocol) => {
  const largest = "x".repeat(MAX_MESSAGE_BYTES - (protocol === "tcp" ? 4 : 0));

  test("the largest message passes, and one byte more drops its sender", async () => {
    const { server, bad, expectDropped } = await arrange(protocol);
    bad.say(largest);
    await server.until(() => bad.heard[0] === largest);
    bad.say(`${largest}x`);
    await expectDropped(String(MAX_MESSAGE_BYTES));
  });

  test("a burst of large messages is slowed down, and none is lost", async () => {
    const graph = echoServer({ protocol });
    graph.json.nodes.send1 = {
      type: "Send",
      wires: { socket: "onMessage1.socket" },
      values: { message: "got it" },
    };
    const { server, bad } = await arrange(protocol, graph);
    for (let count = 0; count < 24; count++) bad.say(largest);
    await server.until(() => bad.heard.length === 24);
    const frames = server.log.filter(({ type }) => type === "Message").map(({ frame }) => frame);
    expect(
      Math.max(...frames.map((frame) => frames.filter((each) => each === frame).length)),
    ).toBeLessThanOrEqual(4);
  });

  test("a flood is cut off at the length of the queue", async () => {
    const { server, bad, expectDropped } = await arrange(protocol);
    bad.stream.cork();
    for (let count = 0; count < 2 * MAX_WAITING_MESSAGES; count++) bad.say("!");
    bad.stream.uncork();
    await expect.poll(() => server.log.at(-1).type).toBe("Disconnected");
    expect(server.log.filter(({ type }) => type === "Message")).toHaveLength(MAX_WAITING_MESSAGES);
    await expectDropped("more than 10000 of its messages were waiting");
  });

  test("a peer that never reads is dropped", async () => {
    const graph = echoServer({ protocol });
    const on = graph.add("OnMessage");
    const asks = graph.add("Equal", { a: on.out("message"), b: "feed me" }).out("result");
    const message = graph.add("RepeatText", { text: "x", count: 500_000 }).out("result");
    const feed = graph
      .add("ForLoop", { count: 200 })
      .exit("body", graph.add("Send", { socket: on.out("socket"), message }), graph.add("NextFrame"));
    chain(on, graph.add("Branch", { condition: asks }).exit("true", feed));
    const { server, bad, expectDropped } = await arrange(protocol, graph);
    (bad.socket ?? bad.stream).pause();
    bad.say("feed me");
    await server.until(() => server.prints.length > 0);
    (bad.socket ?? bad.stream).resume();
    await expectDropped("bytes were waiting for it to read them");
  });

  test("a reset is a disconnection", async () => {
    const { server, bad, expectGoodPlaysOn } = await arrange(protocol);
    bad.say("here");
    await server.until(() => bad.heard.length > 0);
    bad.stream.resetAndDestroy();
    await server.until(() => server.prints.length > 0);
    await expectGoodPlaysOn();
    expect(server.prints).toEqual([
      protocol === "tcp" ? "the connection was reset by the other side" : "the connection was lost",
    ]);
  });
});

test.each([
  ["tcp", "text of another protocol", "GET / HTTP/1.1\r\n\r\n", "it announced a packet of 1195725856 bytes"],
  ["tcp", "a string longer than its packet", counted(Buffer.from("000000ff41", "hex")), "not one string"],
  ["tcp", "an empty packet", counted(""), "not one string"],
  ["udp", "a datagram that is no string", Buffer.of(1, 2, 3), "not one string"],
  ["websocket", "bytes that are no frame", Buffer.alloc(16, 0xff), "it broke the WebSocket protocol"],
  ["websocket", "text that is not UTF-8", Buffer.from("818100000000ff", "hex"), "invalid UTF-8"],
  [
    "websocket",
    "binary for a graph that takes only text",
    Buffer.from("82810000000007", "hex"),
    "not one string",
  ],
  [
    "websocket",
    "a frame that claims a terabyte",
    Buffer.from("82ff000001000000000000000000", "hex"),
    "larger than the limit",
  ],
])("on %s, %s drops its sender", async (protocol, _, bytes, reason) => {
  const { bad, expectDropped } = await arrange(protocol);
  bad.write(bytes);
  await expectDropped(reason);
});

test("half a packet is never delivered", async () => {
  const { server, bad } = await arrange("tcp");
  bad.stream.end(counted(counted("whole")).subarray(0, -1));
  await server.until(() => bad.closed);
  expect([bad.heard, server.prints]).toEqual([
    [],
    ["it was closed by the other side in the middle of a packet"],
  ]);
});

test("a dropped UDP sender can come back", async () => {
  const { server, bad, expectDropped } = await arrange("udp");
  bad.write(Buffer.of(1));
  await expectDropped("not one string");
  bad.say("sorry");
  await server.until(() => bad.heard.includes("sorry"));
});

test("what is no WebSocket handshake never reaches the graph", async () => {
  const { server, port, expectGoodPlaysOn } = await arrange("websocket");
  expect((await fetch(`http://${LOOPBACK}:${port}/`)).status).toBe(426);
  const stranger = await openPeer("tcp", port);
  stranger.write(Buffer.alloc(64, 0xfe));
  await server.until(() => stranger.closed);
  await expectGoodPlaysOn();
  expect(server.log.filter(({ type }) => type === "Connected")).toHaveLength(2);
  expect(server.notices.at(-1)).toMatch(/not a WebSocket handshake/);
});

test("a handshake that never comes is given ten seconds, and one that came has no limit", async () => {
  const server = await startOnline(echoServer());
  const port = await server.port();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const silent = await openPeer("tcp", port);
  const good = await openPeer("websocket", port);
  vi.advanceTimersByTime(10_000);
  vi.useRealTimers();
  good.say("hello");
  await server.until(() => silent.closed && good.heard.length > 0);
  expect(good.closed).toBeUndefined();
});

test("a full server turns a client away with the reason, and serves the others", async () => {
  const server = await startOnline(echoServer());
  const port = await server.port();
  const peers = [];
  while (peers.length <= MAX_CONNECTIONS) peers.push(await openPeer("websocket", port));
  peers[0].say("hello");
  await server.until(() => peers.at(-1).closed && peers[0].heard.length > 0);
  expect(peers.flatMap(({ closed }) => closed ?? [])).toEqual([
    { code: 1008, reason: "the server is full: it has 1024 clients, which is the limit" },
  ]);
});
