// Nodes, pins and problems in words, for screen readers and hover help.
import { type CheckedNode, literalOf } from "../../../nodes/compiler/analysis.ts";
import type { Diagnostic } from "../../../nodes/graph/diagnostic.ts";
import { showJson } from "../../../nodes/graph/json.ts";
import { farEnd, inputOf, outputOf, type PinRef, wiresAt } from "../../document/graph-edits/pins.ts";
import { pinLabel, titleOf, typeLabel } from "../../document/graph-edits/titles.ts";
import { roleOf } from "../../document/graph-edits/wire-rules.ts";
import type { Selection } from "../../document/store.ts";
import { capitalised } from "../../ui/words.ts";
import { type NodeView, problemsOn, refTo, type Scene } from "../scene/scene.ts";

const MAX_NAMED_WIRES = 4;
const WIRE_VERBS = { entrance: "runs after", exit: "leads to", input: "reads", output: "goes to" };

export function sentenceOf({ message, remedy }: Diagnostic): string {
  return `${capitalised(message)}.${remedy ? ` ${remedy}` : ""}`;
}

export function pinName({ side, name }: PinRef): string {
  return side === "entrance" ? "Entrance" : pinLabel(name);
}

/** The type on an input or an output, and nothing on an exit or an entrance. */
export function carriedBy(node: CheckedNode, { side, name }: PinRef): string {
  const input = side === "input" ? inputOf(node, name) : undefined;
  if (input) return typeLabel(input.pin.type === "any" && !input.source ? "any" : input.type, input.pin);
  const output = side === "output" ? outputOf(node, name) : undefined;
  return output ? typeLabel(output.type, { role: roleOf(output) }) : "";
}

function wiresInWords(scene: Scene, node: CheckedNode, pin: PinRef): string | undefined {
  const ends = wiresAt(node, pin).map((wire) => farEnd(wire, pin));
  if (ends.length === 0) return undefined;
  const names = ends.slice(0, MAX_NAMED_WIRES).map((end) => {
    const title = titleOf(scene.node(end.node)!.node);
    return end.side === "input" || end.side === "output" ? `${pinLabel(end.name)} of ${title}` : title;
  });
  const more = ends.length > names.length ? ` and ${ends.length - names.length} more` : "";
  return `${WIRE_VERBS[pin.side]} ${names.join(", ")}${more}`;
}

function problemsInWords(problems: readonly Diagnostic[]): string[] {
  return problems.map(
    (problem) => `${problem.severity === "error" ? "Error" : "Warning"}: ${sentenceOf(problem)}`,
  );
}

export function describePin(scene: Scene, pin: PinRef): string {
  const found = scene.pin(pin);
  if (!found) return "";
  const { node } = found[0];
  const value = found[1].field && `is ${showJson(literalOf(inputOf(node, pin.name)!))}`;
  const parts = [
    pinName(pin),
    pin.side === "entrance" ? "" : pin.side,
    carriedBy(node, pin),
    wiresInWords(scene, node, pin) ?? value ?? "not wired",
  ];
  return [`${parts.filter(Boolean).join(", ")}.`, ...problemsInWords(problemsOn(...found))].join(" ");
}

function describeNode(scene: Scene, view: NodeView): string {
  const { node, shape, problems } = view;
  const wires = shape.pins.flatMap((each) => {
    const pin = refTo(view, each);
    const words = wiresInWords(scene, node, pin);
    return words ? [`${pin.side === "entrance" ? "It" : pinName(pin)} ${words}.`] : [];
  });
  const kind = node.declaration ? node.kind : "unknown";
  return [
    `${titleOf(node)}, ${kind} node.`,
    ...(wires.length > 0 ? wires : ["Not wired."]),
    ...problemsInWords(problems),
  ].join(" ");
}

export function describeSelection(scene: Scene, selection: Selection): string {
  const count = selection.nodes.size + selection.notes.size;
  if (count !== 1) return count === 0 ? "Nothing selected." : `${count} selected.`;
  const [view] = scene.viewsOf(selection);
  if (!view) return "";
  return "note" in view
    ? `${view.note.kind === "group" ? "Group" : "Note"}: ${view.note.text}`
    : describeNode(scene, view);
}
