import { Fault } from "../core/fault.ts";
import type { Value } from "../core/value.ts";
import { checkListLength } from "./limits.ts";

function refuseIndex(list: readonly Value[], index: number): never {
  if (!Number.isInteger(index)) throw new Fault(`index ${index} is not a whole number`);
  const size = list.length === 0 ? "is empty" : `has ${list.length} item${list.length === 1 ? "" : "s"}`;
  throw new Fault(`index ${index} is out of range for the list, which ${size}`);
}

function checkIndex(list: readonly Value[], index: number, end: number): void {
  if (index >>> 0 !== index || index >= end) refuseIndex(list, index);
}

export function itemAt(list: readonly Value[], index: number): Value {
  checkIndex(list, index, list.length);
  return list[index] as Value;
}

export function setItem(list: Value[], index: number, item: Value): void {
  checkIndex(list, index, list.length);
  list[index] = item;
}

export function appendItem(list: Value[], item: Value): void {
  checkListLength(list.length + 1);
  list.push(item);
}
