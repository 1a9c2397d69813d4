import type { Library } from "../../nodes/declaration/node.ts";
import {
  EMPTY,
  EMPTY_GRAPH,
  type FunctionDefinition,
  type GraphDocument,
  NO_PAYLOAD,
  type Variable,
} from "../../nodes/graph/document.ts";
import type { Json } from "../../nodes/graph/json.ts";
import { literalFits } from "../../nodes/graph/literal.ts";
import type { PinType } from "../../nodes/graph/types.ts";
import { PAYLOAD } from "../../nodes/library/language/signals.ts";
import { type Definition, type Group, namesIn, slotsOf, withSlots } from "./definitions.ts";
import { type Edit, withEntry } from "./edit.ts";
import { freeName, newId } from "./graph-edits/ids.ts";
import { nodeFromSeed } from "./graph-edits/seed.ts";
import { followPin, mapItems, rewriteNodes, sitePins } from "./rewrite-nodes.ts";

const FIRST_NAMES = {
  variable: "value",
  local: "local",
  signal: "signal",
  input: "input",
  output: "result",
  field: "field",
  function: "NewFunction",
  object: "NewObject",
};

/** A name for a new definition that nothing in its group has, and that hides no variable. */
export function unusedDefinition(document: GraphDocument, group: Group): Definition {
  const hidden = group.kind === "local" ? document.variables : EMPTY;
  return { ...group, name: freeName(FIRST_NAMES[group.kind], new Set(namesIn(document, group)), hidden) };
}

function newFunction(): FunctionDefinition {
  const [start, end] = [newId("FunctionStart", EMPTY), newId("Return", EMPTY)];
  return {
    pure: false,
    inputs: [],
    outputs: [],
    variables: EMPTY,
    extra: {},
    notes: EMPTY,
    nodes: new Map([
      [start, { ...nodeFromSeed({ type: "FunctionStart" }), next: new Map([["then", end]]) }],
      [end, nodeFromSeed({ type: "Return" })],
    ]),
    layout: new Map([
      [start, [0, 0]],
      [end, [400, 0]],
    ]),
  };
}

export function addDefinition(definition: Definition): Edit {
  const { kind, name } = definition;
  return (document) => {
    if (kind === "function")
      return { ...document, functions: withEntry(document.functions, name, newFunction()) };
    if (kind === "object") {
      return {
        ...document,
        objects: withEntry(document.objects, name, { ...EMPTY_GRAPH, fields: EMPTY, extra: {} }),
      };
    }
    return withSlots(document, definition, [
      ...slotsOf(document, definition),
      [name, { type: kind === "signal" ? NO_PAYLOAD : "number", extra: {} }],
    ]);
  };
}

/** The nodes that name it stay, and show as problems. Values and wires on a pin that goes, go with it. */
export function removeDefinition(library: Library, definition: Definition): Edit {
  const { kind, name } = definition;
  return (document) => {
    if (kind === "function")
      return { ...document, functions: withEntry(document.functions, name, undefined) };
    if (kind === "object") return { ...document, objects: withEntry(document.objects, name, undefined) };
    const without = withSlots(
      document,
      definition,
      slotsOf(document, definition).filter(([each]) => each !== name),
    );
    const isPin = kind === "input" || kind === "output" || kind === "field";
    return isPin ? followPin(document, without, library, name, undefined) : without;
  };
}

function changeSlot(definition: Definition, change: (slot: Variable) => Variable): Edit {
  return (document) =>
    withSlots(
      document,
      definition,
      slotsOf(document, definition).map(([name, slot]) => [
        name,
        name === definition.name ? change(slot) : slot,
      ]),
    );
}

export function setSlotValue(definition: Definition, value: Json | undefined): Edit {
  return changeSlot(definition, (slot) => ({ ...slot, value }));
}

/** The value stays if it fits the new type. */
export function setSlotType(definition: Definition, type: PinType): Edit {
  return changeSlot(definition, ({ value, ...slot }) => ({
    ...slot,
    type,
    value: value !== undefined && literalFits(value, type) ? value : undefined,
  }));
}

/** Makes a signal carry nothing. The values and wires on its Payload pins go with them. */
export function removePayload(library: Library, signal: Definition): Edit {
  const empty = changeSlot(signal, ({ extra }) => ({ type: NO_PAYLOAD, extra }));
  return (document) => followPin(document, empty(document), library, PAYLOAD, undefined);
}

/** The same list if the item would leave it. */
export function moved<Item>(items: readonly Item[], from: number, by: number): readonly Item[] {
  const to = from + by;
  return from in items && to in items ? items.toSpliced(from, 1).toSpliced(to, 0, items[from]!) : items;
}

/** Moves an input or output up or down. Wires name their pins, so they stay. */
export function moveParameter(definition: Definition, by: number): Edit {
  return (document) => {
    const slots = slotsOf(document, definition);
    const reordered = moved(
      slots,
      slots.findIndex(([name]) => name === definition.name),
      by,
    );
    return reordered === slots ? document : withSlots(document, definition, reordered);
  };
}

/** The calls of a pure function have no exits, so the chains that they stood in close over them. */
export function setPure(library: Library, name: string, pure: boolean): Edit {
  return (before) => {
    const func = { ...before.functions.get(name)!, pure };
    const document = { ...before, functions: withEntry(before.functions, name, func) };
    return rewriteNodes(document, (node, id, graph, { nodes }) => {
      const isPureCall = (each: string): boolean =>
        nodes.get(each)?.of === name && sitePins(document, library, graph, each).kind === "pure";
      if (isPureCall(id)) return { ...node, next: EMPTY };
      const next = mapItems(node.next, (first) => {
        const passed = new Set<string>();
        let target: string | undefined = first;
        while (target !== undefined && isPureCall(target) && !passed.has(target)) {
          passed.add(target);
          target = nodes.get(target)!.next.get("then");
        }
        return target;
      });
      return next === node.next ? node : { ...node, next };
    });
  };
}
