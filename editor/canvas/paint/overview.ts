// A graph from afar, for the minimap and for a low zoom: plain boxes and straight lines, a colour at a time.
import { type Box, overlaps } from "../../document/graph-edits/layout/box.ts";
import { mayCross } from "../scene/routes.ts";
import type { NodeView, Scene, WireView } from "../scene/scene.ts";
import { kindToken } from "./node.ts";
import { faded, type Palette, type Token } from "./palette.ts";
import { pinToken } from "./pin-style.ts";

interface Batches {
  readonly nodes: Map<Token, NodeView[]>;
  readonly wires: Map<Token, WireView[]>;
}

const batched = new WeakMap<Scene, Batches>();

function byColor<Item>(items: readonly Item[], colorOf: (item: Item) => Token): Map<Token, Item[]> {
  const batches = new Map<Token, Item[]>();
  for (const item of items) {
    const color = colorOf(item);
    if (!batches.get(color)?.push(item)) batches.set(color, [item]);
  }
  return batches;
}

function batchesOf(scene: Scene): Batches {
  let batches = batched.get(scene);
  if (!batches) {
    const nodes = byColor(scene.nodes, (view) =>
      view.problems[0]?.severity === "error" ? "--error" : kindToken(view),
    );
    batched.set(
      scene,
      (batches = { nodes, wires: byColor(scene.wires, ({ fromPin }) => pinToken(fromPin.type)) }),
    );
  }
  return batches;
}

/** `pixel` is the size of a device pixel in the graph's units. Lines no wider than that draw fastest. */
export function paintOverviewWires(
  context: CanvasRenderingContext2D,
  palette: Palette,
  scene: Scene,
  visible: Box,
  pixel: number,
): void {
  context.lineWidth = pixel * 0.99;
  context.lineCap = "butt";
  for (const [color, wires] of batchesOf(scene).wires) {
    context.beginPath();
    for (const wire of wires) {
      const { from, fromPin, to, toPin } = wire;
      const [ax, ay, bx, by] = [from.x + fromPin.x, from.y + fromPin.y, to.x, to.y + toPin.y];
      if (Math.abs(bx - ax) + Math.abs(by - ay) < 2 * pixel || !mayCross(wire, visible)) continue;
      context.moveTo(ax, ay);
      context.lineTo(bx, by);
    }
    context.strokeStyle = faded(palette.get(color), 0.6);
    context.stroke();
  }
}

/** Boxes are put on whole device pixels, which keeps them sharp and spares the smoothing. */
export function paintOverviewNodes(
  context: CanvasRenderingContext2D,
  palette: Palette,
  scene: Scene,
  visible: Box,
  selected: ReadonlySet<string>,
): void {
  const { a: scale, e: left, f: top } = context.getTransform();
  const paint = (color: Token, views: Iterable<NodeView>): void => {
    context.fillStyle = palette.get(color);
    for (const view of views) {
      if (!overlaps(view, visible)) continue;
      const [width, height] = [Math.round(view.width * scale) || 1, Math.round(view.height * scale) || 1];
      context.fillRect(Math.round(left + view.x * scale), Math.round(top + view.y * scale), width, height);
    }
  };
  context.save();
  context.resetTransform();
  for (const [color, views] of batchesOf(scene).nodes) paint(color, views);
  paint(
    "--selection",
    [...selected].flatMap((id) => scene.node(id) ?? []),
  );
  context.restore();
}
