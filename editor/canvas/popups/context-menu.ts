import { inWords } from "../../../nodes/declaration/define.ts";
import { changeNote } from "../../document/graph-edits/notes.ts";
import { inputOf, type PinRef } from "../../document/graph-edits/pins.ts";
import { reroute } from "../../document/graph-edits/splice.ts";
import { cutWire, disconnect, removeStrays } from "../../document/graph-edits/wiring.ts";
import { NO_SELECTION } from "../../document/store.ts";
import { commandNamed } from "../commands.ts";
import type { PickItem } from "../controls/pick-list.ts";
import type { ClientPoint } from "../controls/place-popup.ts";
import { pasteFromSystem } from "../clipboard.ts";
import { including, moveCursor } from "../keyboard/navigate.ts";
import { NOTE_COLORS } from "../paint/palette.ts";
import type { Hit } from "../scene/hit.ts";
import { type NodeView, type NoteView, pinPoint, refTo, wireRefTo } from "../scene/scene.ts";
import type { Workbench } from "../workbench.ts";
import { type MenuItem, showMenu } from "./menu.ts";
import { searchNodes } from "./node-search.ts";
import { editNote, startNote } from "./note-editor.ts";
import { putValue } from "./value-editor.ts";

/** The items for those of some commands that can run now. */
function commands(bench: Workbench, ...ids: string[]): MenuItem[] {
  return ids
    .map(commandNamed)
    .filter((command) => command.canRun?.(bench) ?? true)
    .map(({ title, shortcuts, run }) => ({ title, shortcut: shortcuts[0], run: () => run(bench) }));
}

function when(isOffered: unknown, title: string, run: () => void): MenuItem[] {
  return isOffered ? [{ title, run }] : [];
}

function pinMenu(bench: Workbench, { node }: NodeView, pin: PinRef, isWired: boolean): MenuItem[][] {
  const input = pin.side === "input" ? inputOf(node, pin.name) : undefined;
  const isDangling = (pin.side === "exit" ? node.node.next : input && node.node.wires)?.has(pin.name);
  return [
    commands(bench, "add-node", "wire", "promote"),
    [
      ...when(isWired || isDangling, "Disconnect", () =>
        bench.edit("Disconnect", (scope) => disconnect(scope, pin)),
      ),
      ...when(input?.value !== undefined, "Reset to the default", () => putValue(bench, pin, undefined)),
    ],
  ];
}

function selectionMenu(bench: Workbench, view: NodeView | NoteView, at: ClientPoint): MenuItem[][] {
  const editing = commands(bench, "cut", "copy", "duplicate", "delete");
  if ("note" in view) {
    const colors = [...NOTE_COLORS].map(([color, token]) => ({
      title: inWords(color),
      color: token,
      run: () => bench.edit("Change colour", (scope) => changeNote(scope, view.id, { color })),
    }));
    const isGroup = view.note.kind === "group";
    return [
      [
        ...when(true, isGroup ? "Rename" : "Edit the text", () => editNote(bench, view.id)),
        ...(isGroup ? commands(bench, "tidy") : []),
      ],
      colors,
      editing,
    ];
  }
  const alignments = [
    commands(bench, "align-left", "align-center", "align-right"),
    commands(bench, "align-top", "align-middle", "align-bottom"),
    commands(bench, "space-across", "space-down"),
  ];
  const hasStrays = view.problems.some(
    ({ code, pin }) => code === "unknown-pin" && !view.shape.pins.some(({ name }) => name === pin),
  );
  return [
    [
      ...commands(bench, "definition", "uses", "help", "fold"),
      ...when(hasStrays, "Remove unknown pins", () =>
        bench.edit("Remove unknown pins", (scope) => removeStrays(scope, view.id)),
      ),
    ],
    [...bench.decorators].flatMap((decorator) => decorator.menuItems?.(view) ?? []),
    editing,
    [
      ...commands(bench, "group", "collapse", ...(bench.soleNode ? [] : ["tidy"])),
      ...when(alignments[0]!.length > 0, "Align…", () => showMenu(bench, "Align", alignments, at)),
    ],
  ];
}

/** Opens the menu for what is at a point. On empty canvas that is the node search. */
export function showContextMenu(bench: Workbench, hit: Hit, client: ClientPoint): void {
  const { store } = bench;
  const at = bench.camera.toGraph(client);
  if (hit.kind === "empty") {
    const action = (title: string, help: string, pick: () => void): PickItem => ({
      title,
      help,
      category: "Canvas",
      color: "--pin-any",
      fit: 0.1,
      pick,
    });
    return searchNodes(bench, {
      at,
      more: [
        action("Paste", "Adds the nodes that are on the clipboard.", () => void pasteFromSystem(bench, at)),
        {
          ...action("Note", "A few words on the canvas.", () => startNote(bench, "note", at)),
          keywords: ["comment"],
        },
        action("Group", "A titled frame round the selection. It moves the nodes inside it.", () =>
          startNote(bench, "group", at),
        ),
      ],
    });
  }
  if (hit.kind === "wire") {
    const wire = wireRefTo(hit.wire);
    const items = [
      { title: "Insert a node…", run: () => searchNodes(bench, { at, wire }) },
      {
        title: "Add a reroute point",
        run: () => bench.edit("Add reroute", (scope) => reroute(scope, wire, at)),
      },
      { title: "Delete the wire", run: () => bench.edit("Delete wire", (scope) => cutWire(scope, wire)) },
    ];
    return showMenu(bench, "Wire", [items], client);
  }
  if (hit.kind === "pin" || hit.kind === "field") {
    const pin = refTo(hit.view, hit.pin);
    moveCursor(bench, pin);
    return showMenu(bench, "Pin", pinMenu(bench, hit.view, pin, hit.pin.isWired), client);
  }
  const view = "note" in hit ? hit.note : hit.view;
  if (!bench.scene.viewsOf(store.selection).includes(view)) store.select(including(NO_SELECTION, view));
  bench.mark({ cursor: undefined });
  showMenu(bench, "Selection", selectionMenu(bench, view, client), client);
}

/** Opens the menu for what the keyboard is on. */
export function showKeyboardMenu(bench: Workbench): void {
  const { scene, camera, marks } = bench;
  camera.arrive();
  const found = marks.cursor && scene.pin(marks.cursor);
  if (found)
    return showContextMenu(
      bench,
      { kind: "pin", view: found[0], pin: found[1] },
      camera.toClient(pinPoint(...found)),
    );
  const [view] = scene.viewsOf(bench.store.selection);
  const hit: Hit = !view
    ? { kind: "empty" }
    : "note" in view
      ? { kind: "note", note: view }
      : { kind: "node", view };
  showContextMenu(bench, hit, camera.toClient(view ? [view.x + 24, view.y + 24] : bench.spot));
}
