// What a click, a double click and a drag mean on each thing that can be under the pointer.
import { reroute } from "../../document/graph-edits/splice.ts";
import { cutWire, disconnect } from "../../document/graph-edits/wiring.ts";
import { NO_SELECTION, type Selection } from "../../document/store.ts";
import { commandNamed } from "../commands.ts";
import type { ClientPoint } from "../controls/place-popup.ts";
import { including, moveCursor } from "../keyboard/navigate.ts";
import { showContextMenu } from "../popups/context-menu.ts";
import { editNote } from "../popups/note-editor.ts";
import { editValue } from "../popups/value-editor.ts";
import type { Hit } from "../scene/hit.ts";
import { type NodeView, type NoteView, refTo, wireRefTo } from "../scene/scene.ts";
import type { Workbench } from "../workbench.ts";
import type { Drag } from "./drag.ts";
import { moveDrag } from "./move-drag.ts";
import { boxDrag, panDrag, resizeDrag, scrubDrag } from "./small-drags.ts";
import { wireDrag } from "./wire-drag.ts";

function addsToSelection({ shiftKey, ctrlKey, metaKey }: MouseEvent): boolean {
  return shiftKey || ctrlKey || metaKey;
}

function isSelected({ nodes, notes }: Selection, view: NodeView | NoteView): boolean {
  return ("note" in view ? notes : nodes).has(view.id);
}

function toggled(selection: Selection, view: NodeView | NoteView): Selection {
  if (!isSelected(selection, view)) return including(selection, view);
  const key = "note" in view ? "notes" : "nodes";
  return { ...selection, [key]: new Set([...selection[key]].filter((id) => id !== view.id)) };
}

function scrubs(hit: Hit): boolean {
  return (
    hit.kind === "field" && (hit.pin.field!.kind === "numbers" || typeof hit.pin.field!.value === "number")
  );
}

export function cursorFor(hit: Hit): string {
  if (scrubs(hit)) return "ew-resize";
  if (hit.kind === "pin") return "crosshair";
  if (hit.kind === "corner") return "nwse-resize";
  return hit.kind === "field" || hit.kind === "fold" || hit.kind === "wire" ? "pointer" : "default";
}

export function click(bench: Workbench, hit: Hit, event: PointerEvent): void {
  const { store } = bench;
  bench.mark({ cursor: undefined, selectedWire: undefined });
  if (hit.kind === "empty") {
    if (!addsToSelection(event)) store.select({});
  } else if (hit.kind === "wire") {
    const wire = wireRefTo(hit.wire);
    store.select({});
    if (event.altKey) bench.edit("Delete wire", (scope) => cutWire(scope, wire));
    else bench.mark({ selectedWire: wire });
  } else if (hit.kind === "pin") {
    const pin = refTo(hit.view, hit.pin);
    if (event.altKey) bench.edit("Disconnect", (scope) => disconnect(scope, pin));
    else moveCursor(bench, pin);
  } else {
    const view = "note" in hit ? hit.note : hit.view;
    if (addsToSelection(event)) return store.select(toggled(store.selection, view));
    store.select(including(NO_SELECTION, view));
    if (hit.kind === "field") editValue(bench, refTo(hit.view, hit.pin), hit.part);
    if (hit.kind === "fold") bench.setUnfolded(view.id, hit.view.shape.fold === "closed");
  }
}

export function doubleClick(bench: Workbench, hit: Hit, client: ClientPoint): void {
  const definition = commandNamed("definition");
  if (hit.kind === "empty") showContextMenu(bench, hit, client);
  else if (hit.kind === "note") editNote(bench, hit.note.id);
  else if (hit.kind === "wire")
    bench.edit("Add reroute", (scope) => reroute(scope, wireRefTo(hit.wire), bench.camera.toGraph(client)));
  else if ((hit.kind === "node" || hit.kind === "label") && definition.canRun!(bench)) definition.run(bench);
}

/** `pans` says that a drag on empty canvas moves the view, as a finger's does, rather than selecting. */
export function dragFrom(bench: Workbench, hit: Hit, press: PointerEvent, pans: boolean): Drag {
  const { store } = bench;
  const start = bench.camera.toGraph(press);
  if (pans && (hit.kind === "empty" || hit.kind === "wire")) return panDrag(bench, press);
  bench.mark({ cursor: undefined, selectedWire: undefined });
  if (hit.kind === "empty" || hit.kind === "wire") return boxDrag(bench, start, addsToSelection(press));
  if (hit.kind === "pin") return wireDrag(bench, hit.view, hit.pin);
  if (hit.kind === "corner") return resizeDrag(bench, hit.note, start);
  if (hit.kind === "field" && scrubs(hit)) return scrubDrag(bench, hit.view, hit.pin, hit.part, press);
  const view = "note" in hit ? hit.note : hit.view;
  if (!isSelected(store.selection, view))
    store.select(including(addsToSelection(press) ? store.selection : NO_SELECTION, view));
  return moveDrag(bench, view, start);
}
