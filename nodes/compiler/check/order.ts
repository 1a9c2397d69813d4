import { type CheckedGraph, type CheckedNode, successors } from "../analysis.ts";

const MAX_NAMED_IN_CYCLE = 50;

interface Visit {
  readonly node: CheckedNode;
  readonly after: readonly CheckedNode[];
  readonly number: number;
  /** The lowest number on the stack that it reaches. */
  low: number;
  next: number;
  isOpen: boolean;
}

/**
 * The nodes reached from `roots`, each after all those that `follow` leads to from it. This is Tarjan's
 * algorithm, with a stack of its own so that a chain may be of any length.
 */
function sortAfter(
  roots: Iterable<CheckedNode>,
  follow: (node: CheckedNode) => CheckedNode[],
  onCycle: (members: CheckedNode[]) => void,
): CheckedNode[] {
  const sorted: CheckedNode[] = [];
  const visits = new Map<CheckedNode, Visit>();
  const open: Visit[] = [];
  const path: Visit[] = [];
  const enter = (node: CheckedNode): void => {
    const visit = { node, after: follow(node), number: visits.size, low: visits.size, next: 0, isOpen: true };
    visits.set(node, visit);
    open.push(visit);
    path.push(visit);
  };
  const close = (visit: Visit): void => {
    const members = open.splice(open.lastIndexOf(visit));
    if (members.length > 1 || visit.after.includes(visit.node)) onCycle(members.map(({ node }) => node));
    for (const member of members) {
      member.isOpen = false;
      sorted.push(member.node);
    }
  };

  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const node = visit.after[visit.next++];
      if (node) {
        const known = visits.get(node);
        if (!known) enter(node);
        else if (known.isOpen) visit.low = Math.min(visit.low, known.number);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, visit.low);
      if (visit.low === visit.number) close(visit);
    }
  }
  return sorted;
}

function reportCycle(what: string, remedy: string): (members: CheckedNode[]) => void {
  return (members) => {
    const ids = members.slice(0, MAX_NAMED_IN_CYCLE).map(({ id }) => id);
    const more = members.length > ids.length ? ` and ${members.length - ids.length} more` : "";
    members[0]!.report({
      code: "cycle",
      message: `${what} form a cycle through ${ids.join(", ")}${more}`,
      remedy,
    });
  };
}

function sources(node: CheckedNode): CheckedNode[] {
  const nodes: CheckedNode[] = [];
  for (const { source } of node.inputs) if (source) nodes.push(source.node);
  return nodes;
}

/** Sorts a graph's nodes along its wires and along its exits, reports cycles, and marks what can run. */
export function order(nodes: ReadonlyMap<string, CheckedNode>): Pick<CheckedGraph, "byWires" | "byExits"> {
  // By id, so that nothing compiled depends on the order of the file's lines.
  const all = [...nodes.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  const byWires = sortAfter(all, sources, reportCycle("wires", "Keep the value in a variable instead."));

  const running = all.filter(({ kind }) => kind !== "pure").reverse();
  const lastExitFirst = (node: CheckedNode): CheckedNode[] => successors(node).reverse();
  const onCycle = reportCycle("exits", "To repeat something, use ForLoop, While or Every.");
  const byExits = sortAfter(running, lastExitFirst, onCycle).reverse();

  // An unknown node that nothing leads to may well be an event, and what follows it is then no mistake.
  const starts = (node: CheckedNode): boolean =>
    node.kind === "event" || (!node.declaration && node.kind !== "pure" && node.entrances.length === 0);
  const reached = all.filter(starts);
  for (const node of reached) node.isReachable = true;
  for (const node of reached) {
    for (const next of [...successors(node), ...sources(node).filter(({ kind }) => kind === "pure")]) {
      if (!next.isReachable) reached.push(next);
      next.isReachable = true;
    }
  }
  return { byWires, byExits: byExits.filter(({ isReachable }) => isReachable) };
}
