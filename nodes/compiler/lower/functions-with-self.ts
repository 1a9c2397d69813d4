import type { Analysis } from "../analysis.ts";

/**
 * Destroying an object ends its run, also from inside a function that the run called. These are the
 * functions where that can happen: an object's graph leads to them, and they lead to a node that reenters.
 */
export function findFunctionsWithSelf({ graphs }: Analysis): Set<string> {
  const callees = new Map<string, string[]>();
  const callers = new Map<string, Set<string>>();
  const fromObjects = new Set<string>();
  const reentering = new Set<string>();
  for (const { ref, byExits } of graphs.values()) {
    const called = byExits
      .filter(({ declaration }) => declaration!.refersTo === "function")
      .map(({ of }) => of);
    if (ref.kind === "object") for (const name of called) fromObjects.add(name);
    if (ref.kind !== "function") continue;
    callees.set(ref.name, called);
    for (const name of called) callers.set(name, (callers.get(name) ?? new Set<string>()).add(ref.name));
    if (byExits.some(({ declaration }) => declaration!.reenters)) reentering.add(ref.name);
  }
  for (const name of fromObjects) for (const callee of callees.get(name)!) fromObjects.add(callee);
  for (const name of reentering) for (const caller of callers.get(name) ?? []) reentering.add(caller);
  return new Set([...fromObjects].filter((name) => reentering.has(name)));
}
