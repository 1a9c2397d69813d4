import { Fault } from "../core/fault.ts";
import { equal, type Value } from "../core/value.ts";
import { checkCount, checkWhole, counted, sliceBounds } from "./arguments.ts";
import { checkListLength } from "./limits.ts";

function refuseIndex(list: readonly Value[], index: number): never {
  checkWhole("index", index);
  throw new Fault(`index ${index} is out of range for the list, which has ${counted(list.length, "item")}`);
}

function checkIndex(list: readonly Value[], index: number, end: number): void {
  if (index >>> 0 !== index || index >= end) refuseIndex(list, index);
}

export function checkNotEmpty(list: readonly Value[]): void {
  if (list.length === 0) throw new Fault("the list is empty");
}

export function itemAt(list: readonly Value[], index: number): Value {
  checkIndex(list, index, list.length);
  return list[index] as Value;
}

export function lastItem(list: readonly Value[]): Value {
  checkNotEmpty(list);
  return list[list.length - 1] as Value;
}

export function setItem(list: Value[], index: number, item: Value): void {
  checkIndex(list, index, list.length);
  list[index] = item;
}

export function appendItem(list: Value[], item: Value): void {
  checkListLength(list.length + 1);
  list.push(item);
}

export function insertItem(list: Value[], index: number, item: Value): void {
  checkIndex(list, index, list.length + 1);
  checkListLength(list.length + 1);
  list.splice(index, 0, item);
}

export function removeItemAt(list: Value[], index: number): Value {
  checkIndex(list, index, list.length);
  return (index === 0 ? list.shift() : list.splice(index, 1)[0]) as Value;
}

export function popItem(list: Value[]): Value {
  checkNotEmpty(list);
  return list.pop() as Value;
}

/** The index of the first item that Equal would match, or -1. */
export function findItem(list: readonly Value[], item: Value): number {
  return typeof item === "object" ? list.findIndex((each) => equal(each, item)) : list.indexOf(item);
}

export function removeItem(list: Value[], item: Value): boolean {
  const index = findItem(list, item);
  if (index >= 0) removeItemAt(list, index);
  return index >= 0;
}

export function sliceList(list: readonly Value[], start: number, count: number): Value[] {
  return list.slice(...sliceBounds(list.length, start, count));
}

export function concatLists(a: readonly Value[], b: readonly Value[]): Value[] {
  checkListLength(a.length + b.length);
  return a.concat(b);
}

function listOf(count: number, itemFor: (index: number) => Value): Value[] {
  checkCount("count", count);
  checkListLength(count);
  const list: Value[] = [];
  for (let index = 0; index < count; index++) list.push(itemFor(index));
  return list;
}

export function repeatItem(item: Value, count: number): Value[] {
  return listOf(count, () => item);
}

export function numberRange(first: number, count: number, step: number): Value[] {
  return listOf(count, (index) => first + index * step);
}

export function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}

type Sortable = number | string | boolean;

/** A total order, with NaN last either way. Any gap in it would let engines sort differently. */
function order(a: Sortable, b: Sortable, descending: boolean): number {
  if (a < b) return descending ? 1 : -1;
  if (a > b) return descending ? -1 : 1;
  return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

export function sortList(list: Sortable[], descending: boolean): void {
  list.sort((a, b) => order(a, b, descending));
}

/** Items with equal keys keep their order. The keys stay as they are. */
export function sortListBy(list: Value[], keys: readonly Sortable[], descending: boolean): void {
  if (keys.length !== list.length) {
    throw new Fault(`it needs a key for each of the ${counted(list.length, "item")}, but got ${keys.length}`);
  }
  const items = list.slice();
  const sources = items.map((_, index) => index).sort((a, b) => order(keys[a]!, keys[b]!, descending));
  sources.forEach((source, index) => (list[index] = items[source] as Value));
}
