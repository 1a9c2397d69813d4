// What the outline, the inspector and the commands do with variables, functions, object types and signals.
import { Pencil, Plus, Search, Trash2 } from "lucide";
import { addDefinition, removeDefinition, unusedDefinition } from "../document/definition-edits.ts";
import {
  type Definition,
  type Group,
  homeOf,
  isSameDefinition,
  KIND_WORDS,
  namesIn,
  referenceTo,
} from "../document/definitions.ts";
import { rename } from "../document/rename.ts";
import { usesOf } from "../document/uses.ts";
import { focusSoon } from "../ui/focus.ts";
import type { MenuItem } from "../ui/menu.ts";
import { counted } from "../ui/words.ts";
import type { Session } from "./session.ts";

export function goToDefinition({ store, tabs, layout }: Session, definition: Definition): void {
  if (!namesIn(store.document, definition).includes(definition.name)) {
    return store.notify(`There is no ${KIND_WORDS[definition.kind]} "${definition.name}".`);
  }
  const home = homeOf(definition);
  if (home) tabs.open(home);
  store.inspect(definition);
  layout.collapse("right", false);
}

/** Puts the caret in the inspector's name field. */
export function beginRename(session: Session, definition: Definition): void {
  goToDefinition(session, definition);
  focusSoon("#subject-name");
}

export function createDefinition(session: Session, group: Group): void {
  const definition = unusedDefinition(session.store.document, group);
  session.store.apply(`Add ${KIND_WORDS[group.kind]}`, addDefinition(definition));
  beginRename(session, definition);
}

/** Returns false if the name is refused. */
export function renameDefinition({ store }: Session, definition: Definition, name: string): boolean {
  const renamed = { ...definition, name: name.trim() };
  const { subject, graph } = store;
  const isInspected = subject && "owner" in subject && isSameDefinition(subject, definition);
  const isOpen = graph.kind === definition.kind && graph.name === definition.name;
  return store.apply(
    `Rename ${KIND_WORDS[definition.kind]}`,
    rename(store.library, definition, renamed.name),
    {
      inspect: isInspected ? renamed : undefined,
      open: isOpen ? homeOf(renamed) : undefined,
    },
  );
}

export function deleteDefinition({ store }: Session, definition: Definition): void {
  const { kind, name } = definition;
  store.apply(`Delete ${KIND_WORDS[kind]}`, removeDefinition(store.library, definition));
  const left = usesOf(store.document, store.library, definition).length;
  if (left > 0)
    store.notify(`"${name}" is gone, which leaves ${counted(left, "node")} without it. Undo brings it back.`);
}

/** Adds the node for a definition, at a point of the page or else at a free spot. */
export function placeDefinition(
  { canvas, tabs, store }: Session,
  definition: Definition,
  at?: { x: number; y: number },
): void {
  const reference = referenceTo(definition);
  if (!reference) return;
  tabs.open(store.graph);
  canvas.addDefinition(reference.referent, reference.of, at);
}

export function definitionMenu(session: Session, definition: Definition): MenuItem[] {
  const place = { title: "Add to graph", icon: Plus, run: () => placeDefinition(session, definition) };
  return [
    ...(referenceTo(definition) ? [place] : []),
    { title: "Find uses", icon: Search, run: () => session.find(definition) },
    { title: "Rename", icon: Pencil, shortcut: "F2", run: () => beginRename(session, definition) },
    { title: "Delete", icon: Trash2, shortcut: "Delete", run: () => deleteDefinition(session, definition) },
  ];
}
