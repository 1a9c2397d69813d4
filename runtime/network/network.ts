import { Fault } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import type { InputEvent, System } from "../core/system.ts";
import { parseAddress, portProblem, type Protocol, PROTOCOLS } from "./address.ts";
import { fromHex, onlyString, toUtf8, withLength } from "./bytes.ts";
import {
  MAX_CONNECTIONS,
  MAX_DATAGRAM_BYTES,
  MAX_MESSAGE_BYTES,
  MAX_UNSENT_BYTES,
  NOT_READING,
  UDP_SILENCE_SECONDS,
} from "./limits.ts";
import { Outbox } from "./outbox.ts";
import { Packet } from "./packet.ts";
import { Connection, Listener, type Socket, type SocketSettings } from "./socket.ts";
import type { Command, NetworkEvent, Outgoing, SocketKey } from "./traffic.ts";

/** An input event names its socket by a key. It is fired again on this channel, with the handle. */
export function channelOf(type: NetworkEvent["type"]): string {
  return `Socket ${type}`;
}

const CLOSED_HERE = "it was closed by this game";
const NOT_TEXT = "it sent a packet that is not one string, and this game has no On Packet";

/**
 * A game's sockets. It touches no network: what the graph asks becomes commands for a host to take,
 * and all that it learns comes as input events. So the same events replay a game with no host at all.
 */
export class Network implements System {
  readonly #game: Game;
  /** A socket leaves once the graph has been told of its end. */
  readonly #sockets = new Map<SocketKey, Socket>();
  readonly #timed = new Set<Connection>();
  #outbox = new Outbox();
  #made = 0;
  #opened = 0;
  #stillOpen = 0;

  constructor(game: Game) {
    this.#game = game;
  }

