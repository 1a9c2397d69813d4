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

/** `wanted`, or else the first of `wanted2`, `wanted3` and so on that is free. */
export function freeName(wanted: string, ...taken: readonly Taken[]): string {
  let name = wanted;
  for (let count = 2; taken.some((names) => names.has(name)); count++) name = `${wanted}${count}`;
  return name;
}
