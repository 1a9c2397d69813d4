import { js } from "../../declaration/code.ts";
import { defineAction, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { listener, network, packet, socket } from "./pins.ts";

const except = handle("socket", { optional: true, help: "a client to leave out, such as the sender" });
const TO_ALL = ["broadcast", "everyone", "clients", "network"];
const TO_ADDRESS = ["udp", "datagram", "address", "network"];

export const SENDING = family("Network", [
  defineAction({
    type: "Send",
    help: "Sends text at the end of this frame. A socket that is still connecting keeps it until then, and a closed one ignores it.",
    keywords: ["message", "reply", "socket", "network"],
    inputs: { socket, message: "string" },
    emit: ({ socket, message }) => js`${network}.send(${socket}, ${message})`,
  }),
  defineAction({
    type: "SendToAll",
    help: "Sends text to every client of a listener.",
    keywords: TO_ALL,
    inputs: { listener, message: "string", except },
    emit: ({ listener, message, except }) => js`${network}.sendToAll(${listener}, ${message}, ${except})`,
  }),
  defineAction({
    type: "SendTo",
    help: "Sends text from a udp listener to any address. An answer arrives as from any other sender.",
    keywords: TO_ADDRESS,
    inputs: {
      listener,
      address: { type: "string", help: "a host's name or IP address" },
      port: "number",
      message: "string",
    },
    emit: ({ listener, address, port, message }) =>
      js`${network}.sendTo(${listener}, ${address}, ${port}, ${message})`,
  }),
  defineAction({
    type: "SendPacket",
    help: "Sends a packet as it is now. It arrives whole, at On Packet or as an sf::Packet.",
    keywords: ["binary", "bytes", "reply", "socket", "network"],
    inputs: { socket, packet },
    emit: ({ socket, packet }) => js`${network}.send(${socket}, ${packet})`,
  }),
  defineAction({
    type: "SendPacketToAll",
    help: "Sends a packet to every client of a listener.",
    keywords: TO_ALL,
    inputs: { listener, packet, except },
    emit: ({ listener, packet, except }) => js`${network}.sendToAll(${listener}, ${packet}, ${except})`,
  }),
  defineAction({
    type: "SendPacketTo",
    help: "Sends a packet from a udp listener to any address.",
    keywords: TO_ADDRESS,
    inputs: {
      listener,
      address: { type: "string", help: "a host's name or IP address" },
      port: "number",
      packet,
    },
    emit: ({ listener, address, port, packet }) =>
      js`${network}.sendTo(${listener}, ${address}, ${port}, ${packet})`,
  }),
]);
