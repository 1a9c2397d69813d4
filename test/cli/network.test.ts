import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Metronome } from "../../cli/run/metronome.ts";
import { play } from "../../cli/run/play.ts";
import { folderWith, tickwire } from "../support/cli.ts";
import { chain, GraphBuilder } from "../support/graph-builder.ts";
import { echoServer, logging, runOnline, SCHEMES } from "../support/network.ts";
import { openPeer, stallingServer } from "../support/peers.ts";
import { start } from "../support/play.ts";

const fileOf = (graph, files) => join(folderWith({ "game.graph.json": graph, ...files }), "game.graph.json");

function connecting(address) {
  const graph = logging(new GraphBuilder());
  graph.on("OnStart", graph.print("started"), graph.add("Connect", { address }));
  return graph;
}

describe("permission", () => {
  test("without --allow-net a run is refused before frame 0, naming each node", async () => {
    const graph = connecting("ws://127.0.0.1:1");
    const host = graph.function("Host");
    chain(host.start, host.add("Listen"));
    graph.on("OnKeyPressed", graph.add("Call", { of: "Host" }));
    const { code, stdout, stderr } = await tickwire(["run", fileOf(graph)]);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toContain("connect1 (Connect): it uses the network. Add --allow-net");
    expect(stderr).toContain("listen1 (Listen) in function Host: it uses");
  });

  test("scripted network events play a graph in run and in test, and no socket is opened", async () => {
    const { port, streams } = await stallingServer();
    const events = [
      { frame: 2, type: "Connected" },
      { frame: 3000, type: "Message", message: "hi" },
    ];
    const file = fileOf(connecting(`tcp://127.0.0.1:${port}`), { "game.input.json": { events } });
    const run = ["run", file, "--input", file.replace(".graph.", ".input.")];
    expect(await tickwire(run)).toMatchObject({ code: 0, lines: ["started", "connected", "hi"] });
    expect((await tickwire(["test", file])).code).toBe(0);
    expect(await tickwire([...run, "--allow-net"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("Leave out --allow-net"),
    });
    expect(streams).toEqual([]);
  });
});

test.each(["SIGINT", "SIGTERM"])("%s gives a server a last frame, and ends it cleanly", async (signal) => {
  const graph = echoServer();
  graph.on(
    "OnClosed",
    graph.add("SendToAll", { message: "goodbye" }),
    graph.add("SaveValue", { key: "closed", value: true }),
  );
  graph.json.nodes.sendToAll1.wires = { listener: "listen1.socket" };
  const file = fileOf(graph);
  const server = runOnline(file, "--saved-data", `${file}.saved`);
  const peer = await openPeer("websocket", await server.port());
  peer.say("hello");
  await expect.poll(() => peer.heard).toEqual(["hello"]);
  server.child.kill(signal);
  expect(await server.exitCode).toBe(0);
  await expect.poll(() => peer.closed?.code).toBe(1000);
  expect([peer.heard, server.stdout]).toEqual([["hello", "goodbye"], ""]);
  expect(readFileSync(`${file}.saved`, "utf8")).toContain("closed");
});

test("a port in use is an error that names the node and the port", async () => {
  const { port } = await stallingServer();
  for (const flags of [[], ["--frames", "1"]]) {
    const { code, stderr } = await tickwire(["run", fileOf(echoServer({ port })), "--allow-net", ...flags]);
    expect(code).toBe(1);
    expect(stderr).toMatch(
      new RegExp(
        `^game.graph.json: listen1 \\(Listen\\) failed in frame \\d+: .*:${port}: the port is already in use.*\\n$`,
      ),
    );
  }
});

test("a client ends by itself once its connection has, and what it sent before Quit arrives", async () => {
  const server = runOnline(fileOf(logging(echoServer({ protocol: "tcp" }))));
  const address = `tcp://127.0.0.1:${await server.port()}`;
  const quitter = new GraphBuilder();
  const connect = quitter.add("Connect", { address });
  quitter.on(
    "OnStart",
    connect,
    quitter.add("Send", { socket: connect.out("socket"), message: "last words" }),
    quitter.add("Quit", { code: 3 }),
  );
  expect((await tickwire(["run", fileOf(quitter), "--allow-net"])).code).toBe(3);
  await expect.poll(() => server.stdout).toContain("last words");

  const client = runOnline(fileOf(connecting(address)));
  await expect.poll(() => client.stdout).toContain("connected");
  server.child.kill("SIGINT");
  expect(await client.exitCode).toBe(0);
  expect([client.stdout, client.stderr]).toEqual([
    "started\nconnected\ndisconnected: it was closed by the other side\n",
    expect.stringContaining("nothing more can happen"),
  ]);
});

test("sockets that are closed in the frame that opened them do not keep the process alive", async () => {
  const { port } = await stallingServer();
  const graph = new GraphBuilder();
  const opened = Object.entries(SCHEMES).flatMap(([protocol, scheme]) => [
    graph.add("Listen", { protocol }),
    graph.add("Connect", { address: `${scheme}://127.0.0.1:${port}` }),
  ]);
  graph.on(
    "OnStart",
    ...opened.flatMap((node) => [node, graph.add("Close", { socket: node.out("socket") })]),
  );
  expect(await tickwire(["run", fileOf(graph), "--allow-net"])).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Stopped after 1 frame, since nothing more can happen.\n$/),
  });
});

describe("real time", () => {
  test.each([
    [true, "ended"],
    [false, "time"],
  ])("past the default minute a run goes on only if it serves (%s)", async (isServing, stop) => {
    const graph = new GraphBuilder();
    graph.on("OnStart", graph.add("Delay", { seconds: 120 }), graph.add("Quit"));
    const live = { network: { isServing, isOpen: true }, rest() {}, afterFrame() {} };
    expect(await play((await start(graph)).game, { live })).toBe(stop);
  });

  test("late timers do not add up", () => {
    const metronome = new Metronome(60);
    let now = 500;
    for (let frame = 0; frame <= 216_000; frame++) now += Math.max(0, metronome.until(frame, now)) + 3;
    expect(now).toBeCloseTo(500 + 3_600_000 + 3, 5);
  });

  test("a short stall is made up for, and a long one is let go", () => {
    const metronome = new Metronome(100);
    expect(
      [
        [0, 0],
        [1, 500],
        [51, 500],
        [52, 9000],
        [53, 9000],
      ].map(([frame, now]) => metronome.until(frame, now)),
    ).toEqual([0, -490, 10, 0, 10]);
  });
});

describe("export", () => {
  test.each([
    [echoServer(), "listen1 (Listen): a browser cannot listen"],
    [connecting("udp://127.0.0.1:1"), "connect1 (Connect): a browser has no TCP or UDP"],
  ])("explains what a browser lacks %#", async (graph, words) => {
    const file = fileOf(graph);
    expect(await tickwire(["export", file, "-o", `${file}.html`])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(words),
    });
    expect(existsSync(`${file}.html`)).toBe(false);
  });

  test("has the WebSocket client only if the graph connects", async () => {
    for (const [graph, hasClient] of [
      [connecting("ws://127.0.0.1:1"), true],
      [new GraphBuilder(), false],
    ]) {
      const file = fileOf(graph);
      await tickwire(["export", file, "-o", `${file}.html`]);
      expect(readFileSync(`${file}.html`, "utf8").includes("new WebSocket")).toBe(hasClient);
    }
  });
});
