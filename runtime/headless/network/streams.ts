// What TCP and WebSocket share: both are TCP streams underneath.
import type { AddressInfo, Server as NetServer, Socket } from "node:net";
import type { Endpoint } from "../../network/address.ts";
import { MAX_CONNECTIONS } from "../../network/limits.ts";
import type { ListenCommand } from "../../network/traffic.ts";
import type { Server, ServerEvents } from "../../network/transport.ts";
import { reasonOf } from "./errors.ts";

/** How long a closed connection has to deliver its last messages. */
const LINGER_MS = 5000;
/** After this long a silence the system asks whether the peer is still there. */
export const KEEP_ALIVE_MS = 30_000;

/** IPv4 peers of a listener on "::" get their usual address. */
export function endpointOf(address = "", port = 0): Endpoint {
  return { address: address.replace(/^::ffff:(?=\d+\.)/, ""), port };
}

export function peerOf({ remoteAddress, remotePort }: Socket): Endpoint {
  return endpointOf(remoteAddress, remotePort);
}

/** Destroys a socket in a while, unless it has closed by then or the returned function was called. */
export function destroyLater(socket: Socket, milliseconds = LINGER_MS): () => void {
  const timer = setTimeout(() => socket.destroy(), milliseconds).unref();
  const cancel = (): void => clearTimeout(timer);
  socket.once("close", cancel);
  return cancel;
}

export function startListening(
  server: NetServer,
  { address, port }: ListenCommand,
  events: ServerEvents,
): Server {
  // Beyond the clients, there is room for those that are shaking hands or being turned away.
  server.maxConnections = 2 * MAX_CONNECTIONS;
  server.on("error", (error) =>
    server.listening
      ? events.notice(`A client could not be accepted: ${reasonOf(error)}.`)
      : events.failed(reasonOf(error)),
  );
  let isClosed = false;
  server.listen({ host: address, port, backlog: MAX_CONNECTIONS }, () =>
    isClosed ? server.close() : events.listening((server.address() as AddressInfo).port),
  );
  return {
    close(): void {
      isClosed = true;
      server.close();
    },
  };
}
