// Warnings about when nodes run: never, or too late for those that read them.
import { channelOf, type CheckedGraph, type CheckedNode, type Input, successors } from "../analysis.ts";
import { Dominators, type Point } from "../dominators.ts";
import { waits } from "./flow-rules.ts";

/** One warning for each loose chain or unused calculation, on its head, rather than one for every node in it. */
function warnOfUnreachable(node: CheckedNode): void {
  if (node.isReachable || node.isGuessed) return;
  if (node.kind !== "pure" && node.entrances.length === 0) {
    const message = `nothing leads to it, so it never runs${successors(node).length > 0 ? ", nor what follows it" : ""}`;
    node.report({
      severity: "warning",
      code: "unreachable",
      message,
      remedy: "Wire the arrow on its left to an event, or to the node that it should follow.",
    });
  } else if (node.kind === "pure" && node.outputs.every(({ readers }) => readers.length === 0)) {
    const message = "nothing reads it, so it is never computed";
    node.report({
      severity: "warning",
      code: "unreachable",
      message,
      remedy: "Wire its output, or delete it.",
    });
  }
}

/** The nodes that a run may get to in a later frame than the one it started in. */
function findAfterWaits({ byExits }: CheckedGraph, waitingFunctions: ReadonlySet<string>): Set<CheckedNode> {
  const leadsToWait = new Set<CheckedNode>();
  for (const node of byExits.toReversed()) {
    if (waits(node, waitingFunctions) || successors(node).some((next) => leadsToWait.has(next)))
      leadsToWait.add(node);
  }
  const afterWaits = new Set<CheckedNode>();
  for (const node of byExits) {
    const holdsWait = node.edges.some(({ exit, to }) => exit.mode !== "last" && to && leadsToWait.has(to));
    if (!holdsWait && !afterWaits.has(node) && !waits(node, waitingFunctions)) continue;
    for (const next of successors(node)) afterWaits.add(next);
  }
  return afterWaits;
}

/** Whether `event` first fires only once OnStart's node `start` has had its turn. */
function firesAfter(event: CheckedNode, start: CheckedNode): boolean {
  const channel = channelOf(event);
  if (channel === "Start") return event.id > start.id;
  return channel === "Tick" || channel === "Draw" || event.declaration?.trigger?.isInput === true;
}

export function warnOfTiming(graph: CheckedGraph, waitingFunctions: ReadonlySet<string>): void {
  const dominators = new Dominators(graph);
  const afterWaits = findAfterWaits(graph, waitingFunctions);

  const isTooEarly = (reader: CheckedNode, producing: Point): boolean => {
    const reading = dominators.at(reader)!;
    // A loop's condition may well read what its own rounds produce.
    if (dominators.dominates(reading, producing))
      return !reader.edges.some(({ exit }) => exit.mode === "loop");
    if (!reading.event || !producing.event || channelOf(reading.event) !== "Start") return false;
    return (
      !afterWaits.has(reader) &&
      !waits(reader, waitingFunctions) &&
      firesAfter(producing.event, reading.event)
    );
  };
  const warnIfEarly = ({ node, pin, source }: Input): void => {
    if (!source || source.node.kind === "pure" || source.node.isGuessed) return;
    const producing = dominators.producing(source);
    const reader = dominators.soleReader(node);
    if (producing && !(reader && reader !== source.node && isTooEarly(reader, producing))) return;
    const when = producing ? "before that node can have run" : "of a node that never runs";
    node.report({
      severity: "warning",
      code: "read-too-early",
      pin: pin.name,
      message: `it reads ${source.node.id}.${source.pin.name} ${when}, and gets ${source.type === "handle" ? "none" : "zero"}`,
      remedy: `Make ${source.node.id} run first.`,
    });
  };

  for (const node of graph.nodes.values()) {
    warnOfUnreachable(node);
    if (node.isReachable) node.inputs.forEach(warnIfEarly);
  }
}
