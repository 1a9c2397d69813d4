export { Network } from "../network/network.ts";
export { Packet } from "../network/packet.ts";
