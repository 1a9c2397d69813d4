// Decides which nodes go into the function, and which wires become its inputs and outputs.
import { type CheckedNode, type Input, type Output } from "../../../../nodes/compiler/analysis.ts";
import { localsOf } from "../../../../nodes/graph/references.ts";
import { predecessors, reach, readersOf, sourcesOf } from "../pins.ts";
import { pinLabel, titleOf } from "../titles.ts";
import { type Flow, flowThrough, nodesAfter, refuse, surelyRunBy } from "./flow.ts";

export interface Boundary {
  /** Undefined for a selection of pure nodes, which becomes a pure function. */
  readonly flow: Flow | undefined;
  /** What the function holds. */
  readonly inside: ReadonlySet<CheckedNode>;
  /** What the graph loses. A pure node that is also needed outside is in both. */
  readonly removed: ReadonlySet<CheckedNode>;
  readonly inputs: readonly Output[];
  readonly outputs: readonly Output[];
}

const isPure = ({ kind }: CheckedNode): boolean => kind === "pure";

function isLocalVariable({ declaration, document, graph, of }: CheckedNode): boolean {
  return declaration?.refersTo === "variable" && localsOf(document, graph)?.has(of) === true;
}

/** It has a meaning only in the graph where it stands, so its value must be handed in. */
function isBound(node: CheckedNode): boolean {
  return (
    isLocalVariable(node) ||
    node.declaration?.within !== undefined ||
    (node.graph.kind === "object" && node.declaration?.usesSelf === true)
  );
}

function checkMovable(node: CheckedNode): void {
  const title = titleOf(node);
  if (node.isGuessed) refuse(`${title} has an error`);
  if (node.kind === "event") refuse(`${title} is an event. Leave it out of the selection`);
  if (isLocalVariable(node))
    refuse(`"${node.of}" is a variable of this function only, and would change or be out of reach`);
  if (isBound(node)) refuse(`${title} would not mean the same outside this graph`);
  if (node.declaration?.memory) refuse(`${title} remembers something between runs, which a function forgets`);
}

/** The inputs that are surely computed as soon as some nodes are. */
function eagerInputs(nodes: readonly CheckedNode[]): Set<Input> {
  const eager = ({ inputs }: CheckedNode): Input[] => inputs.filter(({ pin }) => !pin.lazy);
  return reach(nodes.flatMap(eager), ({ source }) =>
    source && isPure(source.node) ? eager(source.node) : [],
  );
}

/** The inputs that are computed as the first action begins, and never again. */
function onlyAtTheStart({ entry }: Flow, actions: ReadonlySet<CheckedNode>): Set<Input> {
  const later = [...actions].flatMap(({ inputs }) =>
    inputs.filter(({ node, pin }) => node !== entry || pin.lazy),
  );
  const again = reach(later, ({ source }) => (source && isPure(source.node) ? source.node.inputs : []));
  return new Set([...eagerInputs([entry])].filter((input) => !again.has(input)));
}

/** The actions that need a pure node. An action is its own. */
function consumersOf(node: CheckedNode, within: (node: CheckedNode) => boolean): CheckedNode[] {
  return [...reach([node], (each) => (isPure(each) ? readersOf(each).filter(within) : []))].filter(
    (each) => !isPure(each),
  );
}

/** Whether other runs can go on while these nodes do. */
function letsOthersRun(nodes: ReadonlySet<CheckedNode>): boolean {
  return [...nodes].some(
    ({ kind, declaration }) =>
      kind !== "pure" && (declaration?.waits || declaration?.calls || declaration?.reenters),
  );
}

/**
 * A call computes its inputs before it starts, while a pure node is computed when it is needed. So a pure
 * source stays outside only if that makes no difference, and otherwise the function gets a copy.
 */
function gather(
  roots: readonly CheckedNode[],
  selected: ReadonlySet<CheckedNode>,
  eager: ReadonlySet<Input>,
): Set<CheckedNode> {
  const isOpen = letsOthersRun(selected);
  const assigned = new Set(
    [...selected]
      .filter((node) => !isPure(node) && node.declaration?.refersTo === "variable")
      .map(({ of }) => of),
  );
  const isSteady = (node: CheckedNode): boolean =>
    node.declaration?.refersTo === "variable"
      ? !assigned.has(node.of) && (!isOpen || isLocalVariable(node))
      : isBound(node) && node.inputs.length === 0;
  const goesIn = (input: Input, source: CheckedNode): boolean =>
    isPure(source) && ((selected.has(source) && !isBound(source)) || !(eager.has(input) || isSteady(source)));
  return reach(roots, ({ inputs }) =>
    inputs.flatMap((input) => (input.source && goesIn(input, input.source.node) ? [input.source.node] : [])),
  );
}

