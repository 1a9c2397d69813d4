import type { NodeDeclaration } from "../../declaration/node.ts";
import { NETWORK_EVENTS } from "./events.ts";
import { PACKETS } from "./packets.ts";
import { SENDING } from "./sending.ts";
import { SOCKETS } from "./sockets.ts";

export const NETWORK_NODES: readonly NodeDeclaration[] = [
  ...SOCKETS,
  ...SENDING,
  ...NETWORK_EVENTS,
  ...PACKETS,
];
