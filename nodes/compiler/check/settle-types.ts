// Decides what `T`, `N` and `any` are on one node. The nodes that it is wired to must be settled already.
import { entriesOf, isJsonArray, isJsonObject, type Json } from "../../graph/json.ts";
import { commonType, literalFits, naturalType } from "../../graph/literal.ts";
import {
  isList,
  isVector,
  itemType,
  matchPattern,
  type PinType,
  substitute,
  type TypeVariable,
  typeVariableOf,
} from "../../graph/types.ts";
import type { CheckedNode, Input } from "../analysis.ts";

/** The type on an input's wire, if that is known. */
export function wiredType({ source }: Input): PinType | undefined {
  return source && !source.node.isGuessed && !typeVariableOf(source.type) ? source.type : undefined;
}

function holdsNumber(input: Input): boolean {
  return input.source
    ? wiredType(input) === "number"
    : typeof (input.value ?? input.pin.default) === "number";
}

function fromWires(inputs: readonly Input[]): PinType | undefined {
  let bare: PinType | undefined;
  for (const input of inputs) {
    const type = wiredType(input);
    const match = type && matchPattern(input.pin.type, type);
    if (!match || (input.pin.orNumber && match === "number")) continue;
    // A container decides over an item, so that a List<any> takes a number.
    if (itemType(input.pin.type)) return match;
    bare ??= match;
  }
  return bare;
}

/** The parts of a literal that stand where the pattern has its variable. */
function leavesOf(json: Json, pattern: PinType): readonly Json[] {
  const item = itemType(pattern);
  if (!item) return [json];
  const items = isJsonArray(json) ? json : isJsonObject(json) ? entriesOf(json).map(([, each]) => each) : [];
  return items.flatMap((each) => leavesOf(each, item));
}

/** How many generic nodes further on a type is looked for. */
const MAX_LOOKAHEAD = 32;

function inputsWith(node: CheckedNode, variable: TypeVariable): Input[] {
  return node.inputs.filter(({ pin }) => typeVariableOf(pin.type) === variable);
}

/** The type of an input that is not settled yet, as far as its node's other wires decide it. */
function wantedBy({ node, pin }: Input, budget: { left: number }): PinType {
  const variable = typeVariableOf(pin.type);
  if (!variable || pin.orNumber || budget.left-- <= 0) return pin.type;
  const wired = fromWires(inputsWith(node, variable));
  if (wired) return substitute(pin.type, wired);
  for (const output of node.outputs) {
    if (typeVariableOf(output.pin.type) !== variable) continue;
    for (const reader of output.readers.slice(0, budget.left)) {
      const match = matchClosed(output.pin.type, wantedBy(reader, budget));
      if (match) return substitute(pin.type, match);
    }
  }
  return pin.type;
}

/** `matchPattern`, unless the type leaves the choice open itself. */
function matchClosed(pattern: PinType, type: PinType): PinType | undefined {
  return type === "any" || typeVariableOf(type) ? undefined : matchPattern(pattern, type);
}

/** What the wires out of a node ask for, if its literals can be read that way. */
function fromReaders(
  node: CheckedNode,
  variable: TypeVariable,
  literals: readonly Json[],
): PinType | undefined {
  for (const { pin, readers } of node.outputs) {
    if (typeVariableOf(pin.type) !== variable) continue;
    for (const reader of readers) {
      const wanted = wantedBy(reader, { left: MAX_LOOKAHEAD });
      const isOpenList = isList(wanted) && typeVariableOf(wanted) && literals.every(isJsonArray);
      const match = matchClosed(
        pin.type,
        isOpenList ? substitute(wanted, commonType(literals.flat())) : wanted,
      );
      if (match && literals.every((literal) => literalFits(literal, match))) return match;
    }
  }
  return undefined;
}

function bindingOf(node: CheckedNode, variable: TypeVariable): PinType {
  const inputs = inputsWith(node, variable);
  const wired = fromWires(inputs);
  if (wired) return wired;
  const literals = inputs.flatMap(({ source, value, pin }) =>
    source || value === undefined ? [] : leavesOf(value, pin.type),
  );
  const asked = inputs.some(wiredType) ? undefined : fromReaders(node, variable, literals);
  if (asked) return asked;
  return variable === "N" ? (literals.map(naturalType).find(isVector) ?? "number") : commonType(literals);
}

export function settleTypes(node: CheckedNode): void {
  const bindings: Partial<Record<TypeVariable, PinType>> = {};
  const settle = (pattern: PinType): PinType => {
    const variable = typeVariableOf(pattern);
    return variable ? substitute(pattern, (bindings[variable] ??= bindingOf(node, variable))) : pattern;
  };

  for (const input of node.inputs) {
    const { pin, source, value } = input;
    input.type = pin.orNumber && holdsNumber(input) ? "number" : settle(pin.type);
    if (input.type !== "any") continue;
    const literal = value !== undefined ? value : pin.default;
    if (source) input.type = wiredType(input) ?? "any";
    else input.type = literal === undefined ? "string" : naturalType(literal);
  }
  for (const output of node.outputs) output.type = settle(output.pin.type);

  const { inferOutputs, validate } = node.declaration ?? {};
  if (node.isGuessed || (!inferOutputs && !validate)) return;
  // `T` tells the declaration that a type is unknown for a reason that is reported elsewhere.
  const types = new Map(
    node.inputs.map((input) => [input.pin.name, input.source && !wiredType(input) ? "T" : input.type]),
  );
  const inferred = inferOutputs?.(types, node) ?? {};
  for (const output of node.outputs) {
    if (Object.hasOwn(inferred, output.pin.name)) output.type = inferred[output.pin.name]!;
  }
  validate?.(node, types);
}
