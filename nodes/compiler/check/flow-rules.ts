import { channelOf, type CheckedGraph, type CheckedNode, successors } from "../analysis.ts";

/** Whether the node itself can wait, in its own code or in the function that it calls. */
export function waits(node: CheckedNode, waitingFunctions: ReadonlySet<string>): boolean {
  const { declaration } = node;
  return declaration?.waits === true || (declaration?.calls === true && waitingFunctions.has(node.of));
}

/** The functions that hold a wait, and those that call them. */
export function findWaitingFunctions(graphs: Iterable<CheckedGraph>): Set<string> {
  const waiting = new Set<string>();
  const callers = new Map<string, Set<string>>();
  for (const { ref, byExits } of graphs) {
    if (ref.kind !== "function") continue;
    for (const { declaration, of } of byExits) {
      if (declaration?.waits) waiting.add(ref.name);
      if (declaration?.calls) callers.set(of, (callers.get(of) ?? new Set<string>()).add(ref.name));
    }
  }
  for (const name of waiting) for (const caller of callers.get(name) ?? []) waiting.add(caller);
  return waiting;
}

function reachedFrom(starts: CheckedNode[], follow: (node: CheckedNode) => CheckedNode[]): Set<CheckedNode> {
  const reached = new Set(starts);
  for (const node of reached) for (const next of follow(node)) reached.add(next);
  return reached;
}

/** Checks where Break and waits may stand, and that a function has one start. */
export function checkFlow({ ref, byExits }: CheckedGraph, waitingFunctions: ReadonlySet<string>): void {
  const events = byExits.filter(({ kind, isGuessed }) => kind === "event" && !isGuessed);
  if (ref.kind === "function") {
    for (const extra of events.slice(1)) {
      extra.report({
        code: "two-starts",
        message: `the function already starts at ${events[0]!.id}`,
        remedy: "Delete one.",
      });
    }
  }

  if (byExits.some(({ declaration }) => declaration?.leaves === "loop")) {
    const exceptBodies = ({ edges }: CheckedNode): CheckedNode[] =>
      edges.flatMap(({ exit, to }) => (to && exit.mode !== "loop" ? [to] : []));
    for (const node of reachedFrom(events, exceptBodies)) {
      if (node.declaration?.leaves !== "loop") continue;
      const remedy = "Lead to it only from the body of a loop in the same graph.";
      node.report({ code: "break-outside-loop", message: "it can be reached outside any loop", remedy });
    }
  }

  for (const node of reachedFrom(
    events.filter((event) => channelOf(event) === "Draw"),
    successors,
  )) {
    if (!waits(node, waitingFunctions)) continue;
    const subject = node.declaration?.calls ? `its function ${JSON.stringify(node.of)} can wait` : "it waits";
    const remedy = "Drawing must finish within its frame: wait under another event, and draw the result.";
    node.report({ code: "wait-in-draw", message: `${subject}, and OnDraw leads to it`, remedy });
  }
}
