import type { Note, Point } from "../../../nodes/graph/document.ts";
import { EditRefused } from "../edit.ts";
import type { Selection } from "../store.ts";
import { freeSpot } from "./add.ts";
import type { Change } from "./change.ts";
import { Draft } from "./draft.ts";
import { newId } from "./ids.ts";
import { boundsOf, type Box } from "./layout/box.ts";
import { frameRound, withBox } from "./layout/note-shape.ts";
import { selectedBoxes } from "./move.ts";
import type { Scope } from "./scope.ts";

const NOTE_SIZE = { width: 240, height: 64 };
const EMPTY_GROUP_SIZE = { width: 400, height: 240 };

function create(scope: Scope, kind: Note["kind"], text: string, box: Box): Change {
  const draft = new Draft(scope);
  const id = newId(kind, draft.notes);
  draft.setNote(id, withBox({ kind, text, rect: [0, 0, 0, 0], extra: {} }, box));
  return draft.done({ notes: new Set([id]) });
}

export function addNote(scope: Scope, at: Point, text = ""): Change {
  const [x, y] = freeSpot(scope, NOTE_SIZE, at);
  return create(scope, "note", text, { x, y, ...NOTE_SIZE });
}

/** Frames a selection, or with none makes an empty group at a point. */
export function addGroup(scope: Scope, selection: Selection, at: Point, title = "Group"): Change {
  const bounds = boundsOf(selectedBoxes(scope, selection));
  if (bounds) return create(scope, "group", title, frameRound(bounds));
  const [x, y] = freeSpot(scope, EMPTY_GROUP_SIZE, at);
  return create(scope, "group", title, { x, y, ...EMPTY_GROUP_SIZE });
}

export function changeNote(
  scope: Scope,
  id: string,
  change: Partial<Pick<Note, "text" | "color">> & { readonly box?: Box },
): Change {
  const draft = new Draft(scope);
  const note = draft.notes.get(id);
  if (!note) throw new EditRefused("That note is no longer in the graph.");
  const { box, ...keys } = change;
  const changed = { ...note, ...keys };
  const written = changed.text === note.text && changed.color === note.color ? note : changed;
  draft.setNote(id, box ? withBox(written, box) : written);
  return draft.done();
}
