// What the debugger draws on the canvas. A node's marks are drawn from its top left corner.
import { faded, type Palette, type Token } from "../canvas/paint/palette.ts";
import { pinToken } from "../canvas/paint/pin-style.ts";
import { type Curve, traceCurve } from "../canvas/scene/curve.ts";
import type { NodeView, WireView } from "../canvas/scene/scene.ts";
import type { Mark } from "./breakpoint-list.ts";

type Context = CanvasRenderingContext2D;

const BEAD_SPACING = 30;
/** In the graph's units a second. */
const BEAD_SPEED = 70;

/**
 * @param strength From 0 to 1, as the pulse fades.
 * @param seconds The clock that moves the beads. Without it they stand still.
 */
export function paintPulse(
  context: Context,
  palette: Palette,
  { fromPin: { type } }: WireView,
  curve: Curve,
  strength: number,
  seconds = 0,
): void {
  const color = palette.get(type ? pinToken(type) : "--running");
  context.save();
  context.globalAlpha = strength;
  context.lineCap = "round";
  context.strokeStyle = color;
  context.beginPath();
  traceCurve(context, curve);
  if (!type) {
    context.lineWidth = 3;
    context.stroke();
  }
  context.setLineDash([0, BEAD_SPACING]);
  context.lineDashOffset = -((seconds * BEAD_SPEED) % BEAD_SPACING);
  context.lineWidth = type ? 5 : 8;
  context.stroke();
  context.restore();
}

function traceAround(context: Context, { width, height, shape }: NodeView, margin: number): void {
  context.beginPath();
  context.roundRect(
    -margin,
    -margin,
    width + 2 * margin,
    height + 2 * margin,
    (shape.form === "card" ? 8 : height / 2) + margin,
  );
}

/** A label that sits on a node's top edge, at its right. */
function paintTag(context: Context, palette: Palette, { width }: NodeView, text: string, fill: string): void {
  context.font = palette.font(11, 600);
  const across = context.measureText(text).width + 14;
  context.beginPath();
  context.roundRect(width - across, -19, across, 18, 9);
  context.fillStyle = fill;
  context.fill();
  context.fillStyle = palette.get("--surface");
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.fillText(text, width - across / 2, -9.5);
}

export function paintBreakpoint(context: Context, palette: Palette, { isOn, condition, object }: Mark): void {
  const color = palette.get("--breakpoint");
  context.save();
  context.translate(-2, -5);
  for (const [radius, fill] of [
    [9.5, palette.get("--canvas")],
    [7.5, color],
    [isOn ? 0 : 5.5, palette.get("--canvas")],
  ] as const) {
    context.beginPath();
    context.arc(0, 0, radius, 0, 2 * Math.PI);
    context.fillStyle = fill;
    context.fill();
  }
  if (condition !== "" || object) {
    Object.assign(context, {
      font: palette.font(10, 700),
      fillStyle: isOn ? "#ffffff" : color,
      textAlign: "center",
      textBaseline: "middle",
    });
    context.fillText("?", 0, 0.5);
  }
  context.restore();
}

/** Where the game stands, or with `isCaller` a node that it is inside. */
export function paintStop(
  context: Context,
  palette: Palette,
  view: NodeView,
  label: string,
  token: Token,
  isCaller: boolean,
): void {
  const color = palette.get(token);
  context.save();
  traceAround(context, view, 8);
  if (isCaller) context.setLineDash([6, 4]);
  else {
    Object.assign(context, { strokeStyle: faded(color, 0.22), lineWidth: 9 });
    context.stroke();
  }
  Object.assign(context, { strokeStyle: color, lineWidth: 2.5 });
  context.stroke();
  paintTag(context, palette, view, label, color);
  context.restore();
}

/** @param share From 0 to 1, of the hottest node of the graph. */
export function paintHeat(
  context: Context,
  palette: Palette,
  view: NodeView,
  label: string,
  share: number,
): void {
  const color = palette.get(share > 0.6 ? "--error" : share > 0.2 ? "--warning" : "--text-muted");
  context.save();
  if (share > 0.2) {
    traceAround(context, view, 8);
    Object.assign(context, { strokeStyle: faded(color, 0.25 + 0.5 * share), lineWidth: 1 + 4 * share });
    context.stroke();
  }
  paintTag(context, palette, view, label, color);
  context.restore();
}
