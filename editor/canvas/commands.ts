import { GRID } from "../document/graph-edits/layout/box.ts";
import { duplicate } from "../document/graph-edits/clipboard/paste.ts";
import { align, type Axis, distribute, moveBy } from "../document/graph-edits/move.ts";
import { inputOf, type PinRef } from "../document/graph-edits/pins.ts";
import { promote } from "../document/graph-edits/promote.ts";
import { remove } from "../document/graph-edits/remove.ts";
import { graphOf } from "../document/graph-edits/scope.ts";
import { tidy } from "../document/graph-edits/tidy.ts";
import { cutWire, disconnect } from "../document/graph-edits/wiring.ts";
import { copyToSystem, pasteFromSystem } from "./clipboard.ts";
import { type Direction, goIn, goOut, step } from "./keyboard/navigate.ts";
import { promptCollapse } from "./popups/collapse-prompt.ts";
import { showKeyboardMenu } from "./popups/context-menu.ts";
import { searchNodes, searchPins } from "./popups/node-search.ts";
import { startNote } from "./popups/note-editor.ts";
import { putValue } from "./popups/value-editor.ts";
import { refTo } from "./scene/scene.ts";
import type { Workbench } from "./workbench.ts";

export interface CanvasCommand {
  readonly id: string;
  readonly title: string;
  readonly section: string;
  /** Such as "Mod+D", where Mod is Ctrl, or Command on a Mac. */
  readonly shortcuts: readonly string[];
  /** Its keys are left to the browser, which sends a clipboard event for them. */
  readonly isNative?: boolean;
  readonly canRun?: (bench: Workbench) => boolean;
  readonly run: (bench: Workbench) => void;
}

type Spec = Omit<CanvasCommand, "section" | "shortcuts"> & { readonly shortcuts?: readonly string[] };

const ZOOM_STEP = 1.25;

function section(name: string, specs: readonly Spec[]): CanvasCommand[] {
  return specs.map((spec) => ({ section: name, shortcuts: [], ...spec }));
}

const atLeast =
  (count: number) =>
  (bench: Workbench): boolean =>
    bench.store.selection.nodes.size >= count;
const hasSelection = (bench: Workbench): boolean => bench.hasSelection;
const refers = ({ soleNode }: Workbench): boolean =>
  soleNode?.node.declaration?.refersTo !== undefined && !soleNode.node.isGuessed;

/** The pin that the keyboard is on, or else the selected node's first free exit, its first exit or its first output. */
function onwardPin({ marks, soleNode }: Workbench): PinRef | undefined {
  const pins = soleNode?.shape.pins ?? [];
  const exits = pins.filter(({ side }) => side === "exit");
  const pin = exits.find(({ isWired }) => !isWired) ?? exits[0] ?? pins.find(({ side }) => side === "output");
  return marks.cursor ?? (pin && refTo(soleNode!, pin));
}

function deleteChosen(bench: Workbench): void {
  const { cursor, selectedWire } = bench.marks;
  const input = cursor?.side === "input" ? inputOf(bench.soleNode!.node, cursor.name) : undefined;
  if (selectedWire) bench.edit("Delete wire", (scope) => cutWire(scope, selectedWire));
  else if (input && !input.node.node.wires.has(input.pin.name)) putValue(bench, cursor!, undefined);
  else if (cursor) bench.edit("Disconnect", (scope) => disconnect(scope, cursor));
  else bench.edit("Delete", (scope) => remove(scope, bench.store.selection));
}

function goToDefinition(bench: Workbench): void {
  const view = bench.soleNode!;
  const kind = view.node.declaration!.refersTo;
  if (kind === "function" || kind === "object") bench.store.open({ kind, name: view.node.of });
  else bench.request("tw-go-to-definition", view);
}

function tidyChosen(bench: Workbench): void {
  const { selection } = bench.store;
  const isPart = selection.nodes.size > 1 || selection.notes.size > 0;
  if (
    bench.edit("Tidy", (scope) => tidy(scope, isPart ? selection : undefined)) &&
    !isPart &&
    bench.scene.bounds
  )
    bench.camera.glideTo(bench.camera.opening(bench.scene.bounds));
}

function aligning(id: string, edge: string, axis: Axis, share: number, shortcuts: string[] = []): Spec {
  const title = `Align ${edge}`;
  return {
    id,
    title,
    shortcuts,
    canRun: atLeast(2),
    run: (bench) => bench.edit(title, (scope) => align(scope, bench.store.selection.nodes, axis, share)),
  };
}