  get openSockets(): Socket[] {
    return [...this.#sockets.values()].filter(({ status }) => status !== "closed");
  }

  /** What the last frame asked for. If no host takes it, the next frame forgets it. */
  takeCommands(): readonly Command[] {
    const { commands } = this.#outbox;
    if (commands.length > 0) this.#outbox = new Outbox();
    return commands;
  }

  listen(protocolName: string, port: number, host: string, raw: boolean): Listener {
    const protocol = PROTOCOLS.find((each) => each === protocolName);
    if (!protocol)
      throw new Fault(`the protocol must be websocket, tcp or udp, but is ${JSON.stringify(protocolName)}`);
    const problem = portProblem(port, 0);
    if (problem) throw new Fault(problem);
    const listener = this.#add(new Listener(this.#nextSettings(protocol, raw)));
    listener.localPort = port;
    // To the system an empty host means every interface, which nobody should get by accident.
    const address = host.trim().replace(/^\[(.*)\]$/, "$1") || "127.0.0.1";
    this.#outbox.commands.push({
      kind: "listen",
      socket: this.#opened,
      protocol,
      address,
      port,
      raw: listener.raw,
    });
    return listener;
  }

  /** A bad address is no fault of the graph, since a player may have typed it. The host reports it. */
  connect(address: string, timeout: number, raw: boolean): Connection {
    const parsed = parseAddress(address);
    const destination = typeof parsed === "string" ? undefined : parsed;
    const socket = this.#add(
      new Connection(this.#nextSettings(destination?.protocol ?? "websocket", raw), null),
    );
    socket.address = destination?.address ?? "";
    socket.port = destination?.port ?? 0;
    if (timeout > 0) this.#expect(socket, timeout, `connecting timed out after ${timeout} s`);
    this.#outbox.commands.push({ kind: "connect", socket: this.#opened, address, raw: socket.raw });
    return socket;
  }

  send(socket: Connection, content: string | Packet): void {
    const message = socket.status === "closed" ? undefined : this.#encode(socket, content);
    if (message) this.#queue(socket, message);
  }

  sendToAll(listener: Listener, content: string | Packet, except: Connection | null): void {
    const message = listener.clients.size === 0 ? undefined : this.#encode(listener, content);
    if (message) for (const client of listener.clients) if (client !== except) this.#queue(client, message);
  }

  sendTo(listener: Listener, address: string, port: number, content: string | Packet): void {
    if (listener.protocol !== "udp")
      throw new Fault(`it needs a udp listener, but got a ${listener.protocol} one`);
    if (listener.status === "closed") return;
    const problem = portProblem(port, 1) ?? (address === "" ? "the address is empty" : undefined);
    if (problem) return this.#game.warn(`nothing was sent: ${problem}`);
    const message = this.#encode(listener, content);
    if (message && !this.#outbox.send(listener.key, { ...message, to: { address, port } }))
      this.#game.warn(`datagrams past ${MAX_UNSENT_BYTES} bytes in one frame were not sent`);
  }

  close(socket: Socket, reason = ""): void {
    this.#hangUp(socket, "close", reason);
  }

  /** The error that an event will stop the game with, if any. */
  faultFor(event: NetworkEvent): Fault | undefined {
    const socket = this.#sockets.get(event.socket);
    const isFatal =
      event.type === "ListenFailed" &&
      socket instanceof Listener &&
      !this.#game.listensTo(channelOf(event.type));
    return isFatal ? Object.assign(socket.fault, { message: event.reason ?? "" }) : undefined;
  }

  beginFrame(): void {
    this.takeCommands();
  }

  receive(input: InputEvent): void {
    if (input["socket"] === undefined) return;
    const event = input as NetworkEvent;
    const socket = this.#sockets.get(event.socket);
    if (socket instanceof Listener) this.#receiveForListener(socket, event);
    else if (socket instanceof Connection) this.#receiveForConnection(socket, event);
    else if (event.type === "Connected" && typeof event.socket === "string") this.#accept(event);
  }

  endFrame(): void {
    for (const socket of this.#timed)
      if (socket.deadline!.frame <= this.#game.frame) this.#hangUp(socket, "drop", socket.deadline!.reason);
  }

  isBusy(): boolean {
    return [...this.#timed].some(({ status }) => status === "connecting");
  }

  #nextSettings(protocol: Protocol, raw: boolean): SocketSettings {
    if (this.#stillOpen >= MAX_CONNECTIONS)
      throw new Fault(`the graph has ${MAX_CONNECTIONS} sockets open, which is the limit`);
    this.#stillOpen++;
    return { key: ++this.#opened, id: ++this.#made, protocol, raw: raw && protocol !== "websocket" };
  }

  #add<Kind extends Socket>(socket: Kind): Kind {
    this.#sockets.set(socket.key, socket);
    return socket;
  }

  #expect(socket: Connection, seconds: number, reason: string): void {
    socket.deadline = { frame: this.#game.frame + this.#game.framesIn(seconds) - 1, reason };
    this.#timed.add(socket);
  }

  #hear(socket: Connection): void {
    if (socket.protocol !== "udp" || !socket.listener) this.#timed.delete(socket);
    else this.#expect(socket, UDP_SILENCE_SECONDS, `nothing came from it for ${UDP_SILENCE_SECONDS} s`);
  }

  /** One that is too large is only a warning: else a peer could stop a server that repeats what it is told. */
  #encode({ protocol, raw }: Socket, content: string | Packet): Outgoing | undefined {
    const isText = typeof content === "string" && protocol === "websocket";
    const bytes =
      typeof content !== "string"
        ? content.copyBytes()
        : isText || raw
          ? toUtf8(content)
          : withLength(toUtf8(content));
    const limit = protocol === "udp" ? MAX_DATAGRAM_BYTES : MAX_MESSAGE_BYTES;
    if (bytes.length <= limit) return { bytes, isText };
    this.#game.warn(
      `a message of ${bytes.length} bytes was not sent, since the limit on ${protocol} is ${limit}`,
    );
    return undefined;
  }

  #queue(socket: Connection, message: Outgoing): void {
    if (!this.#outbox.send(socket.key, message)) this.#hangUp(socket, "drop", NOT_READING);
  }

  /** Ends a socket from this side. The graph hears of it in the next frame, as of any other end. */
  #hangUp(socket: Socket, kind: "close" | "drop", reason: string): void {
    if (socket.status === "closed") return;
    // The clients of a UDP listener have no socket but that one.
    if (socket instanceof Listener && socket.protocol === "udp")
      for (const client of socket.clients) this.#hangUp(client, kind, reason);
    this.#markClosed(socket);
    this.#outbox.commands.push({ kind, socket: socket.key, reason });
    if (socket instanceof Listener) this.#sockets.delete(socket.key);
    else this.#game.post({ type: "Disconnected", socket: socket.key, reason: reason || CLOSED_HERE });
  }

  #markClosed(socket: Socket): void {
    if (socket.status !== "closed" && typeof socket.key === "number") this.#stillOpen--;
    socket.status = "closed";
    if (!(socket instanceof Connection)) return;
    this.#timed.delete(socket);
    socket.listener?.clients.delete(socket);
  }

  #receiveForListener(socket: Listener, event: NetworkEvent): void {
    if (event.type === "Listening") {
      socket.localPort = event.port ?? socket.localPort;
      this.#game.fire(channelOf("Listening"), { socket, port: socket.localPort });
    } else if (event.type === "ListenFailed") {
      const fault = this.faultFor(event);
      if (fault) throw fault;
      this.close(socket);
      this.#game.fire(channelOf("ListenFailed"), { socket, reason: event.reason ?? "" });
    }
  }

  #accept(event: NetworkEvent & { type: "Connected" }): void {
    const listener =
      event.listener === undefined
        ? this.openSockets.find((each) => each instanceof Listener)
        : this.#sockets.get(event.listener);
    if (!(listener instanceof Listener))
      return void this.#outbox.commands.push({ kind: "close", socket: event.socket, reason: "" });
    const { protocol, raw, localPort } = listener;
    const client = this.#add(
      new Connection({ key: event.socket, id: ++this.#made, protocol, raw }, listener),
    );
    client.localPort = localPort;
    listener.clients.add(client);
    this.#receiveForConnection(client, event);
  }

  #receiveForConnection(socket: Connection, event: NetworkEvent): void {
    if (event.type === "Disconnected") {
      this.#markClosed(socket);
      this.#sockets.delete(socket.key);
      this.#game.fire(channelOf("Disconnected"), { socket, reason: event.reason ?? "" });
    } else if (event.type === "Connected" && socket.status === "connecting") {
      socket.status = "connected";
      socket.address = event.address ?? socket.address;
      socket.port = event.port ?? socket.port;
      socket.localPort = event.localPort ?? socket.localPort;
      this.#hear(socket);
      this.#game.fire(channelOf("Connected"), { socket, listener: socket.listener });
    } else if (socket.status === "connected") {
      if (event.type === "Message") this.#deliver(socket, event.message ?? "", undefined);
      if (event.type !== "Packet") return;
      const bytes = fromHex(event.bytes ?? "");
      this.#deliver(socket, socket.raw ? socket.decodeRaw(bytes) : onlyString(bytes), bytes);
    }
  }

  /** OnMessage gets what is text, and OnPacket gets everything. */
  #deliver(socket: Connection, message: string | undefined, bytes: Uint8Array | undefined): void {
    const game = this.#game;
    const takesPackets = game.listensTo(channelOf("Packet"));
    this.#hear(socket);
    if (message !== undefined) game.fire(channelOf("Message"), { socket, message });
    else if (!takesPackets) this.#hangUp(socket, "drop", NOT_TEXT);
    if (!takesPackets || socket.status === "closed") return;
    const packet = new Packet(bytes ?? (socket.raw ? toUtf8(message!) : withLength(toUtf8(message!))));
    game.fire(channelOf("Packet"), { socket, packet });
  }
}
