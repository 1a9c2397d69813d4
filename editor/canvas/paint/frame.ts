import { grown, overlaps } from "../../document/graph-edits/layout/box.ts";
import { isSamePin, type WireRef } from "../../document/graph-edits/pins.ts";
import type { LitegraphView, Passes } from "../litegraph-view.ts";
import { mayCross } from "../scene/routes.ts";
import { DETAIL_ZOOM, OVERVIEW_ZOOM } from "../scene/hit.ts";
import { type NodeView, problemsOn, refTo, type WireView } from "../scene/scene.ts";
import type { Workbench } from "../workbench.ts";
import { Brush } from "./brush.ts";
import { paintMessage, paintNode } from "./node.ts";
import { paintNote } from "./note.ts";
import { paintOverviewNodes, paintOverviewWires } from "./overview.ts";
import { faded, type Palette } from "./palette.ts";
import type { Thumbnails } from "./thumbnails.ts";
import { paintLooseWire, paintWire } from "./wire.ts";

const DOT_SPACING = 32;
/** In CSS pixels. Dots are thinned out rather than drawn closer. */
const MIN_DOT_SPACING = 22;
/** How far a node's badge and message reach beyond its box. */
const OVERHANG = 200;
/** Below this zoom, wires would only blur the nodes together. */
const WIRE_ZOOM = 0.05;

function paintGrid(
  context: CanvasRenderingContext2D,
  palette: Palette,
  { view, width, height, pixelRatio }: LitegraphView,
): void {
  context.fillStyle = palette.get("--canvas");
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  if (view.zoom < OVERVIEW_ZOOM) return;
  const step =
    DOT_SPACING *
    view.zoom *
    2 ** Math.max(0, Math.ceil(Math.log2(MIN_DOT_SPACING / (DOT_SPACING * view.zoom))));
  const size = Math.round(1.6 * pixelRatio);
  context.fillStyle = palette.get("--canvas-grid");
  for (let x = (-view.x * view.zoom) % step; x < width; x += step) {
    for (let y = (-view.y * view.zoom) % step; y < height; y += step)
      context.fillRect(
        Math.round(x * pixelRatio - size / 2),
        Math.round(y * pixelRatio - size / 2),
        size,
        size,
      );
  }
}

function isWire(wire: WireView, ref: WireRef | undefined): boolean {
  return (
    ref !== undefined &&
    isSamePin(ref.from, refTo(wire.from, wire.fromPin)) &&
    isSamePin(ref.to, refTo(wire.to, wire.toPin))
  );
}

/** What one frame paints. */
export function framePasses(
  bench: Workbench,
  surface: LitegraphView,
  palette: Palette,
  thumbnails: Thumbnails,
): Passes<NodeView> {
  const { scene, marks, decorators } = bench;
  const { hover, looseWire, marquee } = marks;
  const { zoom, visible } = bench.camera;
  const { selection } = bench.store;
  const isFar = zoom < OVERVIEW_ZOOM;
  const brushOn = (context: CanvasRenderingContext2D): Brush => new Brush(context, palette, thumbnails, zoom);
  const isSelected = ({ id }: NodeView): boolean => selection.nodes.has(id);
  const isLit = (wire: WireView): boolean =>
    isSelected(wire.from) || isSelected(wire.to) || (hover.kind === "wire" && hover.wire === wire);
  const near = isFar
    ? []
    : scene.nodes.filter((view) => overlaps(view, visible, view.problems.length > 0 ? OVERHANG : 16));
  const items = [...near.filter((view) => !isSelected(view)), ...near.filter(isSelected)];

  return {
    items,
    background: (context) => paintGrid(context, palette, surface),
    behind(context) {
      const area = grown(visible, 32 / zoom);
      for (const view of scene.notes)
        if (overlaps(view, area))
          paintNote(
            brushOn(context),
            view,
            selection.notes.has(view.id),
            "note" in hover && hover.note === view,
          );
    },
    wires(context) {
      if (zoom < WIRE_ZOOM) return;
      if (isFar) return paintOverviewWires(context, palette, scene, visible, 1 / (zoom * surface.pixelRatio));
      const brush = brushOn(context);
      const shown = scene.wires.filter((wire) => mayCross(wire, visible) && !isWire(wire, looseWire?.lifted));
      for (const wire of [...shown.filter((each) => !isLit(each)), ...shown.filter(isLit)]) {
        const curve = scene.routes.curveOf(wire);
        paintWire(brush, curve, wire.fromPin.type, {
          isWrong: problemsOn(wire.to, wire.toPin).length > 0,
          isLit: isLit(wire),
          isChosen: marks.spliceInto === wire || isWire(wire, marks.selectedWire),
        });
        for (const decorator of decorators) decorator.paintWire?.(context, wire, curve);
      }
    },
    node(context, view) {
      paintNode(brushOn(context), view, isSelected(view), marks);
      for (const decorator of decorators) decorator.paintNode?.(context, view);
    },
    above(context) {
      const brush = brushOn(context);
      if (isFar) paintOverviewNodes(context, palette, scene, visible, selection.nodes);
      for (const view of zoom < DETAIL_ZOOM || looseWire ? [] : items) {
        if (view.problems[0]?.severity !== "error" && !(view.problems[0] && isSelected(view))) continue;
        context.translate(view.x, view.y);
        paintMessage(brush, view);
        context.translate(-view.x, -view.y);
      }
      if (looseWire) paintLooseWire(brush, scene, looseWire);
      if (!marquee) return;
      brush.fill(marquee, 0, faded(palette.get("--selection"), 0.1));
      brush.outline(marquee, 0, "--selection", 1 / zoom);
    },
  };
}
