import { showJson } from "../assets/json.ts";
import { Fault } from "../core/fault.ts";
import type { Value } from "../core/value.ts";
import { checkMapSize, MAX_MAP_SIZE } from "./limits.ts";

const KEYS_SHOWN = 8;

/** A sentence that lists the first few. */
export function describeKeys(keys: Iterable<string>): string {
  const shown: string[] = [];
  for (const key of keys) {
    if (shown.length === KEYS_SHOWN) return `It has ${shown.join(", ")} and more`;
    shown.push(showJson(key));
  }
  return shown.length === 0 ? "It is empty" : `It has ${shown.join(", ")}`;
}

export function valueAt(map: ReadonlyMap<string, Value>, key: string): Value {
  const value = map.get(key);
  if (value === undefined)
    throw new Fault(`the map has no key ${showJson(key)}. ${describeKeys(map.keys())}`);
  return value;
}

export function valueOr(map: ReadonlyMap<string, Value>, key: string, fallback: Value): Value {
  const value = map.get(key);
  return value === undefined ? fallback : value;
}

export function setValue(map: Map<string, Value>, key: string, value: Value): void {
  if (map.size >= MAX_MAP_SIZE && !map.has(key)) checkMapSize(map.size + 1);
  map.set(key, value);
}
