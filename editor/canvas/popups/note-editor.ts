import { html } from "lit";
import type { Point } from "../../../nodes/graph/document.ts";
import { GROUP_HEADER, NOTE_TEXT_SIZE } from "../../document/graph-edits/layout/note-shape.ts";
import { addGroup, addNote, changeNote } from "../../document/graph-edits/notes.ts";
import "../controls/entry.ts";
import type { Entry } from "../controls/entry.ts";
import type { ValueChangeEvent } from "../controls/value-change.ts";
import type { Workbench } from "../workbench.ts";

const MIN_WIDTH = 200;

/** Lays a text field over a note, or over a group's title. With the `gesture` that made it, both are one undo step. */
export function editNote(bench: Workbench, id: string, gesture?: object): void {
  const { camera } = bench;
  const view = bench.scene.note(id);
  if (!view) return;
  camera.arrive();
  const isGroup = view.note.kind === "group";
  const label = isGroup ? "Group title" : "Note";
  const content = html`<tw-entry
    .kind=${isGroup ? "text" : "lines"}
    .label=${label}
    .text=${view.note.text}
    .parse=${(text: string) => text}
    @value-change=${({ detail }: ValueChangeEvent) => bench.edit(isGroup ? "Rename group" : "Write note", (scope) => changeNote(scope, id, { text: detail.value as string }), gesture)}
  ></tw-entry>`;
  const scale = Math.max(1, camera.zoom);
  bench.popup.open({
    label,
    at: camera.toClient([view.x, view.y]),
    over: {
      width: Math.min(Math.max(view.width * camera.zoom, MIN_WIDTH), innerWidth / 2),
      height: isGroup ? GROUP_HEADER * scale : view.height * camera.zoom,
      fontSize: NOTE_TEXT_SIZE * scale,
    },
    content: () => (bench.scene.note(id) ? content : undefined),
    begin: (entry) => (entry as Entry).begin(),
  });
}

/** Adds a note, or a group round the selection, and starts on its text. */
export function startNote(bench: Workbench, kind: "note" | "group", at: Point = bench.spot): void {
  const { store } = bench;
  const gesture = {};
  const isMade = bench.edit(
    `Add ${kind}`,
    (scope) => (kind === "note" ? addNote(scope, at) : addGroup(scope, store.selection, at)),
    gesture,
  );
  const [id] = store.selection.notes;
  if (isMade) editNote(bench, id!, gesture);
}
