import { grown } from "../../document/graph-edits/layout/box.ts";
import { TEXT_SIZE } from "../../document/graph-edits/layout/field-shape.ts";
import {
  HEADER_HEIGHT,
  INSET,
  type PinShape,
  ROW_HEIGHT,
  TITLE_SIZE,
} from "../../document/graph-edits/layout/node-shape.ts";
import { textWidth, wrapText } from "../../document/graph-edits/layout/text-width.ts";
import { inputOf, isOnRight, isSamePin } from "../../document/graph-edits/pins.ts";
import { isUnset } from "../../document/graph-edits/unset.ts";
import { capitalised } from "../../ui/words.ts";
import { curveBetween } from "../scene/curve.ts";
import { DETAIL_ZOOM } from "../scene/hit.ts";
import { type NodeView, problemsOn, refTo } from "../scene/scene.ts";
import type { Marks } from "../workbench.ts";
import type { Brush } from "./brush.ts";
import { paintField } from "./field.ts";
import { faded, type Token } from "./palette.ts";
import { pinToken } from "./pin-style.ts";
import { paintHalo, paintPin } from "./pin.ts";
import { paintWire } from "./wire.ts";

const RADIUS = 8;
const MESSAGE_SIZE = 11;
const MESSAGE_LINE = 15;
const MAX_MESSAGE_LINES = 3;
const MIN_MESSAGE_WIDTH = 190;

/** The colour of a node's header, and of its box from afar. */
export function kindToken({ node, shape }: NodeView): Token {
  if (shape.form === "reroute") return pinToken(shape.pins[1]?.type);
  return node.declaration ? `--kind-${node.kind}` : "--kind-unknown";
}

function paintBody(brush: Brush, view: NodeView, isSelected: boolean): void {
  const { shape, width, height, problems, node } = view;
  const box = { x: 0, y: 0, width, height };
  const radius = shape.form === "card" ? RADIUS : height / 2;
  const accent = brush.color(kindToken(view));
  if (shape.form === "reroute") {
    paintWire(brush, curveBetween([0, height / 2], [width, height / 2]), shape.pins[1]?.type, {
      isLit: isSelected,
    });
    paintPin(brush, width / 2, height / 2, shape.pins[1]?.type, true);
  } else {
    brush.fill({ x: -1, y: 1, width: width + 2, height: height + 2 }, radius + 1, "--node-shadow");
    brush.fill(box, radius, "--node");
    if (shape.form === "pill") {
      const tint = brush.color(pinToken(shape.pins[0]!.type));
      brush.fill(box, radius, faded(tint, 0.13));
      brush.outline(box, radius, faded(tint, 0.55));
    } else {
      if (!node.declaration) brush.context.setLineDash([4, 3]);
      brush.outline(box, radius, node.declaration ? "--node-border" : "--text-muted");
      brush.context.setLineDash([]);
      brush.fill(
        { ...box, height: HEADER_HEIGHT },
        height > HEADER_HEIGHT ? [RADIUS, RADIUS, 0, 0] : RADIUS,
        accent,
      );
    }
    brush.font(TITLE_SIZE, shape.form === "pill" ? 500 : 600);
    brush.text(
      shape.title,
      INSET,
      HEADER_HEIGHT / 2,
      shape.form === "pill" ? "--text" : "--node-title",
      "left",
      width - 2 * INSET + 4,
    );
  }
  const thickness = Math.max(2, 1.5 / brush.zoom);
  if (problems[0]?.severity === "error" && !isSelected)
    brush.outline(grown(box, 1), radius + 1, "--error", 1.5);
  if (isSelected) brush.outline(grown(box, thickness + 1), radius + thickness + 1, "--selection", thickness);
}

function paintRow(brush: Brush, view: NodeView, pin: PinShape, { hover }: Marks): void {
  const [problem] = problemsOn(view, pin);
  const color = problem ? `--${problem.severity}` : "--node-label";
  if (isOnRight(pin.side)) brush.text(pin.label, pin.x - INSET, pin.y, color, "right");
  else brush.text(pin.label, INSET, pin.y, color);
  if (pin.hint) brush.text(pin.hint, pin.fieldX!, pin.y, pinToken("handle"));
  const input = pin.field?.isDefault ? inputOf(view.node, pin.name) : undefined;
  paintField(
    brush,
    pin,
    hover.kind === "field" && hover.view === view && hover.pin === pin ? hover.part : undefined,
    problem,
    input !== undefined && isUnset(input),
  );
}

