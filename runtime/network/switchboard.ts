import { describeEndpoint, type Endpoint, parseAddress, urlOf } from "./address.ts";
import { MAX_CONNECTIONS, MAX_TOTAL_UNSENT_BYTES } from "./limits.ts";
import { type Exchange, Line } from "./line.ts";
import type { Command, ListenCommand, NetworkEvent, SocketKey } from "./traffic.ts";
import type { Server, Transport, Wire } from "./transport.ts";

const FULL = `the server is full: it has ${MAX_CONNECTIONS} clients, which is the limit`;
const MOST_BEHIND = `more than ${MAX_TOTAL_UNSENT_BYTES} bytes were waiting for all peers together, and it was the furthest behind`;

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Joins a game to a real network, in Node and in browsers alike: commands go out, and input events come in. */
export class Switchboard {
  readonly #transport: Transport;
  readonly #exchange: Exchange;
  readonly #lines = new Map<SocketKey, Line>();
  readonly #servers = new Map<SocketKey, Server>();
  #accepted = 0;
  #clients = 0;

  /** @param notice Takes lines for whoever runs the game, such as why a peer was dropped. */
  constructor(transport: Transport, post: (event: NetworkEvent) => void, notice: (text: string) => void) {
    this.#transport = transport;
    this.#exchange = { post, notice, waitingBytes: 0 };
  }

  get connections(): SocketKey[] {
    return [...this.#lines.keys()];
  }

  /** Whether it has a listener, or a client of one. */
  get isServing(): boolean {
    return this.#servers.size > 0 || this.#clients > 0;
  }

  get isOpen(): boolean {
    return this.#servers.size > 0 || this.#lines.size > 0;
  }

  /** Call it after every frame, with that frame's commands. */
  afterFrame(commands: readonly Command[]): void {
    this.#exchange.waitingBytes = 0;
    for (const command of commands) this.#obey(command);
    let unsent = 0;
    for (const [socket, line] of this.#lines) {
      // Only now, so that a peer which said its last word and waits for the answer still gets it.
      if (line.hasEnded) this.#remove(socket)!.close("");
      else {
        line.drain();
        unsent += line.unsent;
      }
    }
    if (unsent > MAX_TOTAL_UNSENT_BYTES) this.#shed(unsent);
  }

  closeAll(reason: string): void {
    for (const socket of [...this.#lines.keys(), ...this.#servers.keys()])
      this.#obey({ kind: "close", socket, reason });
  }

  #obey(command: Command): void {
    const { socket } = command;
    if (command.kind === "listen") this.#listen(command);
    else if (command.kind === "connect") this.#connect(command);
    else if (command.kind === "send")
      (this.#lines.get(socket) ?? this.#servers.get(socket))?.send?.(command.messages);
    else {
      this.#remove(socket)?.[command.kind](command.reason);
      this.#servers.get(socket)?.close();
      this.#servers.delete(socket);
    }
  }

  #remove(socket: SocketKey): Line | undefined {
    const line = this.#lines.get(socket);
    if (this.#lines.delete(socket) && typeof socket === "string") this.#clients--;
    return line;
  }

  #shed(unsent: number): void {
    for (const line of [...this.#lines.values()].sort((a, b) => b.unsent - a.unsent)) {
      if (unsent <= MAX_TOTAL_UNSENT_BYTES) return;
      unsent -= line.unsent;
      line.misbehaved(MOST_BEHIND);
    }
  }

  #connect({ socket, address, raw }: Command & { kind: "connect" }): void {
    const destination = parseAddress(address);
    const isValid = typeof destination !== "string";
    const line = new Line(this.#exchange, { socket, name: isValid ? destination.url : "a server", raw });
    this.#lines.set(socket, line);
    if (!isValid) return line.ended(destination);
    try {
      line.wire = this.#transport.connect(destination, raw, line);
    } catch (error) {
      line.ended(messageOf(error));
    }
  }

  #listen(command: ListenCommand): void {
    const { socket, protocol, address } = command;
    const { post, notice } = this.#exchange;
    const failed = (reason: string): void =>
      post({
        type: "ListenFailed",
        socket,
        reason: `cannot listen on ${urlOf(protocol, command)}: ${reason}`,
      });
    const listening = (port: number): void => {
      notice(`Listening on ${urlOf(protocol, { address, port })}`);
      post({ type: "Listening", socket, port });
    };
    const accept = (wire: Wire, from: Endpoint): Line | undefined => this.#accept(command, wire, from);
    try {
      this.#servers.set(socket, this.#transport.listen(command, { listening, failed, accept, notice }));
    } catch (error) {
      failed(messageOf(error));
    }
  }

  #accept({ socket: listener, raw }: ListenCommand, wire: Wire, from: Endpoint): Line | undefined {
    const name = describeEndpoint(from);
    if (this.#clients >= MAX_CONNECTIONS) {
      this.#exchange.notice(`Refused ${name}: ${FULL}.`);
      wire.drop(FULL);
      return undefined;
    }
    const socket = `client ${++this.#accepted}`;
    const line = new Line(this.#exchange, { socket, name, raw, listener });
    this.#lines.set(socket, line);
    this.#clients++;
    line.wire = wire;
    line.opened(from);
    return line;
  }
}
