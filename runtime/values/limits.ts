import { Fault } from "../core/fault.ts";

/** In UTF-16 code units. */
export const MAX_TEXT_LENGTH = 10_000_000;
export const MAX_LIST_LENGTH = 10_000_000;
export const MAX_MAP_SIZE = 2_000_000;

/** Call it before making the text. */
export function checkTextLength(length: number): void {
  if (length <= MAX_TEXT_LENGTH) return;
  throw new Fault(`the text would reach ${length} characters, and the limit is ${MAX_TEXT_LENGTH}`);
}

export function checkListLength(length: number): void {
  if (length <= MAX_LIST_LENGTH) return;
  throw new Fault(`the list would reach ${length} items, and the limit is ${MAX_LIST_LENGTH}`);
}

export function checkMapSize(size: number): void {
  if (size <= MAX_MAP_SIZE) return;
  throw new Fault(`the map would reach ${size} keys, and the limit is ${MAX_MAP_SIZE}`);
}