function paintEnd(brush: Brush, view: NodeView, pin: PinShape, { hover, cursor, looseWire }: Marks): void {
  const { x, y, type } = pin;
  const ref = refTo(view, pin);
  const [problem] = problemsOn(view, pin);
  const isHovered = hover.kind === "pin" && hover.view === view && hover.pin === pin;
  const isOrigin = isSamePin(looseWire?.rules.pin, ref);
  const fits = looseWire && !looseWire.rules.whyNot(view.node, ref);
  const tint = brush.color(pinToken(type));
  if (isSamePin(cursor, ref)) {
    const row = {
      x: isOnRight(pin.side) ? x - 14 - (pin.label ? textWidth(pin.label, TEXT_SIZE) + 6 : 0) : -11,
      y: y - ROW_HEIGHT / 2,
      height: ROW_HEIGHT,
    };
    const right = isOnRight(pin.side)
      ? x + 11
      : Math.max(11, (pin.fieldX ?? 0) + (pin.field ? pin.field.width + 3 : 0));
    brush.outline({ ...row, width: right - row.x }, 7, "--selection", 2);
  }
  if (pin.isFixed) return;
  if (fits || isHovered)
    paintHalo(brush, x, y, isSamePin(looseWire?.target, ref) ? 13 : 10, faded(tint, 0.35));
  else if (problem) paintHalo(brush, x, y, 10, faded(brush.color(`--${problem.severity}`), 0.4));
  // A reroute shows its two ends only when they can be used.
  const isHidden =
    view.shape.form === "reroute" && pin.isWired && !fits && !("view" in hover && hover.view === view);
  if (isHidden) return;
  brush.context.globalAlpha = looseWire && !fits && !isOrigin ? 0.3 : 1;
  paintPin(brush, x, y, type, pin.isWired || isOrigin);
  brush.context.globalAlpha = 1;
}

function paintBadge(brush: Brush, { problems, width }: NodeView): void {
  const [first] = problems;
  if (!first) return;
  paintHalo(brush, width - 12, -3, 10, "--canvas");
  paintHalo(brush, width - 12, -3, 8, `--${first.severity}`);
  brush.font(11, 700);
  brush.text(
    problems.length > 1 ? `${Math.min(problems.length, 9)}` : "!",
    width - 12,
    -3,
    "--canvas",
    "center",
  );
}

/** Writes a node's first problem under it, from the node's corner. */
export function paintMessage(brush: Brush, { problems: [problem], width, height }: NodeView): void {
  if (!problem) return;
  const text = capitalised(problem.message.slice(0, 300));
  const lines = wrapText(text, MESSAGE_SIZE, Math.max(width, MIN_MESSAGE_WIDTH) - 16);
  if (lines.length > MAX_MESSAGE_LINES)
    lines.splice(MAX_MESSAGE_LINES - 1, Infinity, `${lines[MAX_MESSAGE_LINES - 1]}…`);
  const room = Math.max(...lines.map((line) => textWidth(line, MESSAGE_SIZE))) + 16;
  const box = { x: 0, y: height + 6, width: room, height: lines.length * MESSAGE_LINE + 6 };
  brush.fill(box, 5, `--${problem.severity}-soft`);
  brush.font(MESSAGE_SIZE);
  lines.forEach((line, index) =>
    brush.text(line, 8, box.y + 3 + (index + 0.5) * MESSAGE_LINE, `--${problem.severity}`, "left", room - 12),
  );
}

/** Paints a node from its own corner. */
export function paintNode(brush: Brush, view: NodeView, isSelected: boolean, marks: Marks): void {
  const { shape, width, height } = view;
  paintBody(brush, view, isSelected);
  if (brush.zoom >= DETAIL_ZOOM) {
    brush.font(TEXT_SIZE);
    for (const pin of shape.pins) if (pin.label || pin.field) paintRow(brush, view, pin, marks);
    if (shape.fold) {
      const [x, y, tip] = [width / 2, height - 8, shape.fold === "open" ? -1.5 : 1.5];
      const isHovered = marks.hover.kind === "fold" && marks.hover.view === view;
      brush.line(
        [x - 4, y - tip, x, y + tip, x + 4, y - tip],
        isHovered ? "--selection" : "--text-muted",
        1.4,
      );
    }
  }
  for (const pin of shape.pins) paintEnd(brush, view, pin, marks);
  paintBadge(brush, view);
}
