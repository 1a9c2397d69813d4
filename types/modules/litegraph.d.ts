// The parts of litegraph's core build that the canvas uses. The package's own typings are out of date.
declare module "litegraph.js/build/litegraph.core.js" {
  type Pair = [number, number];

  export class LGraphNode {
    pos: ArrayLike<number>;
  }

  export class LGraph {}

  /** A point of the graph is at `(point + offset) * scale` on the canvas. */
  export interface DragAndScale {
    offset: Pair;
    scale: number;

    convertCanvasToOffset(point: Readonly<Pair>): Pair;
    convertOffsetToCanvas(point: Readonly<Pair>): Pair;
    toCanvasContext(context: CanvasRenderingContext2D): void;
  }

  export class LGraphCanvas {
    constructor(
      canvas: HTMLCanvasElement,
      graph: LGraph,
      options: { skip_events: boolean; skip_render: boolean },
    );
    readonly ds: DragAndScale;
    bgcanvas: HTMLCanvasElement;
    dirty_bgcanvas: boolean;
    clear_background: boolean;
    show_info: boolean;
    render_canvas_border: boolean;
    /** Returns whether it painted the background. */
    onRenderBackground: (canvas: HTMLCanvasElement, context: CanvasRenderingContext2D) => boolean;
    onDrawBackground: (context: CanvasRenderingContext2D) => void;
    onDrawForeground: (context: CanvasRenderingContext2D) => void;
    drawConnections(context: CanvasRenderingContext2D): void;
    computeVisibleNodes(): LGraphNode[];
    drawNode(node: LGraphNode, context: CanvasRenderingContext2D): void;
    resize(width: number, height: number): void;
    draw(forceFront: boolean): void;
  }
}
