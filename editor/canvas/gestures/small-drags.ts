import type { Point } from "../../../nodes/graph/document.ts";
import { boxBetween, encloses, overlaps, snap } from "../../document/graph-edits/layout/box.ts";
import type { PinShape } from "../../document/graph-edits/layout/node-shape.ts";
import { noteShape, withBox } from "../../document/graph-edits/layout/note-shape.ts";
import { changeNote } from "../../document/graph-edits/notes.ts";
import { numbersOf, withPart } from "../../document/graph-edits/value-text.ts";
import { NO_SELECTION } from "../../document/store.ts";
import type { ClientPoint } from "../controls/place-popup.ts";
import { scrubbed } from "../controls/scrub.ts";
import { putValue } from "../popups/value-editor.ts";
import { type NodeView, type NoteView, refTo } from "../scene/scene.ts";
import type { Workbench } from "../workbench.ts";
import type { Drag } from "./drag.ts";

export function panDrag({ camera }: Workbench, press: ClientPoint): Drag {
  let last = press;
  return {
    cursor: "grabbing",
    edits: true,
    move(_, { x, y }) {
      camera.panBy(x - last.x, y - last.y);
      last = { x, y };
    },
  };
}

/** Selects the nodes that a box touches, and the notes and groups that it encloses. */
export function boxDrag(bench: Workbench, start: Point, adds: boolean): Drag {
  const { store, scene } = bench;
  const before = store.selection;
  const kept = adds ? before : NO_SELECTION;
  return {
    cursor: "default",
    pans: true,
    move(point) {
      const marquee = boxBetween(start, point);
      const ids = (views: readonly (NodeView | NoteView)[]): string[] => views.map(({ id }) => id);
      const nodes = new Set([...kept.nodes, ...ids(scene.nodes.filter((view) => overlaps(marquee, view)))]);
      const notes = new Set([...kept.notes, ...ids(scene.notes.filter((view) => encloses(marquee, view)))]);
      const isSame = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
        a.size === b.size && [...a].every((id) => b.has(id));
      if (!isSame(nodes, store.selection.nodes) || !isSame(notes, store.selection.notes))
        store.select({ nodes, notes });
      bench.mark({ marquee });
    },
    end: () => bench.mark({ marquee: undefined }),
    cancel() {
      bench.mark({ marquee: undefined });
      store.select(before);
    },
  };
}

/** Changes one number of a field as the pointer moves sideways, all in one undo step. */
export function scrubDrag(
  bench: Workbench,
  view: NodeView,
  pin: PinShape,
  part: number,
  press: ClientPoint,
): Drag {
  const { value } = pin.field!;
  const { document } = bench.store;
  const gesture = {};
  return {
    cursor: "ew-resize",
    edits: true,
    move(_, event) {
      const number = scrubbed(numbersOf(value)[part]!, event.x - press.x, event);
      putValue(bench, refTo(view, pin), withPart(value, part, number), gesture);
    },
    cancel() {
      if (bench.store.document !== document) bench.store.undo();
    },
  };
}

export function resizeDrag(bench: Workbench, view: NoteView, start: Point): Drag {
  const { x, y, width, height, note, id } = view;
  const cancel = (): void => {
    Object.assign(view, noteShape(note));
    bench.host.redraw();
  };
  return {
    cursor: "nwse-resize",
    pans: true,
    move(point) {
      const box = {
        x,
        y,
        width: snap(width + point[0] - start[0]),
        height: snap(height + point[1] - start[1]),
      };
      Object.assign(view, noteShape(withBox(note, box)));
      bench.host.redraw();
    },
    end() {
      const box = { x, y, width: view.width, height: view.height };
      cancel();
      bench.edit("Resize", (scope) => changeNote(scope, id, { box }));
    },
    cancel,
  };
}
