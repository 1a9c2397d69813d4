// Where everything is on a node. Painting, hit tests and tidying all read this, and it needs no DOM.
import { type CheckedNode, type Input, meansSelf, type Output } from "../../../../nodes/compiler/analysis.ts";
import type { GraphNode } from "../../../../nodes/graph/document.ts";
import type { PinType } from "../../../../nodes/graph/types.ts";
import { hasEntrance, type PinSide } from "../pins.ts";
import { pinLabel, titleOf } from "../titles.ts";
import { snapUp } from "./box.ts";
import { type FieldShape, fieldShape, TEXT_SIZE } from "./field-shape.ts";
import { clipText, textWidth } from "./text-width.ts";

export const HEADER_HEIGHT = 32;
export const ROW_HEIGHT = 24;
export const TITLE_SIZE = 13;
/** From a node's edge to its text. */
export const INSET = 14;
export const FOLD_HEIGHT = 8;

const PADDING = 4;
const MAX_TITLE_WIDTH = 260;
const MAX_LABEL_WIDTH = 140;
const LABEL_GAP = 8;
const BOLD = 1.04;
const REROUTES: ReadonlySet<string> = new Set(["Reroute", "RerouteExit"]);
/** The only output of a node needs no label if it has one of these names. */
const PLAIN_NAMES: ReadonlySet<string> = new Set(["result", "value"]);

export interface PinShape {
  readonly side: PinSide;
  readonly name: string;
  readonly label: string;
  /** Undefined on an exit or an entrance. */
  readonly type: PinType | undefined;
  /** From the node's corner. Pins stand on its left and right edges. */
  readonly x: number;
  readonly y: number;
  readonly isWired: boolean;
  /** It takes no wire, so it has no mark. */
  readonly isFixed?: boolean | undefined;
  readonly field?: FieldShape | undefined;
  readonly fieldX?: number;
  /** Stands in for a wire, as "self" does. */
  readonly hint?: string | undefined;
}

export interface NodeShape {
  /** A pill is a title and one output; a reroute is a dot. */
  readonly form: "card" | "pill" | "reroute";
  readonly title: string;
  readonly width: number;
  readonly height: number;
  /** The entrance and the inputs, then the exits and the outputs. */
  readonly pins: readonly PinShape[];
  /** The handle at the foot that shows or hides rarely used pins. */
  readonly fold: "closed" | "open" | undefined;
}

type Loose = { -readonly [Key in keyof PinShape]: PinShape[Key] };

export function isReroute({ node, isGuessed }: CheckedNode): boolean {
  return REROUTES.has(node.type) && !isGuessed;
}

function isIdle(end: Input | Output): boolean {
  if (!end.pin.folded) return false;
  return "readers" in end
    ? end.readers.length === 0
    : end.value === undefined && !end.node.node.wires.has(end.pin.name);
}

function labelOf(name: string, isVerbatim = false): string {
  return clipText(isVerbatim ? name : pinLabel(name), TEXT_SIZE, MAX_LABEL_WIDTH);
}

function leftPins(node: CheckedNode, isUnfolded: boolean): Loose[] {
  const pins: Loose[] = [];
  // The inputs of a formula are spelt as they are in it.
  const isFormula = node.inputs.some(({ pin }) => pin.control === "formula");
  if (hasEntrance(node))
    pins.push({
      side: "entrance",
      name: "",
      label: "",
      type: undefined,
      x: 0,
      y: 0,
      isWired: node.entrances.length > 0,
    });
  for (const input of node.inputs) {
    if (!isUnfolded && isIdle(input)) continue;
    const { pin, type, source } = input;
    const field = source ? undefined : fieldShape(input);
    const label = field?.kind === "formula" ? "" : labelOf(pin.name, isFormula);
    const hint = meansSelf(input) ? "self" : undefined;
    pins.push({
      side: "input",
      name: pin.name,
      label,
      type,
      x: 0,
      y: 0,
      isWired: source !== undefined,
      isFixed: pin.fixed && !source,
      field,
      hint,
    });
  }
  return pins;
}

function rightPins(node: CheckedNode, isUnfolded: boolean): Loose[] {
  const { edges, outputs } = node;
  const pins = edges.map(({ exit: { name }, to }): Loose => {
    const label = edges.length === 1 && name === "then" ? "" : labelOf(name);
    return { side: "exit", name, label, type: undefined, x: 0, y: 0, isWired: to !== undefined };
  });
  for (const output of outputs) {
    if (!isUnfolded && isIdle(output)) continue;
    const { pin, type, readers } = output;
    const label =
      outputs.length === 1 && node.kind === "pure" && PLAIN_NAMES.has(pin.name) ? "" : labelOf(pin.name);
    pins.push({ side: "output", name: pin.name, label, type, x: 0, y: 0, isWired: readers.length > 0 });
  }
  return pins;
}

