import { channelOf } from "../../../runtime/network/network.ts";
import type { NetworkEvent } from "../../../runtime/network/traffic.ts";
import { js } from "../../declaration/code.ts";
import { defineEvent, family } from "../../declaration/define.ts";
import { listener, packet, socket } from "./pins.ts";

function firedFor(type: NetworkEvent["type"]): { type: string; isInput: true; channel: () => string } {
  return { type: `On${type}`, isInput: true, channel: () => channelOf(type) };
}

export const NETWORK_EVENTS = family("Network", [
  defineEvent({
    ...firedFor("Connected"),
    help: "Connect has succeeded, or a listener has a new client.",
    keywords: ["join", "accept", "open", "socket", "network"],
    outputs: {
      socket,
      listener: { ...listener, optional: true, folded: true, help: "none if the socket came from Connect" },
    },
  }),
  defineEvent({
    ...firedFor("Message"),
    help: "Text has arrived. Send to its socket answers the sender.",
    keywords: ["receive", "socket", "network"],
    outputs: { socket, message: "string" },
  }),
  defineEvent({
    ...firedFor("Packet"),
    help: "Something has arrived, as a packet to read values from. Text comes here too, as a packet of one string.",
    keywords: ["receive", "binary", "bytes", "socket", "network"],
    outputs: { socket, packet },
    // Several nodes may get one packet, and each reads it from the start.
    when: (_, event) => js`${event}.packet.rewind()`,
  }),
  defineEvent({
    ...firedFor("Disconnected"),
    help: "A connection has ended, or Connect has failed. It fires once for each socket, whichever side closed it.",
    keywords: ["leave", "closed", "error", "timeout", "socket", "network"],
    outputs: { socket, reason: "string" },
  }),
  defineEvent({
    ...firedFor("Listening"),
    help: "A listener has its port, and clients can connect.",
    keywords: ["ready", "bound", "server", "network"],
    outputs: { socket: listener, port: "number" },
  }),
  defineEvent({
    ...firedFor("ListenFailed"),
    help: "A listener could not start, as when its port is in use. In a graph without this node, that is an error which stops the game.",
    keywords: ["error", "port in use", "server", "network"],
    outputs: { socket: listener, reason: "string" },
  }),
]);
