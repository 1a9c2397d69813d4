import type { Value } from "./value.ts";

/** The variables of a game, or the fields of an object. Those of type Vector2 may be accessors of its class. */
export function entriesOfRecord(record: object): [string, Value][] {
  const prototype = Object.getPrototypeOf(record) as object | null;
  const members = prototype && prototype !== Object.prototype ? Object.getOwnPropertyNames(prototype) : [];
  const names = [...Object.keys(record), ...members.filter((name) => name !== "constructor")];
  return names.map((name) => [name, (record as Record<string, Value>)[name]!]);
}
