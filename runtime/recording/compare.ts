import type { Snapshot } from "../core/snapshot.ts";
import type { Checkpoint } from "./checkpoint.ts";

/** One thing that is not as it was recorded. The values are written for people. */
export interface Difference {
  readonly name: string;
  readonly recorded: string;
  readonly now: string;
}

type Part = Snapshot | undefined;

const SHOWN_LENGTH = 200;

function isRecord(part: Part): part is Record<string, Snapshot> {
  return typeof part === "object" && part !== null && !Array.isArray(part);
}

function own(record: Part, key: string): Part {
  return isRecord(record) && Object.hasOwn(record, key) ? record[key] : undefined;
}

function keysOf(...records: Part[]): string[] {
  return [...new Set(records.flatMap((record) => (isRecord(record) ? Object.keys(record) : [])))];
}

function show(part: Part): string {
  const text = part === undefined ? "absent" : JSON.stringify(part);
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

/** Short values are shown whole. In long ones it goes down to the items that differ. */
function compare(name: string, recorded: Part, now: Part): Difference[] {
  if (isRecord(recorded) && isRecord(now)) {
    return keysOf(recorded, now).flatMap((key) =>
      compare(`${name}[${JSON.stringify(key)}]`, own(recorded, key), own(now, key)),
    );
  }
  if (Array.isArray(recorded) && Array.isArray(now)) {
    const inner = Array.from({ length: Math.max(recorded.length, now.length) }, (_, index) =>
      compare(`${name}[${index}]`, recorded[index], now[index]),
    ).flat();
    if (inner.length === 0 || show(recorded).length + show(now).length > SHOWN_LENGTH) return inner;
  } else if (recorded === now) return [];
  return [{ name, recorded: show(recorded), now: show(now) }];
}

/** Only what the recording names is compared, so adding a variable or a field breaks no test. */
function compareNamed(prefix: string, recorded: Part, now: Part): Difference[] {
  return keysOf(recorded).flatMap((key) =>
    key === "fields" && prefix.endsWith(": ")
      ? compareNamed(`${prefix}field `, own(recorded, key), own(now, key))
      : compare(prefix + key, own(recorded, key), own(now, key)),
  );
}

/** The last item may stand for many: "<50 more, hash 1f>". */
function countOf(objects: readonly Snapshot[]): number {
  const last = objects.at(-1);
  return typeof last === "string" ? objects.length - 1 + Number.parseInt(last.slice(1)) : objects.length;
}

function compareObjects(type: string, recorded: Part, now: Part): Difference[] {
  const [before, after] = [recorded, now].map((list) => (Array.isArray(list) ? list : [])) as [
    Snapshot[],
    Snapshot[],
  ];
  if (countOf(before) !== countOf(after))
    return compare(`the count of ${type}`, countOf(before), countOf(after));
  return before.flatMap((object, index) =>
    isRecord(object)
      ? compareNamed(`${type} ${index + 1} of ${countOf(before)}: `, object, after[index])
      : compare(`the later objects of type ${type}`, object, after[index]),
  );
}

export function compareCheckpoints(recorded: Checkpoint, now: Checkpoint): Difference[] {
  return [
    ...compare("the code given to Quit", recorded.quit, now.quit),
    ...compareNamed("variable ", recorded.variables, now.variables),
    ...keysOf(recorded.objects, now.objects).flatMap((type) =>
      compareObjects(type, own(recorded.objects, type), own(now.objects, type)),
    ),
  ];
}
