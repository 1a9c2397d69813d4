import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { LiveNetwork } from "../../runtime/headless/network/live-network.ts";
import { chain, GraphBuilder } from "./graph-builder.ts";
import { start } from "./play.ts";

export const LOOPBACK = "127.0.0.1";
export const SCHEMES = { websocket: "ws", tcp: "tcp", udp: "udp" };

/** Adds nodes that print "connected", each message, and "disconnected: " with the reason. */
export function logging(graph) {
  graph.on("OnConnected", graph.print("connected"));
  const message = graph.add("OnMessage");
  chain(message, graph.print(message.out("message")));
  const end = graph.add("OnDisconnected");
  chain(end, graph.print(graph.add("Concat", { a: "disconnected: ", b: end.out("reason") }).out("text")));
  return graph;
}

/** A server that answers each message with itself. Its Listen is `listen1`, on a free port unless told. */
export function echoServer(listen = {}) {
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.add("Listen", { port: 0, ...listen }));
  const on = graph.add("OnMessage");
  chain(on, graph.add("Send", { socket: on.out("socket"), message: on.out("message") }));
  return graph;
}

/** A game on real sockets whose frames the test steps, after frame 0. `log` is its input, as `play` takes it. */
export async function startOnline(graph) {
  const { game, prints, step } = await start(graph);
  const [log, notices] = [[], []];
  const post = (event) => {
    log.push({ frame: game.frame, ...event });
    game.post(event);
  };
  const network = new LiveNetwork(game, post, (line) => notices.push(line));
  onTestFinished(() => network.close());
  const frame = () => {
    step();
    network.flush();
  };
  frame();
  return {
    game,
    prints,
    log,
    notices,
    network,
    frame,
    /** Runs frames until a condition holds. */
    until: (condition) =>
      expect.poll(() => (frame(), !!condition()), { interval: 5, message: String(condition) }).toBe(true),
    /** Waits, with no frame, until the graph's nth socket listens, and returns its port. */
    async port(socket = 1) {
      const find = () => log.find((event) => event.type === "Listening" && event.socket === socket);
      await expect.poll(find, { interval: 5 }).toBeDefined();
      return find().port;
    },
  };
}

/** Starts `tickwire run --allow-net`, and ends it with the test. */
export function runOnline(file, ...flags) {
  const child = spawn(process.execPath, ["cli/tickwire.cjs", "run", file, "--allow-net", ...flags]);
  const run = {
    child,
    stdout: "",
    stderr: "",
    exitCode: once(child, "close").then(([code]) => code),
    async port() {
      await expect.poll(() => run.stderr, { interval: 20 }).toMatch(/Listening on \S+:\d+\n/);
      return Number(/Listening on \S+:(\d+)/.exec(run.stderr)[1]);
    },
  };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (run[name] += text));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await run.exitCode;
  });
  return run;
}
