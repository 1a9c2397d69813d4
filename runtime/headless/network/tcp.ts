import { connect, createServer, type Socket } from "node:net";
import { MAX_MESSAGE_BYTES } from "../../network/limits.ts";
import { CLOSED_BY_PEER, type Wire, type WireEvents } from "../../network/transport.ts";
import { reasonOf } from "./errors.ts";
import type { Carrier } from "./node-transport.ts";
import { joinPackets, PacketSplitter } from "./packet-stream.ts";
import { destroyLater, KEEP_ALIVE_MS, peerOf, startListening } from "./streams.ts";

const OPTIONS = { noDelay: true, allowHalfOpen: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS };

function wireOf(socket: Socket, raw: boolean): Wire {
  return {
    get unsent() {
      return socket.writableLength;
    },
    send(messages) {
      if (socket.writable)
        socket.write(raw ? Buffer.concat(messages.map(({ bytes }) => bytes)) : joinPackets(messages));
    },
    close() {
      destroyLater(socket.end());
    },
    drop: () => void socket.destroy(),
    setPaused: (isPaused) => void socket[isPaused ? "pause" : "resume"](),
  };
}

function report(socket: Socket, raw: boolean, events: WireEvents): void {
  const splitter = new PacketSplitter();
  socket.on("data", (chunk) => {
    if (raw) return events.received(chunk);
    const size = splitter.push(chunk, (packet) => events.received(packet));
    if (size === undefined) return;
    events.misbehaved(`it announced a packet of ${size} bytes, and the limit is ${MAX_MESSAGE_BYTES}`);
    socket.destroy();
  });
  socket.on("end", () =>
    events.ended(splitter.isInsidePacket ? `${CLOSED_BY_PEER} in the middle of a packet` : CLOSED_BY_PEER),
  );
  socket.on("error", (error) => events.ended(reasonOf(error)));
}

export const TCP: Carrier = {
  connect({ address, port }, raw, events, resources) {
    const socket = resources.add(connect({ host: address, port, ...OPTIONS }));
    socket.once("connect", () => events.opened({ ...peerOf(socket), localPort: socket.localPort ?? 0 }));
    report(socket, raw, events);
    return wireOf(socket, raw);
  },

  listen(command, events, resources) {
    const server = createServer(OPTIONS, (socket) => {
      const line = events.accept(wireOf(resources.add(socket), command.raw), peerOf(socket));
      if (line) report(socket, command.raw, line);
    });
    return startListening(server, command, events);
  },
};
