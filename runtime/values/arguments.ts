import { Fault } from "../core/fault.ts";

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function checkWhole(name: string, value: number): void {
  if (!Number.isInteger(value)) throw new Fault(`${name} ${value} is not a whole number`);
}

export function checkCount(name: string, value: number): void {
  checkWhole(name, value);
  if (value < 0) throw new Fault(`${name} ${value} is below 0`);
}

/** The ends of a slice. A negative start counts from the end, and a negative count takes the rest. */
export function sliceBounds(length: number, start: number, count: number): [from: number, to: number] {
  checkWhole("start", start);
  checkWhole("count", count);
  const from = start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
  return [from, count < 0 ? length : Math.min(from + count, length)];
}
