// How runs enter and leave the actions of a selection, and whether one call can do the same.
import { type CheckedNode, type Edge, successors } from "../../../../nodes/compiler/analysis.ts";
import { EditRefused } from "../../edit.ts";
import { reach } from "../pins.ts";
import { pinLabel, titleOf } from "../titles.ts";

export function refuse(reason: string): never {
  throw new EditRefused(`These nodes cannot become a function: ${reason}.`);
}

export interface Flow {
  readonly entry: CheckedNode;
  /** What runs after the selection. */
  readonly after: CheckedNode | undefined;
  /** The exits at which the selection has finished. */
  readonly ends: readonly Edge[];
}

/** The exits after which a node has no more to do. A case with neither a value nor a wire is never taken. */
function finalEdges({ edges, inputs }: CheckedNode): readonly Edge[] {
  const isSpare = ({ exit, to }: Edge): boolean =>
    !to && inputs.some(({ pin, source, value }) => pin.name === exit.name && !source && value === undefined);
  const last = edges.filter((edge) => edge.exit.mode === "last" && !isSpare(edge));
  return last.length > 0 ? last : edges.slice(0, 1);
}

export function flowThrough(actions: ReadonlySet<CheckedNode>): Flow {
  const inside = (edges: readonly Edge[]): CheckedNode[] =>
    edges.flatMap(({ to }) => (to && actions.has(to) ? [to] : []));
  const [entry, second] = [...actions].filter(
    ({ entrances }) => entrances.length === 0 || entrances.some(({ from }) => !actions.has(from)),
  );
  if (!entry) refuse("their exits form a cycle");
  if (second)
    refuse(`a function has one start, and they start at both ${titleOf(entry)} and ${titleOf(second)}`);
  if (reach([entry], ({ edges }) => inside(edges)).size < actions.size) refuse("their exits form a cycle");

  for (const node of reach([entry], ({ edges }) => inside(edges.filter(({ exit }) => exit.mode !== "loop"))))
    if (node.declaration?.leaves === "loop") refuse(`${titleOf(node)} leaves a loop that is not selected`);

  const leaving = [...actions].flatMap(({ edges }) => edges.filter(({ to }) => to && !actions.has(to)));
  const [after, other] = new Set(leaving.map(({ to }) => to!));
  if (after && other)
    refuse(`a call has one exit, and they lead on to both ${titleOf(after)} and ${titleOf(other)}`);

  const early = (node: CheckedNode): Edge[] => node.edges.filter(({ exit }) => exit.mode !== "last");
  const nested = reach(
    [...actions].flatMap((node) => inside(early(node))),
    ({ edges }) => inside(edges),
  );
  for (const edge of leaving) {
    if (nested.has(edge.from) || early(edge.from).includes(edge))
      refuse(`${titleOf(edge.to!)} runs in the middle of them. Select it too`);
  }

  const outer = reach([entry], (node) => inside(finalEdges(node)));
  const ends = [...outer].flatMap(finalEdges).filter(({ to }) => !to || !actions.has(to));
  const stop = after && ends.find(({ to }) => !to);
  if (stop)
    refuse(
      `the run stops at the exit ${pinLabel(stop.exit.name)} of ${titleOf(stop.from)}, but would go on to ${titleOf(after)} after a call`,
    );
  // An end that a loop's body shares would return from the first round.
  return { entry, after, ends: ends.some(({ from }) => nested.has(from)) ? [] : ends };
}

/** Whether `source` has surely given its outputs values in this pass through the selection, by the time of any node or exit. */
export function surelyRunBy(
  source: CheckedNode,
  { entry }: Flow,
  actions: ReadonlySet<CheckedNode>,
): (place: CheckedNode | Edge) => boolean {
  // A loop gives them only as a round begins.
  const loops = source.edges.some(({ exit }) => exit.mode === "loop");
  const passes = ({ from, exit }: Edge): boolean => from !== source || (loops && exit.mode !== "loop");
  const without = reach([entry], ({ edges }) =>
    edges.flatMap((edge) => (passes(edge) && edge.to && actions.has(edge.to) ? [edge.to] : [])),
  );
  return (place) => ("exit" in place ? !(without.has(place.from) && passes(place)) : !without.has(place));
}

export function nodesAfter({ after }: Flow): Set<CheckedNode> {
  return reach(after ? [after] : [], successors);
}
