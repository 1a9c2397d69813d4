import type { Point } from "../../../nodes/graph/document.ts";
import { snap } from "../../document/graph-edits/layout/box.ts";
import { moveBy, withContents } from "../../document/graph-edits/move.ts";
import { splice, splicePins } from "../../document/graph-edits/splice.ts";
import { wiresNear } from "../scene/hit.ts";
import { type NodeView, type NoteView, wireRefTo } from "../scene/scene.ts";
import type { Workbench } from "../workbench.ts";
import type { Drag } from "./drag.ts";

const SPLICE_REACH = 20;

/** Moves the selection by one of its members, which snaps to the grid. A lone node can be dropped into a wire. */
export function moveDrag(bench: Workbench, held: NodeView | NoteView, start: Point): Drag {
  const { store, scene, soleNode } = bench;
  const { selection } = store;
  const moving = scene
    .viewsOf(withContents(store, selection))
    .map((view) => ({ view, x: view.x, y: view.y }));
  const [left, top] = [held.x, held.y];
  let offset: Point = [0, 0];
  const shift = ([dx, dy]: Point): void => {
    for (const { view, x, y } of moving) Object.assign(view, { x: x + dx, y: y + dy });
  };
  const cancel = (): void => {
    shift([0, 0]);
    bench.mark({ spliceInto: undefined });
  };
  return {
    cursor: "grabbing",
    pans: true,
    move(point, { altKey }) {
      const round = altKey ? Math.round : snap;
      offset = [round(left + point[0] - start[0]) - left, round(top + point[1] - start[1]) - top];
      shift(offset);
      const near = soleNode && !altKey ? wiresNear(scene, point, SPLICE_REACH) : [];
      bench.mark({ spliceInto: near.find((wire) => splicePins(store, wireRefTo(wire), soleNode!.node)) });
    },
    end() {
      const wire = bench.marks.spliceInto;
      cancel();
      if (wire)
        bench.edit("Put into wire", (scope) =>
          splice(scope, wireRefTo(wire), held.id, [left + offset[0], top + offset[1]]),
        );
      else bench.edit("Move", (scope) => moveBy(scope, selection, offset));
    },
    cancel,
  };
}
