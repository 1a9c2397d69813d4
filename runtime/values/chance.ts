// What the random nodes draw from the game's generator.
import { Fault } from "../core/fault.ts";
import type { Value } from "../core/value.ts";
import { log } from "../math/powers.ts";
import type { Random } from "../math/random.ts";
import type { Rect } from "../math/rect.ts";
import { cos, sin } from "../math/trigonometry.ts";
import { Vector2 } from "../math/vector2.ts";
import { checkNotEmpty, sumOf } from "./lists.ts";

function indexBelow(random: Random, count: number): number {
  return Math.floor(random.fraction() * count);
}

export function setRandomSeed(random: Random, seed: number): void {
  if (!Number.isSafeInteger(seed))
    throw new Fault(`the seed must be a whole number of up to 15 digits, but is ${seed}`);
  random.reseed(seed);
}

/** Both ends are included, and may come in either order. */
export function randomInteger(random: Random, min: number, max: number): number {
  const first = Math.ceil(Math.min(min, max));
  const count = Math.floor(Math.max(min, max)) - first + 1;
  if (count === 0) throw new Fault(`there is no whole number from ${min} to ${max}`);
  if (!Number.isSafeInteger(count)) {
    throw new Fault(
      `it cannot choose from ${min} to ${max}: the limit is ${Number.MAX_SAFE_INTEGER} numbers`,
    );
  }
  return first + indexBelow(random, count);
}

export function randomChoice(random: Random, list: readonly Value[]): Value {
  checkNotEmpty(list);
  return list[indexBelow(random, list.length)] as Value;
}

export function randomWeightedIndex(random: Random, weights: readonly number[]): number {
  const total = sumOf(weights);
  const wrong = weights.find((weight) => !(weight >= 0));
  if (wrong !== undefined) throw new Fault(`a weight must be 0 or more, but one is ${wrong}`);
  if (total === 0 || total === Infinity) throw new Fault(`the weights add up to ${total}`);
  let rest = random.fraction() * total;
  const index = weights.findIndex((weight) => (rest -= weight) < 0);
  // Rounding can leave a crumb of the total over.
  return index >= 0 ? index : weights.findLastIndex((weight) => weight > 0);
}

/** Fisher and Yates: every order is as likely as any other. */
export function shuffleList(random: Random, list: Value[]): void {
  for (let last = list.length - 1; last > 0; last--) {
    const other = indexBelow(random, last + 1);
    [list[last], list[other]] = [list[other] as Value, list[last] as Value];
  }
}

export function randomPoint(random: Random, rect: Rect): Vector2 {
  return new Vector2(random.between(rect.minX, rect.maxX), random.between(rect.minY, rect.maxY));
}

export function randomDirection(random: Random, length: number): Vector2 {
  const angle = random.between(0, 360);
  return new Vector2(length * cos(angle), length * sin(angle));
}

/** By the transform of Box and Muller. */
export function randomNormal(random: Random, mean: number, deviation: number): number {
  return mean + deviation * Math.sqrt(-2 * log(1 - random.fraction())) * cos(random.between(0, 360));
}
