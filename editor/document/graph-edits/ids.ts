interface Taken {
  has(name: string): boolean;
}

/** 36^5 suffixes: two branches that each add 100 nodes of one type collide about once in 6,000 merges. */
const SUFFIX_LENGTH = 5;

/** An id such as `playSound_k3x9q`. The suffix is random, so that git branches do not pick the same one. */
export function newId(type: string, taken: Taken): string {
  const letters = type.replace(/[^\p{L}\p{N}]/gu, "") || "node";
  const stem = letters.charAt(0).toLowerCase() + letters.slice(1);
  for (;;) {
    const suffix = Math.floor(Math.random() * 36 ** SUFFIX_LENGTH).toString(36);
    const id = `${stem}_${suffix.padStart(SUFFIX_LENGTH, "0")}`;
    if (!taken.has(id)) return id;
  }
}

/** New ids for nodes, given as their types by old id. Those of one type keep their order, which is the order that events run in. */
export function newIdsFor(types: ReadonlyMap<string, string>, taken: Taken): Map<string, string> {
  const made = new Set<string>();
  const byType = new Map<string, string[]>();
  for (const type of types.values()) {
    const id = newId(type, { has: (each) => made.has(each) || taken.has(each) });
    made.add(id);
    if (!byType.get(type)?.push(id)) byType.set(type, [id]);
  }
  for (const ids of byType.values()) ids.sort().reverse();
  return new Map([...types.keys()].sort().map((old) => [old, byType.get(types.get(old)!)!.pop()!]));
}

/** `wanted`, or else the first of `wanted2`, `wanted3` and so on that is free. */
export function freeName(wanted: string, ...taken: readonly Taken[]): string {
  let name = wanted;
  for (let count = 2; taken.some((names) => names.has(name)); count++) name = `${wanted}${count}`;
  return name;
}