function spacing(id: string, title: string, axis: Axis): Spec {
  return {
    id,
    title,
    canRun: atLeast(3),
    run: (bench) => bench.edit(title, (scope) => distribute(scope, bench.store.selection.nodes, axis)),
  };
}

function fit({ camera, scene, selectionBounds }: Workbench, wantsSelection: boolean): void {
  const bounds = (wantsSelection && selectionBounds) || scene.bounds;
  camera.glideTo(bounds ? camera.fitting(bounds) : camera.opening(undefined));
}

/** What the command palette and the shortcut sheet list. Their keys work while the canvas has the focus. */
export const CANVAS_COMMANDS: readonly CanvasCommand[] = [
  ...section("Build", [
    {
      id: "add-node",
      title: "Add a node…",
      shortcuts: ["Space"],
      run: (bench) => searchNodes(bench, { pin: bench.marks.cursor }),
    },
    {
      id: "add-next",
      title: "Add the next node…",
      shortcuts: ["N"],
      canRun: (bench) => onwardPin(bench) !== undefined,
      run: (bench) => searchNodes(bench, { pin: onwardPin(bench) }),
    },
    {
      id: "wire",
      title: "Wire to a node in the graph…",
      shortcuts: ["W"],
      canRun: (bench) => onwardPin(bench) !== undefined,
      run: (bench) => searchPins(bench, onwardPin(bench)!),
    },
    {
      id: "promote",
      title: "Promote to a variable",
      shortcuts: ["P"],
      canRun: ({ marks: { cursor } }) => cursor?.side === "input" || cursor?.side === "output",
      run: (bench) => bench.edit("Promote to variable", (scope) => promote(scope, bench.marks.cursor!)),
    },

    { id: "note", title: "Add a note", shortcuts: ["C"], run: (bench) => startNote(bench, "note") },

    {
      id: "fold",
      title: "Show or hide rarely used pins",
      shortcuts: ["U"],
      canRun: ({ soleNode }) => soleNode?.shape.fold !== undefined,
      run: (bench) => bench.setUnfolded(bench.soleNode!.id, bench.soleNode!.shape.fold === "closed"),
    },
    {
      id: "definition",
      title: "Go to definition",
      shortcuts: ["Shift+Enter"],
      canRun: refers,
      run: goToDefinition,
    },
    {
      id: "uses",
      title: "Find uses",
      shortcuts: ["Shift+U"],
      canRun: refers,
      run: (bench) => bench.request("tw-find-uses", bench.soleNode!),
    },
    {
      id: "help",
      title: "Show the node's help",
      shortcuts: ["F1"],
      canRun: ({ soleNode }) => soleNode?.node.declaration !== undefined,
      run: (bench) => bench.request("tw-show-help", bench.soleNode!),
    },
  ]),
  ...section("Edit", [
    {
      id: "select-all",
      title: "Select all",
      shortcuts: ["Mod+A"],
      run: ({ store }) =>
        store.select({
          nodes: new Set(graphOf(store).nodes.keys()),
          notes: new Set(graphOf(store).notes.keys()),
        }),
    },
    {
      id: "cut",
      title: "Cut",
      shortcuts: ["Mod+X"],
      isNative: true,
      canRun: hasSelection,
      run: (bench) => void copyToSystem(bench, true),
    },
    {
      id: "copy",
      title: "Copy",
      shortcuts: ["Mod+C"],
      isNative: true,
      canRun: hasSelection,
      run: (bench) => void copyToSystem(bench, false),
    },
    {
      id: "paste",
      title: "Paste",
      shortcuts: ["Mod+V"],
      isNative: true,
      run: (bench) => void pasteFromSystem(bench, bench.spot),
    },
    {
      id: "duplicate",
      title: "Duplicate",
      shortcuts: ["Mod+D"],
      canRun: hasSelection,
      run: (bench) => bench.edit("Duplicate", (scope) => duplicate(scope, bench.store.selection)),
    },
    {
      id: "delete",
      title: "Delete",
      shortcuts: ["Delete", "Backspace"],
      canRun: (bench) => hasSelection(bench) || bench.marks.selectedWire !== undefined,
      run: deleteChosen,
    },
  ]),
  ...section("Arrange", [
    {
      id: "collapse",
      title: "Collapse to a function…",
      shortcuts: ["Shift+C"],
      canRun: atLeast(1),
      run: promptCollapse,
    },
    { id: "group", title: "Group", shortcuts: ["G", "Mod+G"], run: (bench) => startNote(bench, "group") },
    { id: "tidy", title: "Tidy", shortcuts: ["T"], run: tidyChosen },
    aligning("align-left", "left edges", "x", 0, ["Shift+A"]),
    aligning("align-center", "centres", "x", 0.5),
    aligning("align-right", "right edges", "x", 1, ["Shift+D"]),
    aligning("align-top", "top edges", "y", 0, ["Shift+W"]),
    aligning("align-middle", "middles", "y", 0.5),
    aligning("align-bottom", "bottom edges", "y", 1, ["Shift+S"]),
    spacing("space-across", "Space evenly across", "x"),
    spacing("space-down", "Space evenly down", "y"),
  ]),
  ...section("View", [
    { id: "fit", title: "Zoom to fit", shortcuts: ["F"], run: (bench) => fit(bench, false) },
    {
      id: "fit-selection",
      title: "Zoom to the selection",
      shortcuts: ["Shift+F"],
      canRun: hasSelection,
      run: (bench) => fit(bench, true),
    },
    {
      id: "zoom-in",
      title: "Zoom in",
      shortcuts: ["+", "="],
      run: ({ camera }) => camera.zoomTo(camera.view.zoom * ZOOM_STEP),
    },
    {
      id: "zoom-out",
      title: "Zoom out",
      shortcuts: ["-"],
      run: ({ camera }) => camera.zoomTo(camera.view.zoom / ZOOM_STEP),
    },
    { id: "zoom-reset", title: "Zoom to 100%", shortcuts: ["0"], run: ({ camera }) => camera.zoomTo(1) },
    {
      id: "minimap",
      title: "Show or hide the minimap",
      shortcuts: ["M"],
      run: ({ host }) => host.toggleMinimap(),
    },
  ]),
];