/** A node with all its pins on one line. */
function inLine(
  form: NodeShape["form"],
  title: string,
  width: number,
  height: number,
  left: Loose[],
  right: Loose[],
): NodeShape {
  const at =
    (x: number) =>
    (pin: Loose): PinShape => ({ ...pin, x, y: height / 2, label: "", field: undefined });
  return { form, title, width, height, pins: [...left.map(at(0)), ...right.map(at(width))], fold: undefined };
}

/** Leaves rows empty so that an exit is level with the input of its name, as a Switch's cases are. */
function levelledWith(inputs: readonly Loose[], pins: readonly Loose[]): (Loose | undefined)[] {
  const rows: (Loose | undefined)[] = [];
  for (const pin of pins) {
    const partner = pin.side === "exit" ? inputs.findIndex(({ name }) => name === pin.name) : -1;
    rows[Math.max(partner, rows.length)] = pin;
  }
  return rows;
}

function measure(node: CheckedNode, isUnfolded: boolean): NodeShape {
  const [left, right] = [leftPins(node, isUnfolded), rightPins(node, isUnfolded)];
  if (isReroute(node)) return inLine("reroute", "", 40, 16, left, right);
  const title = clipText(titleOf(node), TITLE_SIZE, MAX_TITLE_WIDTH);
  const titleWidth = textWidth(title, TITLE_SIZE) * BOLD + 2 * INSET + 4;
  if (node.kind === "pure" && node.declaration && node.inputs.length === 0 && node.outputs.length === 1)
    return inLine("pill", title, snapUp(titleWidth), HEADER_HEIGHT, left, right);

  // The entrance and a lone `then` stand in the header, so that a chain is one straight line.
  const inRows = (pins: Loose[]): Loose[] =>
    pins.filter(({ type, label }) => type !== undefined || label !== "");
  const leftRows = inRows(left);
  const rightRows = levelledWith(leftRows, inRows(right));
  const rows = Math.max(leftRows.length, rightRows.length);
  const labelWidth = (pin: Loose | undefined): number =>
    pin?.label ? textWidth(pin.label, TEXT_SIZE) + LABEL_GAP : 0;
  const column = leftRows.reduce((most, pin) => (pin.field ? Math.max(most, labelWidth(pin)) : most), 0);
  let width = Math.max(titleWidth, 80);
  for (const pin of [...left, ...right]) pin.y = HEADER_HEIGHT / 2;
  for (let row = 0; row < rows; row++) {
    const [input, output] = [leftRows[row], rightRows[row]];
    const y = HEADER_HEIGHT + PADDING + (row + 0.5) * ROW_HEIGHT;
    let used = INSET + labelWidth(input);
    if (output) output.y = y;
    if (input) {
      input.y = y;
      input.fieldX = Math.ceil(input.field && input.label ? INSET + column : used);
      used = input.fieldX + (input.field?.width ?? textWidth(input.hint ?? "", TEXT_SIZE));
    }
    width = Math.max(
      width,
      used + (output?.label ? labelWidth(output) + 4 : 0) + (output ? INSET : LABEL_GAP),
    );
  }
  width = snapUp(width);
  for (const pin of right) pin.x = width;
  const canFold = node.inputs.some(isIdle) || node.outputs.some(isIdle);
  const height =
    HEADER_HEIGHT + (rows > 0 || canFold ? rows * ROW_HEIGHT + 2 * PADDING : 0) + (canFold ? FOLD_HEIGHT : 0);
  const fold = canFold ? (isUnfolded ? "open" : "closed") : undefined;
  return { form: "card", title, width, height, pins: [...left, ...right], fold };
}

/** All that a shape depends on, besides the node's own keys. */
function signatureOf(node: CheckedNode, isUnfolded: boolean): unknown[] {
  const parts: unknown[] = [
    isUnfolded,
    node.kind,
    node.declaration,
    node.graph.kind,
    node.entrances.length > 0,
  ];
  for (const { pin, type, source } of node.inputs)
    parts.push(pin.name, pin.default, type, source !== undefined);
  for (const { pin, type, readers } of node.outputs) parts.push(pin.name, type, readers.length > 0);
  for (const { exit, to } of node.edges) parts.push(exit.name, to !== undefined);
  return parts;
}

const measured = new WeakMap<
  GraphNode,
  { readonly signature: readonly unknown[]; readonly shape: NodeShape }
>();

/** Remembered, so that an edit measures only the nodes that it changed. */
export function shapeOf(node: CheckedNode, isUnfolded = false): NodeShape {
  const signature = signatureOf(node, isUnfolded);
  const known = measured.get(node.node);
  if (
    known?.signature.length === signature.length &&
    known.signature.every((part, index) => part === signature[index])
  )
    return known.shape;
  const shape = measure(node, isUnfolded);
  measured.set(node.node, { signature, shape });
  return shape;
}

export function pinShapeOf({ pins }: NodeShape, side: PinSide, name: string): PinShape | undefined {
  return pins.find((pin) => pin.side === side && pin.name === name);
}
