// Which pins may be wired together, and why not.
import { type CheckedNode, type Input, type Output, successors } from "../../../nodes/compiler/analysis.ts";
import type { Role } from "../../../nodes/declaration/pin.ts";
import { canWire, isVector, leafType, type PinType, typeVariableOf } from "../../../nodes/graph/types.ts";
import { describeKinds } from "../../../runtime/core/handle.ts";
import { isReroute } from "./layout/node-shape.ts";
import {
  hasEntrance,
  inputOf,
  isFlow,
  OPPOSITE,
  outputOf,
  type PinRef,
  pinsOn,
  predecessors,
  reach,
  readersOf,
  sourcesOf,
} from "./pins.ts";
import { pinLabel, titleOf, typeLabel } from "./titles.ts";

const CONVERTERS: Readonly<Record<string, string>> = {
  "number to Vector2": "Make Vector2",
  "Vector2 to number": "Split Vector2",
  "number to boolean": "Greater",
  "boolean to number": "Select",
};

const FORMULA_TYPES: readonly PinType[] = ["number", "boolean", "Vector2", "Vector3"];

/** What an input could take, given the wires on the node's other pins. */
function takenBy(input: Input, offered: PinType): PinType {
  const { pin, node, type } = input;
  if (node.isGuessed) return "any";
  const variable = typeVariableOf(pin.type);
  if (!variable) return pin.type;
  if (pin.orNumber && offered === "number") return offered;
  const decider = node.inputs.find(
    (other) =>
      other !== input &&
      other.source &&
      typeVariableOf(other.pin.type) === variable &&
      !(other.pin.orNumber && other.type === "number"),
  );
  if (!decider) return pin.type;
  return pin.orNumber && isVector(decider.type) ? decider.type : type;
}

/** What an output gives, or its pattern while nothing on the node has decided that. */
function givenBy({ node, pin, type }: Output): PinType {
  if (node.isGuessed && !node.declaration) return "T";
  const variable = typeVariableOf(pin.type);
  const isDecided = node.inputs.some(
    (input) => typeVariableOf(input.pin.type) === variable && (input.source || input.value !== undefined),
  );
  return variable && !isDecided ? pin.type : type;
}

/** A formula's type follows from its inputs, so it can still become another while one of them is blank. */
function mayBecome({ node }: Output, type: PinType): boolean {
  const isFormula = node.inputs.some(({ pin }) => pin.control === "formula");
  const isOpen = node.inputs.some(({ pin, source, value }) => !pin.fixed && !source && value === undefined);
  return isFormula && isOpen && FORMULA_TYPES.some((each) => canWire(each, type));
}

/** What an output's handles are, as far as reroutes let that be seen. */
export function roleOf(output: Output): Role | undefined {
  const passed = reach([output], ({ node }) =>
    isReroute(node) && node.inputs[0]?.source ? [node.inputs[0].source] : [],
  );
  return [...passed].at(-1)!.pin.role;
}

function whyNotData(output: Output, input: Input): string | undefined {
  const name = pinLabel(input.pin.name);
  if (input.pin.fixed) return `${name} takes a typed value, not a wire.`;
  const from = givenBy(output);
  const to = takenBy(input, from);
  const role = roleOf(output);
  if (!canWire(from, to) && !mayBecome(output, to)) {
    const converter = to === "string" ? "Concat" : CONVERTERS[`${from} to ${to}`];
    const remedy = converter ? ` Put a ${converter} between them.` : "";
    return `${name} takes ${typeLabel(to, input.pin)}, not ${typeLabel(from, { role })}.${remedy}`;
  }
  const needed = input.pin.role?.kinds;
  if (!role || !needed || role.kinds.some((kind) => needed.includes(kind))) return undefined;
  return `${name} takes ${describeKinds(needed)}, not ${describeKinds(role.kinds)}.`;
}

/** Judges the pins that a wire from one pin could go to. */
export class WireRules {
  readonly node: CheckedNode;
  readonly pin: PinRef;
  #cyclic: ReadonlySet<CheckedNode> | undefined;

  constructor(node: CheckedNode, pin: PinRef) {
    this.node = node;
    this.pin = pin;
  }

  /** A sentence, or undefined if the wire may be made. */
  whyNot(other: CheckedNode, pin: PinRef): string | undefined {
    const { side } = this.pin;
    if (other === this.node) return "A node cannot be wired to itself.";
    if (isFlow(side) !== isFlow(pin.side)) return "Arrows say what runs next, and join only other arrows.";
    if (side === pin.side)
      return `Both are ${side}s. A wire goes from the right of one node to the left of another.`;
    const ends = this.#ends(other, pin);
    const reason = ends && whyNotData(...ends);
    if (reason) return reason;
    const follow = { exit: predecessors, entrance: successors, output: sourcesOf, input: readersOf }[side];
    if (!(this.#cyclic ??= reach([this.node], follow)).has(other)) return undefined;
    return `That would make a cycle. ${isFlow(side) ? "To repeat something, use a loop node." : "Keep the value in a variable instead."}`;
  }

  /** How well a pin suits the wire: from 0, for one that only takes anything, to 1. */
  fit(other: CheckedNode, pin: PinRef): number {
    const ends = this.#ends(other, pin);
    if (!ends) return 1;
    const [output, input] = ends;
    const theirs = (pin.side === "input" ? input : output).pin;
    const [given, needed] = [roleOf(output)?.kinds, input.pin.role?.kinds];
    const leaf = leafType(theirs.type);
    let fit = leaf === "any" || theirs.type === "T" ? 0.2 : leaf === "N" || leaf === "T" ? 0.7 : 0.6;
    if (given && needed) fit += 0.3 / Math.sqrt(Math.max(given.length, needed.length));
    if (output.pin.name === input.pin.name) fit += 0.1;
    return theirs.folded ? fit / 4 : fit;
  }

  /** The pin of a node that the wire should go to if none is aimed at. A free one is better than a taken one. */
  bestOn(other: CheckedNode): PinRef | undefined {
    let [best, most]: [PinRef | undefined, number] = [undefined, -Infinity];
    for (const pin of pinsOn(other, OPPOSITE[this.pin.side])) {
      if (this.whyNot(other, pin)) continue;
      const isTaken =
        pin.side === "exit"
          ? other.node.next.has(pin.name)
          : pin.side === "input" && other.node.wires.has(pin.name);
      const score = this.fit(other, pin) - Number(isTaken);
      if (score > most) [best, most] = [pin, score];
    }
    return best;
  }

  /** Why a node has no pin for the wire. */
  whyNone(other: CheckedNode): string {
    const side = OPPOSITE[this.pin.side];
    const [first] = pinsOn(other, side);
    if (first) return this.whyNot(other, first) ?? "";
    const title = titleOf(other);
    if (side !== "entrance" || hasEntrance(other)) return `${title} has no ${side}s.`;
    return other.kind === "event"
      ? `${title} is an event: it only starts runs.`
      : `${title} is computed when needed. Wire its output instead.`;
  }

  #ends(other: CheckedNode, pin: PinRef): [Output, Input] | undefined {
    if (isFlow(pin.side)) return undefined;
    return pin.side === "input"
      ? [outputOf(this.node, this.pin.name)!, inputOf(other, pin.name)!]
      : [outputOf(other, pin.name)!, inputOf(this.node, this.pin.name)!];
  }
}
