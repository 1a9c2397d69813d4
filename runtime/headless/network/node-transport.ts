import type { Destination } from "../../network/address.ts";
import type { ListenCommand } from "../../network/traffic.ts";
import type { Server, ServerEvents, Transport, Wire, WireEvents } from "../../network/transport.ts";
import { Resources } from "./resources.ts";
import { TCP } from "./tcp.ts";
import { UDP } from "./udp.ts";
import { WEBSOCKET } from "./websocket.ts";

/** One protocol on Node's sockets. */
export interface Carrier {
  connect(destination: Destination, raw: boolean, events: WireEvents, resources: Resources): Wire;
  listen(command: ListenCommand, events: ServerEvents, resources: Resources): Server;
}

const CARRIERS = { tcp: TCP, udp: UDP, websocket: WEBSOCKET };

export class NodeTransport implements Transport {
  readonly resources = new Resources();

  connect(destination: Destination, raw: boolean, events: WireEvents): Wire {
    return CARRIERS[destination.protocol].connect(destination, raw, events, this.resources);
  }

  listen(command: ListenCommand, events: ServerEvents): Server {
    return CARRIERS[command.protocol].listen(command, events, this.resources);
  }
}
