import { createSocket } from "node:dgram";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { LOOPBACK } from "./network.ts";

/** Bytes after their count, as SFML writes both a string and a packet on a stream. */
export function counted(content) {
  const bytes = Buffer.from(content);
  const count = Buffer.alloc(4);
  count.writeUInt32BE(bytes.length);
  return Buffer.concat([count, bytes]);
}

/**
 * A client on loopback that shares no code with the runtime. `say` sends text and `write` bare bytes.
 * `heard` is the texts that came, and `chunks` their bytes. `closed` is set once it is.
 */
export async function openPeer(protocol, port) {
  const peer = { chunks: [], heard: [], closed: undefined };
  if (protocol === "websocket") {
    const socket = new WebSocket(`ws://${LOOPBACK}:${port}`);
    let stream;
    socket.on("upgrade", (response) => (stream = response.socket)).on("error", () => {});
    socket.on("message", (data: Buffer) => peer.heard.push(String(data)));
    socket.on("close", (code, reason) => (peer.closed = { code, reason: String(reason) }));
    onTestFinished(() => socket.terminate());
    await once(socket, "open");
    return Object.assign(peer, {
      socket,
      stream,
      say: (text) => socket.send(text),
      write: (bytes) => stream.write(bytes),
    });
  }
  if (protocol === "udp") {
    const socket = createSocket("udp4").on("error", () => {});
    socket.on("message", (bytes) => peer.chunks.push(bytes) && peer.heard.push(String(bytes.subarray(4))));
    onTestFinished(() => void socket.close());
    socket.connect(port, LOOPBACK);
    await once(socket, "connect");
    return Object.assign(peer, {
      socket,
      say: (text) => socket.send(counted(text)),
      write: (bytes) => socket.send(bytes),
    });
  }
  const stream = connect(port, LOOPBACK).on("error", () => {});
  let rest = Buffer.alloc(0);
  stream.on("close", () => (peer.closed = {}));
  stream.on("data", (chunk) => {
    peer.chunks.push(chunk);
    rest = Buffer.concat([rest, chunk]);
    while (rest.length >= 4 && rest.length >= 4 + rest.readUInt32BE()) {
      peer.heard.push(String(rest.subarray(8, 4 + rest.readUInt32BE())));
      rest = rest.subarray(4 + rest.readUInt32BE());
    }
  });
  onTestFinished(() => void stream.destroy());
  await once(stream, "connect");
  return Object.assign(peer, {
    stream,
    say: (text) => stream.write(counted(counted(text))),
    write: (bytes) => stream.write(bytes),
  });
}

/** A TCP server on loopback that accepts, and never answers. */
export async function stallingServer() {
  const streams = [];
  const server = createServer((stream) => streams.push(stream.on("error", () => {}).resume())).listen(
    0,
    LOOPBACK,
  );
  const close = () =>
    new Promise((done) => (streams.forEach((stream) => stream.destroy()), server.close(done)));
  onTestFinished(close);
  await once(server, "listening");
  return { port: server.address().port, streams, close };
}
