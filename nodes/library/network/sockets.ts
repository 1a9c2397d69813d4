import { parseAddress, portProblem, PROTOCOLS } from "../../../runtime/network/address.ts";
import { CONNECT_SECONDS } from "../../../runtime/network/limits.ts";
import { js } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import type { Site } from "../../declaration/node.ts";
import type { Json } from "../../graph/json.ts";
import { NATIVE_SOCKETS, NETWORK } from "./needs.ts";
import { anySocket, listener, network, socket } from "./pins.ts";

const raw = {
  type: "boolean",
  folded: true,
  help: "on tcp and udp, send and receive bare bytes instead of SFML packets",
} as const;

function literalAt({ node }: Site, pin: string, unset: Json): Json | undefined {
  return node.wires.has(pin) ? undefined : (node.values.get(pin) ?? unset);
}

function destinationOf(site: Site): ReturnType<typeof parseAddress> | undefined {
  const address = literalAt(site, "address", "");
  return typeof address === "string" ? parseAddress(address) : undefined;
}

export const SOCKETS = family("Network", [
  defineAction({
    type: "Listen",
    help: "Starts a server. Each client fires On Connected; on udp, each new sender does. Browsers cannot listen, so run the graph with tickwire run --allow-net.",
    keywords: ["server", "host", "bind", "accept", "multiplayer", "socket", "tcp", "udp", "websocket"],
    inputs: {
      protocol: { type: "string", default: "websocket", choices: PROTOCOLS },
      port: { type: "number", help: "0 takes any free port, which On Listening then gives" },
      host: {
        type: "string",
        default: "127.0.0.1",
        help: "only this machine can reach 127.0.0.1; 0.0.0.0 lets in everyone",
      },
      raw,
    },
    outputs: { socket: listener },
    capabilities: () => [NETWORK, NATIVE_SOCKETS],
    validate(site) {
      const port = literalAt(site, "port", 0);
      const message = typeof port === "number" ? portProblem(port, 0) : undefined;
      if (message) site.report({ code: "bad-port", pin: "port", message });
    },
    emit: ({ protocol, port, host, raw }) => js`${network}.listen(${protocol}, ${port}, ${host}, ${raw})`,
  }),
  defineAction({
    type: "Connect",
    help: "Starts connecting to a server, and carries straight on. On Connected follows, or On Disconnected with why not. Browsers have ws:// and wss:// only.",
    keywords: ["client", "join", "multiplayer", "socket", "tcp", "udp", "websocket", "online"],
    inputs: {
      address: { type: "string", help: "ws://, wss://, tcp:// or udp://host:port" },
      timeout: {
        type: "number",
        default: CONNECT_SECONDS,
        folded: true,
        help: "in seconds; 0 waits as long as the system does",
      },
      raw,
    },
    outputs: { socket },
    capabilities(site) {
      const destination = destinationOf(site);
      return typeof destination === "object" && destination.protocol !== "websocket"
        ? [NETWORK, NATIVE_SOCKETS]
        : [NETWORK];
    },
    validate(site) {
      const message = destinationOf(site);
      if (typeof message === "string") site.report({ code: "bad-address", pin: "address", message });
    },
    emit: ({ address, timeout, raw }) => js`${network}.connect(${address}, ${timeout}, ${raw})`,
  }),
  defineAction({
    type: "Close",
    title: "Close Socket",
    help: "Ends a connection once what was sent has gone; On Disconnected follows with the next input. A listener takes no more clients, and keeps those that it has, except on udp.",
    keywords: ["disconnect", "kick", "leave", "unbind", "network"],
    inputs: {
      socket: anySocket,
      reason: {
        type: "string",
        folded: true,
        help: "for On Disconnected, here and at a WebSocket's other end",
      },
    },
    emit: ({ socket, reason }) =>
      reason.given ? js`${network}.close(${socket}, ${reason})` : js`${network}.close(${socket})`,
  }),
  definePure({
    type: "GetSocketStatus",
    help: 'Whether a socket is "connecting", "connected", "listening" or "closed".',
    keywords: ["is connected", "online", "network", "state"],
    inputs: { socket: anySocket },
    outputs: { status: "string" },
    emit: ({ socket }) => js`${socket}.status`,
  }),
  definePure({
    type: "GetSocketId",
    help: "A number that no other socket of this game has or had. Use it to tell players apart.",
    keywords: ["client", "player", "identity", "network"],
    inputs: { socket: anySocket },
    outputs: { id: "number" },
    emit: ({ socket }) => js`${socket}.id`,
  }),
  definePure({
    type: "GetRemoteAddress",
    help: "The IP address and the port of the other side. In a browser, and until it is connected, the address is the host given to Connect.",
    keywords: ["ip", "peer", "sender", "port", "network"],
    inputs: { socket },
    outputs: { address: "string", port: "number" },
    emit: ({ socket }) => ({ address: js`${socket}.address`, port: js`${socket}.port` }),
  }),
  definePure({
    type: "GetLocalPort",
    help: "The port on this side. It is 0 until the system has chosen one, and always in a browser.",
    keywords: ["socket", "listener", "network"],
    inputs: { socket: anySocket },
    outputs: { port: "number" },
    emit: ({ socket }) => js`${socket}.localPort`,
  }),
  definePure({
    type: "GetClients",
    help: "A new list of a listener's clients that are still connected, in order of arrival.",
    keywords: ["players", "connections", "peers", "network"],
    inputs: { listener },
    outputs: { clients: { ...socket, type: "List<handle>" } },
    emit: ({ listener }) => js`[...${listener}.clients]`,
  }),
]);
