import { snapshotOf } from "../core/snapshot.ts";

/** A class that a debug build emits for variables, fields or outputs. */
export interface RecordClass {
  new (): object;
  /** The pin type of each field, by name. */
  readonly types: ReadonlyMap<string, string>;
}

/** The class that each upgraded record now answers to, which is no longer the one that made it. */
const upgraded = new WeakMap<object, RecordClass>();

function sameContent(a: unknown, b: unknown): boolean {
  return JSON.stringify(snapshotOf({ value: a })) === JSON.stringify(snapshotOf({ value: b }));
}

/**
 * Makes a record from older code fit newer code, in place. A field that is new, or has another type now,
 * starts afresh. With `retunes`, so does one that still has its old starting value, if that was edited.
 * Fields that are gone stay, for old code that is still running and for an undo.
 */
export function upgrade(record: object, to: RecordClass, retunes = false): void {
  const from = upgraded.get(record) ?? (record.constructor as RecordClass);
  if (from === to) return;
  const [now, before] = [record, new from()] as Record<string, unknown>[];
  for (const [key, value] of Object.entries(new to())) {
    const isKept = Object.hasOwn(before!, key) && from.types.get(key) === to.types.get(key);
    const isRetuned =
      retunes && isKept && !sameContent(before![key], value) && sameContent(now![key], before![key]);
    if (isKept && !isRetuned) continue;
    Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
  }
  upgraded.set(record, to);
}
