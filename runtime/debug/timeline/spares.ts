import type { Runner } from "./runner.ts";

export const LEAST_SPACING = 512;
const MAX_STATIONS = 12;
const MAX_STRAYS = 3;

/**
 * A game cannot be copied, and a replay from frame 0 gets slow. So spare games wait at evenly spaced
 * stations of the play. A jump uses one up, and those behind it move up in idle time.
 */
export class Spares {
  #runners: Runner[] = [];
  /** No spare gets as far as this frame: there it ends, or has drawn too much to keep. */
  #limit = Infinity;

  /** Keeps a game for later. Of those that are neither at a station nor at the end, only the newest stay. */
  add(runner: Runner, length: number): void {
    const wanted = new Set([...this.#stations(length), length]);
    let strays = 0;
    const all = runner.canBeShown ? [runner, ...this.#runners] : this.#runners;
    this.#runners = all.filter(({ frame }) => wanted.delete(frame) || strays++ < MAX_STRAYS);
  }

  /** Takes out the one that has come furthest, of those that will do. */
  take(willDo: (runner: Runner) => boolean): Runner | undefined {
    const [best] = this.#runners.filter(willDo).sort((a, b) => b.frame - a.frame);
    this.#runners = this.#runners.filter((runner) => runner !== best);
    return best;
  }

  /** For when the play has changed from a frame on. */
  dropFrom(frame: number): void {
    this.#runners = this.#runners.filter((runner) => runner.frame < frame);
    if (this.#limit >= frame) this.#limit = Infinity;
  }

  /** The station without a spare that matters most: the nearest before `cursor`, or else after it. */
  vacancy(length: number, cursor: number): number | undefined {
    const vacant = this.#stations(length).filter(
      (station) => !this.#runners.some(({ frame }) => frame === station),
    );
    return vacant.findLast((station) => station < cursor) ?? vacant[0];
  }

  /** Moves a spare towards a vacancy for as long as `goesOn` allows. Says whether there is more to do. */
  prepare(
    length: number,
    cursor: number,
    work: { make(): Runner; run(runner: Runner): void; goesOn(): boolean },
  ): boolean {
    const station = this.vacancy(length, cursor);
    if (station === undefined) return false;
    const runner = this.take(({ frame, game }) => frame < station && !game.ending) ?? work.make();
    const isSound = (): boolean => runner.canBeShown && !runner.game.ending;
    do work.run(runner);
    while (runner.frame < station && isSound() && work.goesOn());
    if (isSound()) this.add(runner, length);
    else this.#limit = runner.frame;
    return true;
  }

  #stations(length: number): number[] {
    const end = Math.min(length, this.#limit);
    let spacing = LEAST_SPACING;
    while (end > spacing * (MAX_STATIONS + 1)) spacing *= 2;
    return Array.from(
      { length: Math.max(0, Math.ceil(end / spacing) - 1) },
      (_, index) => (index + 1) * spacing,
    );
  }
}
