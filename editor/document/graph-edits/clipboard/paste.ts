import { type Graph, type GraphNode, MAIN, type Point } from "../../../../nodes/graph/document.ts";
import { readGraph } from "../../../../nodes/graph/read.ts";
import { EditRefused } from "../../edit.ts";
import type { Selection } from "../../store.ts";
import { freeSpot } from "../add.ts";
import type { Change } from "../change.ts";
import { Draft } from "../draft.ts";
import { newId, newIdsFor } from "../ids.ts";
import { boundsOf, type Box, snap } from "../layout/box.ts";
import { noteShape, withBox } from "../layout/note-shape.ts";
import { positionsOf } from "../layout/positions.ts";
import { selectedBoxes, withContents } from "../move.ts";
import { graphOf, type Scope, scopeFor } from "../scope.ts";
import { whyMisplaced } from "../seed.ts";
import { rewired } from "./copy.ts";
import { mergeDefinitions } from "./merge.ts";

/** Adds copies of some of a graph's nodes and notes, under new ids, and selects them. */
function addCopies(
  draft: Draft,
  from: Graph,
  chosen: Selection,
  [dx, dy]: Point,
  keepsSources: boolean,
): Change {
  const ids = newIdsFor(new Map([...chosen.nodes].map((id) => [id, from.nodes.get(id)!.type])), draft.nodes);
  for (const [old, id] of ids) {
    const [x, y] = from.layout.get(old)!;
    draft.add(from.nodes.get(old)!, [x + dx, y + dy], id);
  }
  for (const id of ids.values())
    draft.update(
      id,
      rewired(
        draft.nodes.get(id)!,
        (other, isSource) => ids.get(other) ?? (isSource && keepsSources ? other : undefined),
      ),
    );
  const notes = new Set<string>();
  for (const old of chosen.notes) {
    const note = from.notes.get(old)!;
    const [id, box] = [newId(note.kind, draft.notes), noteShape(note)];
    draft.setNote(id, withBox(note, { ...box, x: box.x + dx, y: box.y + dy }));
    notes.add(id);
  }
  return draft.done({ nodes: new Set(ids.values()), notes });
}

function offsetTo(scope: Scope, bounds: Box, at: Point): Point {
  const [x, y] = freeSpot(scope, bounds, at);
  return [snap(x - bounds.x), snap(y - bounds.y)];
}

/** Copies a selection to the first free place below it. The copies still read what the originals read. */
export function duplicate(scope: Scope, selection: Selection): Change {
  const chosen = withContents(scope, selection);
  const bounds = boundsOf(selectedBoxes(scope, chosen));
  if (!bounds) throw new EditRefused("Select something to duplicate.");
  const offset = offsetTo(scope, bounds, [bounds.x, bounds.y + bounds.height + 24]);
  return addCopies(new Draft(scope), { ...graphOf(scope), layout: positionsOf(scope) }, chosen, offset, true);
}

/** Adds what `copyText` wrote, or the main graph of any graph file, with its corner at a point. */
export function paste(scope: Scope, text: string, at: Point): Change {
  const {
    document: clip,
    diagnostics: [problem],
  } = readGraph(text);
  if (!clip || problem) {
    const isOurs = text.includes('"tickwire"') && problem;
    throw new EditRefused(
      isOurs ? `Those nodes cannot be pasted: ${problem.message}.` : "The clipboard holds no Tickwire nodes.",
    );
  }
  const refusalOf = ({ type }: GraphNode): string | undefined => {
    const declaration = scope.library.get(type);
    return declaration && whyMisplaced(declaration, scope.graph);
  };
  const nodes = new Map([...clip.nodes].filter(([, node]) => !refusalOf(node)));
  const chosen = { nodes: new Set(nodes.keys()), notes: new Set(clip.notes.keys()) };
  const source = scopeFor(clip, MAIN, scope.library);
  const bounds = boundsOf(selectedBoxes(source, chosen));
  if (!bounds)
    throw new EditRefused([...clip.nodes.values()].map(refusalOf)[0] ?? "The clipboard holds no nodes.");

  const { document, rename } = mergeDefinitions(scope, clip, nodes);
  const draft = new Draft(scope);
  draft.document = document;
  const renamed = new Map([...nodes].map(([id, node]) => [id, rename(node)]));
  return addCopies(
    draft,
    { nodes: renamed, layout: positionsOf(source), notes: clip.notes },
    chosen,
    offsetTo(scope, bounds, at),
    false,
  );
}
