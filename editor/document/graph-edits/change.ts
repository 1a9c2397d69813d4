import type { GraphDocument } from "../../../nodes/graph/document.ts";
import { EditRefused } from "../edit.ts";
import type { EditorStore, Selection } from "../store.ts";
import type { Scope } from "./scope.ts";

/** What a graph edit comes to. */
export interface Change {
  readonly document: GraphDocument;
  /** What to select afterwards, if the selection should not stay. */
  readonly select?: Partial<Selection>;
}

/** Makes a graph edit as one undo step. Returns false, with a notice, if it refuses. */
export function perform(
  store: EditorStore,
  label: string,
  edit: (scope: Scope) => Change,
  gesture?: object,
): boolean {
  let change: Change;
  try {
    change = edit(store);
  } catch (error) {
    if (!(error instanceof EditRefused)) throw error;
    store.notify(error.message);
    return false;
  }
  return store.apply(label, () => change.document, { gesture, select: change.select });
}
