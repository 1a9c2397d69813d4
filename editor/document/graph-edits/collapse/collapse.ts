import { type CheckedNode, meansSelf, type Output } from "../../../../nodes/compiler/analysis.ts";
import { isError } from "../../../../nodes/graph/diagnostic.ts";
import {
  EMPTY,
  type FunctionDefinition,
  type GraphNode,
  type Parameter,
} from "../../../../nodes/graph/document.ts";
import { withEntry } from "../../edit.ts";
import { withTitles } from "../../problem-titles.ts";
import type { Change } from "../change.ts";
import { Draft } from "../draft.ts";
import { freeName, newId } from "../ids.ts";
import { boundsOf, dropToClear } from "../layout/box.ts";
import { shapeOf } from "../layout/node-shape.ts";
import { nodeBoxes, positionsOf } from "../layout/positions.ts";
import { nodeOf, type Scope, scopeAfter } from "../scope.ts";
import { nodeFromSeed } from "../seed.ts";
import { type Boundary, boundaryOf } from "./boundary.ts";
import { refuse } from "./flow.ts";

type Names = ReadonlyMap<Output, string>;

function wireTo({ node, pin }: Output): string {
  return `${node.id}.${pin.name}`;
}

/** A parameter is named after its variable, its output or, where that says nothing, the input that reads it. */
function namesFor(outputs: readonly Output[], taken: Set<string>): Names {
  return new Map(
    outputs.map((output) => {
      const { node, pin, readers } = output;
      const reader = pin.name === "result" && readers[0]?.pin.name;
      const wanted =
        node.declaration?.refersTo === "variable" ? node.of : reader && reader.length > 1 ? reader : pin.name;
      const name = freeName(wanted, taken);
      taken.add(name);
      return [output, name];
    }),
  );
}

function parameters(names: Names): Parameter[] {
  return [...names].map(([{ type }, name]) => ({ name, type, extra: {} }));
}

function define(
  { flow, inside }: Boundary,
  inputs: Names,
  outputs: Names,
  self: string | undefined,
): FunctionDefinition {
  const nodes = new Map<string, GraphNode>([...inside].map(({ id, node }) => [id, node]));
  const [start, end] = [newId("FunctionStart", nodes), newId("Return", nodes)];
  const returns = !flow || outputs.size > 0 || flow.after !== undefined;
  for (const node of inside) {
    const [wires, next] = [new Map(node.node.wires), new Map(node.node.next)];
    for (const input of node.inputs) {
      const name = meansSelf(input) ? self : input.source && inputs.get(input.source);
      if (name !== undefined) wires.set(input.pin.name, `${start}.${name}`);
    }
    for (const edge of node.edges) if (returns && flow?.ends.includes(edge)) next.set(edge.exit.name, end);
    nodes.set(node.id, { ...node.node, wires, next });
  }
  nodes.set(start, {
    ...nodeFromSeed({ type: "FunctionStart" }),
    next: new Map([["then", flow?.entry.id ?? end]]),
  });
  if (returns)
    nodes.set(end, {
      ...nodeFromSeed({ type: "Return" }),
      wires: new Map([...outputs].map(([output, name]) => [name, wireTo(output)])),
    });
  return {
    pure: !flow,
    inputs: [
      ...(self === undefined ? [] : [{ name: self, type: "handle", extra: {} }]),
      ...parameters(inputs),
    ],
    outputs: parameters(outputs),
    variables: EMPTY,
    nodes,
    layout: EMPTY,
    notes: EMPTY,
    extra: {},
  };
}

function countErrors({ analysis }: Scope): number {
  return analysis.diagnostics.filter(isError).length;
}

/** Replaces nodes with a call of a new function that does the same, or refuses and says what would differ. */
export function collapse(scope: Scope, ids: ReadonlySet<string>, wanted = "NewFunction"): Change {
  if (ids.size === 0) refuse("nothing is selected");
  const boundary = boundaryOf(new Set([...ids].map((id) => nodeOf(scope, id))));
  const { flow, inside, removed } = boundary;
  const self = [...inside].some(({ inputs }) => inputs.some(meansSelf)) ? "self" : undefined;
  const inputs = namesFor(boundary.inputs, new Set(self ? [self] : []));
  const outputs = namesFor(boundary.outputs, new Set());
  const name = freeName(wanted, scope.document.functions);

  const draft = new Draft(scope);
  const { functions } = scope.document;
  draft.document = {
    ...scope.document,
    functions: withEntry(functions, name, define(boundary, inputs, outputs, self)),
  };
  const boxes = nodeBoxes(scope);
  const anchors: readonly CheckedNode[] = flow ? [flow.entry] : boundary.outputs.map(({ node }) => node);
  const { x, y } = boundsOf(anchors.map(({ id }) => boxes.get(id)!))!;
  const call = draft.add(nodeFromSeed({ type: "Call", of: name }), [x, y]);
  for (const [output, pin] of inputs) draft.setWire(call, pin, wireTo(output));
  if (self)
    draft.setWire(call, self, `${draft.add(nodeFromSeed({ type: "Self" }), [x - 104, y + 32])}.object`);
  for (const [{ readers }, output] of outputs)
    for (const { node, pin } of readers)
      if (!removed.has(node)) draft.setWire(node.id, pin.name, `${call}.${output}`);
  for (const { from, exit } of flow?.entry.entrances ?? []) draft.setNext(from.id, exit.name, call);
  draft.setNext(call, "then", flow?.after?.id);
  for (const { id } of removed) draft.remove(id);

  const after = scopeAfter(scope, draft.done());
  if (countErrors(after) > countErrors(scope)) {
    const known = new Set(withTitles(scope.analysis).diagnostics.map(({ message }) => message));
    const errors = withTitles(after.analysis).diagnostics.filter(isError);
    refuse(
      `that would leave an error, “${(errors.find(({ message }) => !known.has(message)) ?? errors[0]!).message}”`,
    );
  }

  const placed = new Draft(after);
  const others = [...nodeBoxes(after)].filter(([id]) => id !== call).map(([, box]) => box);
  const { width, height } = shapeOf(nodeOf(after, call));
  placed.place(call, [x, y + dropToClear({ x, y, width, height }, others)]);
  const layout = positionsOf({ ...after, graph: { kind: "function", name } });
  const definition = { ...after.document.functions.get(name)!, layout };
  placed.document = { ...after.document, functions: withEntry(after.document.functions, name, definition) };
  return placed.done({ nodes: new Set([call]) });
}