const ARROWS: Readonly<Record<string, Direction>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Nudges in a row are one undo step, for as long as the selection stays. */
function nudge(bench: Workbench, [dx, dy]: Direction): void {
  const { selection } = bench.store;
  bench.edit(
    "Move",
    (scope) => moveBy(scope, selection, [dx * GRID, dy * GRID]),
    selection.nodes.size > 0 ? selection.nodes : selection.notes,
  );
}

/** Keys that mean nothing away from the canvas, and so are in no list of commands. */
export const NAVIGATION_KEYS: readonly Pick<CanvasCommand, "shortcuts" | "run" | "canRun" | "isNative">[] = [
  { shortcuts: ["Enter", "F2"], run: goIn },
  { shortcuts: ["Escape"], run: goOut },
  { shortcuts: ["ContextMenu", "Shift+F10"], run: (bench) => showKeyboardMenu(bench) },
  ...Object.entries(ARROWS).flatMap(([key, direction]) => [
    { shortcuts: [key], run: (bench: Workbench) => step(bench, direction, false) },
    { shortcuts: [`Shift+${key}`], run: (bench: Workbench) => step(bench, direction, true) },
    { shortcuts: [`Alt+${key}`], run: (bench: Workbench) => nudge(bench, direction) },
  ]),
];

export function commandNamed(id: string): CanvasCommand {
  const command = CANVAS_COMMANDS.find((each) => each.id === id);
  if (!command) throw new Error(`There is no canvas command "${id}"`);
  return command;
}

/** For the shortcut sheet. */
export const CANVAS_GESTURES: readonly { readonly title: string; readonly how: string }[] = [
  { title: "Add a node", how: "Right-click or double-click, or drop a wire on empty canvas" },
  { title: "Pan", how: "Drag with the right or middle button or with Space, or scroll with two fingers" },
  { title: "Zoom", how: "Turn the wheel, or pinch" },
  { title: "Select several", how: "Drag a box, or Shift-click" },
  { title: "Move off the grid", how: "Hold Alt while dragging" },
  { title: "Put a node into a wire", how: "Drop it on the wire" },
  { title: "Bend a wire", how: "Double-click it" },
  { title: "Cut a wire", how: "Alt-click it or its pin" },
  { title: "Change a number", how: "Drag it sideways, with Shift for large steps or Alt for small" },
  { title: "Go from node to node", how: "Arrows, with Shift to select several or Alt to move them" },
  { title: "Go into a node's pins", how: "Enter, then the arrows; Enter again edits, Escape leaves" },
];
