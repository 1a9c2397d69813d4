import { setImmediate, setTimeout } from "node:timers/promises";
import type { Game } from "../../runtime/core/game.ts";
import type { InputEvent } from "../../runtime/core/system.ts";
import { LiveNetwork } from "../../runtime/headless/network/live-network.ts";
import { Metronome } from "./metronome.ts";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
const MAX_NOTICES_PER_SECOND = 20;

/** Strangers can cause notices, and must not be able to fill a disk with them. */
function rationed(tell: (line: string) => void): (line: string) => void {
  let second = 0;
  let count = 0;
  return (line) => {
    const now = Math.floor(performance.now() / 1000);
    count = now === second ? count + 1 : 1;
    second = now;
    if (count <= MAX_NOTICES_PER_SECOND) tell(line);
    else if (count === MAX_NOTICES_PER_SECOND + 1)
      tell("Further notices from the network in this second are left out.");
  };
}

/** What a run on a real network has beyond others: sockets, real time, and a clean end at Ctrl+C. */
export class Live {
  readonly network: LiveNetwork;
  isInterrupted = false;
  readonly #game: Game;
  readonly #metronome: Metronome;

  constructor(game: Game, post: (event: InputEvent) => void, tell: (line: string) => void) {
    this.network = new LiveNetwork(game, post, rationed(tell));
    this.#game = game;
    this.#metronome = new Metronome(game.program.window.tickRate);
    this.#metronome.until(0, performance.now());
    for (const signal of SIGNALS) process.on(signal, this.#interrupt);
  }

  /** Sends what a frame asked for. Once this is over, a Listen on an IP address has its port. */
  async afterFrame(): Promise<void> {
    this.network.flush();
    await setImmediate();
  }

  /** Waits until the next frame is due. */
  async rest(): Promise<void> {
    const left = this.#metronome.until(this.#game.frame, performance.now());
    if (left <= 0) return;
    await setTimeout(left);
    // Timers come before sockets in Node's round, and what has just arrived belongs in this frame.
    await setImmediate();
  }

  async close(): Promise<void> {
    await this.network.close();
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
  }

  /** The end takes two seconds at most, and a terminal and npm each send the signal, so a second one changes nothing. */
  readonly #interrupt = (): void => {
    this.isInterrupted = true;
  };
}
