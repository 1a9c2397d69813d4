import type { Fault } from "../../core/fault.ts";
import type { Game } from "../../core/game.ts";
import type { InputEvent } from "../../core/system.ts";
import { Network } from "../../network/network.ts";
import { Switchboard } from "../../network/switchboard.ts";
import type { NetworkEvent } from "../../network/traffic.ts";
import { NodeTransport } from "./node-transport.ts";

/** How long the end of a game waits for its last messages to be delivered. */
const FAREWELL_MS = 2000;

/** A game's way to real sockets in Node. */
export class LiveNetwork extends Switchboard {
  readonly #game: Game;
  readonly #transport: NodeTransport;
  /** A run may have no frame left to find that its port is in use, and must still not pass for a success. */
  readonly #faults: readonly Fault[];

  /** @param post The door for all of the game's input. */
  constructor(game: Game, post: (event: InputEvent) => void, notice: (text: string) => void) {
    const transport = new NodeTransport();
    const faults: Fault[] = [];
    const watch = (event: NetworkEvent): void => {
      const fault = game.use(Network).faultFor(event);
      if (fault) faults.push(fault);
      post(event);
    };
    super(transport, watch, notice);
    this.#faults = faults;
    this.#game = game;
    this.#transport = transport;
  }

  /** Call it after every frame. */
  flush(): void {
    this.afterFrame(this.#game.use(Network).takeCommands());
  }

  /** Says goodbye to every peer. Afterwards nothing of it keeps the process alive. */
  async close(): Promise<void> {
    if (this.#faults[0]) this.#game.fail(this.#faults[0]);
    this.closeAll("");
    await this.#transport.resources.release(FAREWELL_MS);
  }
}
