import { Handle } from "./handle.ts";
import { entriesOfRecord } from "./record.ts";
import { toText, type Value } from "./value.ts";

/** A value as JSON can hold it. */
export type Snapshot = null | boolean | number | string | Snapshot[] | { [key: string]: Snapshot };

function snapshot(value: Value, around: Set<Value>): Snapshot {
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Handle) return toText(value);
  if (around.has(value) || around.size >= 100) return "<itself>";
  around.add(value);
  const inner = (item: Value): Snapshot => snapshot(item, around);
  const copy =
    value instanceof Map
      ? Object.fromEntries(Array.from(value, ([key, item]) => [key, inner(item)]))
      : (Array.isArray(value) ? value : value.toJSON()).map(inner);
  around.delete(value);
  return copy;
}

/** Variables or fields as their literals. A handle is its kind in angle brackets, and NaN and the infinities are text. */
export function snapshotOf(record: object): Record<string, Snapshot> {
  const entries = entriesOfRecord(record);
  return Object.fromEntries(entries.map(([name, value]) => [name, snapshot(value, new Set())]));
}