function crossings(inside: ReadonlySet<CheckedNode>): Output[] {
  return [
    ...new Set(
      [...inside].flatMap(({ inputs }) =>
        inputs.flatMap(({ source }) => (source && !inside.has(source.node) ? [source] : [])),
      ),
    ),
  ];
}

/** Of the pure nodes that go in, those that nothing outside still needs, with all the others that go in. */
function removable(inside: ReadonlySet<CheckedNode>, moved: ReadonlySet<CheckedNode>): Set<CheckedNode> {
  const copied = (node: CheckedNode): boolean => inside.has(node) && !moved.has(node);
  const needed = [...inside].filter(
    (node) => copied(node) && readersOf(node).some((reader) => !inside.has(reader)),
  );
  const kept = reach(needed, (node) => sourcesOf(node).filter(copied));
  return new Set([...inside].filter((node) => !kept.has(node)));
}

function pureBoundary(selected: ReadonlySet<CheckedNode>): Boundary {
  const moved = new Set([...selected].filter((node) => !isBound(node)));
  const outputs = [...moved].flatMap((node) => {
    const isLast = readersOf(node).length === 0;
    return node.outputs.filter(({ readers }) => isLast || readers.some((reader) => !moved.has(reader.node)));
  });
  const results = [...new Set(outputs.map(({ node }) => node))];
  if (results.length === 0) refuse("they compute nothing that a function could");
  // A call computes all its outputs together, so one that can fail must not be needed less often than the rest.
  const readers = outputs.flatMap((output) => output.readers.filter((reader) => !moved.has(reader.node)));
  if (
    results.length > 1 &&
    (results.some((node) => readersOf(node).length === 0) ||
      readers.some(({ node, pin }) => pin.lazy || node !== readers[0]!.node))
  )
    refuse(
      `${titleOf(results[0]!)} and ${titleOf(results[1]!)} are needed at different times, and a call would compute both at once`,
    );
  const inside = gather([...moved], selected, eagerInputs(results));
  inside.forEach(checkMovable);
  return { flow: undefined, inside, removed: removable(inside, moved), inputs: crossings(inside), outputs };
}

export function boundaryOf(selected: ReadonlySet<CheckedNode>): Boundary {
  const actions = new Set([...selected].filter((node) => !isPure(node)));
  if (actions.size === 0) return pureBoundary(selected);
  actions.forEach(checkMovable);
  const flow = flowThrough(actions);
  const inside = gather([...actions], selected, onlyAtTheStart(flow, actions));
  inside.forEach(checkMovable);
  const removed = removable(inside, actions);
  const inputs = crossings(inside);
  const isOpen = letsOthersRun(actions);

  // An action's output is that of this run or, failing that, of the latest. A function remembers neither.
  const [earlier, later] = [reach([flow.entry], predecessors), nodesAfter(flow)];
  for (const { node } of inputs)
    if (isOpen && !isPure(node) && !earlier.has(node)) refuse(`${titleOf(node)} can run again while they do`);
  const outputs: Output[] = [];
  for (const action of actions) {
    if (readersOf(action).length === 0) continue;
    const hasRun = surelyRunBy(action, flow, actions);
    for (const output of action.outputs) {
      const stale = (): never =>
        refuse(
          `${pinLabel(output.pin.name)} of ${titleOf(action)} can be read when this run has not made it`,
        );
      const readers = output.readers.map(({ node }) => node);
      const within = readers
        .filter((reader) => inside.has(reader))
        .flatMap((reader) => consumersOf(reader, (each) => inside.has(each)));
      if (!within.every(hasRun)) stale();
      const without = readers.filter((reader) => !removed.has(reader));
      if (without.length === 0) continue;
      const consumers = without.flatMap((reader) => consumersOf(reader, (each) => !removed.has(each)));
      if (
        flow.ends.length === 0 ||
        !flow.ends.every(hasRun) ||
        (isOpen && !consumers.every((each) => later.has(each)))
      )
        stale();
      outputs.push(output);
    }
  }
  if (flow.after && flow.ends.length === 0)
    refuse(`${titleOf(flow.after)} runs in the middle of them. Select it too`);
  return { flow, inside, removed, inputs, outputs };
}
