// A server graph under load. `tickwire run --allow-net` runs a graph that echoes each message and prints
// each frame's number. 200 clients in this process, on loopback, each send it 20 numbered messages a
// second for 10 s. A message is lost unless its echo comes back in its turn. The tick rate is the frames
// that the server printed in that time, over the time between the first and the last of them.
import { spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";
import { joinPackets, PacketSplitter } from "../../runtime/headless/network/packet-stream.ts";
import { onlyString, toUtf8, withLength } from "../../runtime/network/bytes.ts";
import { chain, GraphBuilder } from "../support/graph-builder.ts";
import { median, report } from "./measure.ts";

const [CLIENTS, RATE, SECONDS, TICK_RATE] = [200, 20, 10, 60];
const TOTAL = CLIENTS * RATE * SECONDS;
const HOST = "127.0.0.1";
const packetOf = (text) => withLength(toUtf8(text));

/** Each opens a client that passes on what it hears, and gives its `say` and `close`. */
const OPENERS = {
  async websocket(port, hear) {
    const socket = new WebSocket(`ws://${HOST}:${port}`).on("message", (data: Buffer) => hear(String(data)));
    await once(socket, "open");
    return { say: (text) => socket.send(text), close: () => socket.terminate() };
  },
  async tcp(port, hear) {
    const splitter = new PacketSplitter();
    const socket = connect({ host: HOST, port, noDelay: true });
    socket.on("data", (chunk) => splitter.push(chunk, (packet) => hear(onlyString(packet))));
    await once(socket, "connect");
    return {
      say: (text) => socket.write(joinPackets([{ bytes: packetOf(text) }])),
      close: () => socket.destroy(),
    };
  },
  async udp(port, hear) {
    const socket = createSocket("udp4").on("message", (packet) => hear(onlyString(packet)));
    socket.connect(port, HOST);
    await once(socket, "connect");
    return { say: (text) => socket.send(packetOf(text)), close: () => socket.close() };
  },
};

function serverGraph(protocol) {
  const graph = new GraphBuilder({ window: { tickRate: TICK_RATE } });
  graph.on("OnStart", graph.add("Listen", { protocol, port: 0 }));
  graph.on("OnTick", graph.print(graph.add("GetFrame").out("frame")));
  const on = graph.add("OnMessage");
  chain(on, graph.add("Send", { socket: on.out("socket"), message: on.out("message") }));
  return JSON.stringify(graph.json);
}

async function load(protocol, port) {
  const trips = [];
  const clients = [];
  while (clients.length < CLIENTS) {
    let expected = 0;
    const hear = (text) => {
      const [number, sentAt] = text.split(" ").map(Number);
      if (number >= expected) trips.push(performance.now() - sentAt);
      expected = number + 1;
    };
    clients.push(await OPENERS[protocol](port, hear));
  }
  const began = performance.now();
  for (let sent = 0; sent < TOTAL; await sleep(2)) {
    const due = Math.min(TOTAL, ((performance.now() - began) / 1000) * CLIENTS * RATE);
    for (; sent < due; sent++)
      clients[sent % CLIENTS].say(`${Math.floor(sent / CLIENTS)} ${performance.now()}`);
  }
  const ended = performance.now();
  while (trips.length < TOTAL && performance.now() < ended + 3000) await sleep(10);
  for (const client of clients) client.close();
  return { trips, began, ended };
}

const folder = mkdtempSync(join(tmpdir(), "tickwire-bench-"));
for (const protocol of Object.keys(OPENERS)) {
  const file = join(folder, "server.graph.json");
  writeFileSync(file, serverGraph(protocol));
  // The limit on frames ends the server even if this process dies.
  const server = spawn(process.execPath, [
    "cli/tickwire.cjs",
    "run",
    file,
    "--allow-net",
    "--frames",
    `${40 * TICK_RATE}`,
  ]);
  const ticks = [];
  createInterface(server.stdout).on("line", () => ticks.push(performance.now()));
  const [notice] = await once(createInterface(server.stderr), "line");
  const { trips, began, ended } = await load(protocol, Number(/^Listening on .*:(\d+)$/.exec(notice)[1]));
  server.kill("SIGINT");
  await once(server, "close");

  const during = ticks.filter((time) => time >= began && time <= ended);
  const tickRate = (1000 * (during.length - 1)) / (during.at(-1) - during[0]);
  report(
    `${protocol}: lost, of ${TOTAL} messages from ${CLIENTS} clients in ${SECONDS} s`,
    TOTAL - trips.length,
    "",
    { atMost: 0 },
  );
  report(`${protocol}: the server's tick rate, set to ${TICK_RATE}`, tickRate, "/s", { atLeast: 59.5 });
  report(`${protocol}: round trip, median`, median(trips), "ms");
  report(
    `${protocol}: round trip, 99th percentile`,
    trips.sort((a, b) => a - b)[Math.floor(0.99 * trips.length)],
    "ms",
  );
}
rmSync(folder, { recursive: true });
