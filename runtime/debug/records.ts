import { snapshotOf } from "../core/snapshot.ts";
import type { Value } from "../core/value.ts";

/** A class that a debug build emits for variables, fields or outputs. */
export interface RecordClass {
  new (): object;
  /** The pin type of each field, by name. */
  readonly types: ReadonlyMap<string, string>;
}

/** The class that each upgraded record now answers to, which is no longer the one that made it. */
const upgraded = new WeakMap<object, RecordClass>();

function classOf(record: object): RecordClass {
  return upgraded.get(record) ?? (record.constructor as RecordClass);
}

/** The variables or fields that the newest code declares, with their values. */
export function declaredIn(record: object): [string, Value][] {
  return Array.from(classOf(record).types.keys(), (name) => [name, (record as Record<string, Value>)[name]!]);
}

/** The outputs and local variables in a record that have a value. Beside them it holds the memory of nodes. */
export function valuesIn(record: object): [string, Value][] {
  return declaredIn(record).filter(([key, value]) => value !== undefined && /^(\.|[^.]+\.[^.])/.test(key));
}

/** If all that changed is that one name went and another of its type came, that was a renaming. */
function renaming({ types: from }: RecordClass, { types: to }: RecordClass): [string, string] | undefined {
  const gone = [...from.keys()].filter((key) => !to.has(key));
  const added = [...to.keys()].filter((key) => !from.has(key));
  const isOne = gone.length === 1 && added.length === 1 && from.get(gone[0]!) === to.get(added[0]!);
  return isOne ? [gone[0]!, added[0]!] : undefined;
}

function sameContent(a: unknown, b: unknown): boolean {
  return JSON.stringify(snapshotOf({ value: a })) === JSON.stringify(snapshotOf({ value: b }));
}

/**
 * Makes a record from older code fit newer code, in place. A field that is new, or has another type now,
 * starts afresh. With `retunes`, so does one that still has its old starting value, if that was edited,
 * and one that was renamed keeps its value.
 * Fields that are gone stay, for old code that is still running and for an undo.
 */
export function upgrade(record: object, to: RecordClass, retunes = false): void {
  const from = classOf(record);
  if (from === to) return;
  const [now, before] = [record, new from()] as Record<string, unknown>[];
  const [oldName, newName] = (retunes && renaming(from, to)) || [];
  for (const [key, fresh] of Object.entries(new to()) as [string, unknown][]) {
    const value = key === newName && sameContent(before![oldName!], fresh) ? now![oldName!] : fresh;
    const isKept = Object.hasOwn(before!, key) && from.types.get(key) === to.types.get(key);
    const isRetuned =
      retunes && isKept && !sameContent(before![key], value) && sameContent(now![key], before![key]);
    if (isKept && !isRetuned) continue;
    Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
  }
  upgraded.set(record, to);
}
