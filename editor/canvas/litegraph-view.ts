// The one place that knows litegraph. It keeps the camera and runs the passes of a frame. It holds no
// links, listens to no events and opens no popups: its own cannot join exits, leak, and write raw HTML.
import { type DragAndScale, LGraph, LGraphCanvas, LGraphNode } from "litegraph.js/build/litegraph.core.js";
import type { Point } from "../../nodes/graph/document.ts";
import type { Box } from "../document/graph-edits/layout/box.ts";

/** One frame, from back to front. All but `background` draw in the graph's units, and `node` from its item's corner. */
export interface Passes<Item> {
  readonly items: readonly Item[];
  background(context: CanvasRenderingContext2D): void;
  behind(context: CanvasRenderingContext2D): void;
  wires(context: CanvasRenderingContext2D): void;
  node(context: CanvasRenderingContext2D, item: Item): void;
  above(context: CanvasRenderingContext2D): void;
}

/** The point of the graph at the canvas's top left corner, and the CSS pixels to a unit. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

export class LitegraphView {
  /** In CSS pixels. */
  width = 0;
  height = 0;
  pixelRatio = 1;
  readonly #canvas: LGraphCanvas;
  readonly #camera: DragAndScale;
  readonly #nodes = new WeakMap<Box, LGraphNode>();

  constructor(element: HTMLCanvasElement) {
    const canvas = new LGraphCanvas(element, new LGraph(), { skip_events: true, skip_render: true });
    // With one canvas for both of its layers, a frame is not copied from one to the other.
    Object.assign(canvas, {
      bgcanvas: element,
      clear_background: false,
      show_info: false,
      render_canvas_border: false,
    });
    // Its own offset is 32-bit, which is too coarse far from the origin.
    const camera = Object.assign(canvas.ds, { offset: [0, 0] });
    camera.toCanvasContext = (context) => {
      const scale = camera.scale * this.pixelRatio;
      context.setTransform(
        scale,
        0,
        0,
        scale,
        Math.round(camera.offset[0] * scale),
        Math.round(camera.offset[1] * scale),
      );
    };
    this.#canvas = canvas;
    this.#camera = camera;
  }

  get view(): View {
    const { offset, scale } = this.#camera;
    return { x: -offset[0], y: -offset[1], zoom: scale };
  }

  set view({ x, y, zoom }: View) {
    Object.assign(this.#camera, { offset: [-x, -y], scale: zoom });
  }

  toGraph([x, y]: Point): Point {
    return this.#camera.convertCanvasToOffset([x, y]);
  }

  toCanvas([x, y]: Point): Point {
    return this.#camera.convertOffsetToCanvas([x, y]);
  }

  resize(width: number, height: number, pixelRatio: number): void {
    Object.assign(this, { width, height, pixelRatio });
    this.#canvas.resize(
      Math.max(1, Math.round(width * pixelRatio)),
      Math.max(1, Math.round(height * pixelRatio)),
    );
  }

  draw<Item extends Box>(passes: Passes<Item>): void {
    const canvas = this.#canvas;
    const items = new Map(passes.items.map((item) => [this.#nodeFor(item), item]));
    canvas.onRenderBackground = (_, context) => {
      passes.background(context);
      return true;
    };
    canvas.onDrawBackground = (context) => passes.behind(context);
    canvas.drawConnections = (context) => passes.wires(context);
    canvas.computeVisibleNodes = () => [...items.keys()];
    canvas.drawNode = (node, context) => passes.node(context, items.get(node)!);
    canvas.onDrawForeground = (context) => passes.above(context);
    canvas.dirty_bgcanvas = false;
    canvas.draw(true);
  }

  /** Only what is on screen gets a litegraph node, so a graph's size costs nothing here. */
  #nodeFor(item: Box): LGraphNode {
    let node = this.#nodes.get(item);
    if (!node) this.#nodes.set(item, (node = new LGraphNode()));
    node.pos = [item.x, item.y];
    return node;
  }
}
