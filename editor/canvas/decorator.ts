import type { PinRef } from "../document/graph-edits/pins.ts";
import type { MenuItem } from "./popups/menu.ts";
import type { Curve } from "./scene/curve.ts";
import type { NodeView, WireView } from "./scene/scene.ts";

/** Adds marks of its own to the canvas, as a debugger does. Its hooks are called only for what is on screen. */
export interface CanvasDecorator {
  /** Paints over a wire and under the nodes, in the graph's units. `pointOn` gives the points of the curve. */
  paintWire?(context: CanvasRenderingContext2D, wire: WireView, curve: Curve): void;
  /** Paints over a node, from its top left corner. */
  paintNode?(context: CanvasRenderingContext2D, view: NodeView): void;
  /** A line for a pin's hover help, such as its latest value or a picture of it. */
  describePin?(pin: PinRef): string | Node | undefined;
  /** More items for a node's menu. */
  menuItems?(view: NodeView): readonly MenuItem[];
  /** While true, the canvas draws a frame after each frame. */
  readonly isAnimating?: boolean;
}
