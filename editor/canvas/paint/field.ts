import type { Diagnostic } from "../../../nodes/graph/diagnostic.ts";
import type { Box } from "../../document/graph-edits/layout/box.ts";
import {
  CODE_ADVANCE,
  FIELD_HEIGHT,
  FIELD_MARK,
  FIELD_PADDING,
  type FieldShape,
  TEXT_SIZE,
} from "../../document/graph-edits/layout/field-shape.ts";
import type { PinShape } from "../../document/graph-edits/layout/node-shape.ts";
import { assetKindOf } from "../asset-kinds.ts";
import type { Brush } from "./brush.ts";
import { faded } from "./palette.ts";

const RADIUS = 4;
/** A canvas cannot turn ligatures off, so each sign is drawn apart from its neighbours, and ">=" stays two. */
const UNJOINED_RUNS = /[\p{P}\p{Sm}^]|[^\p{P}\p{Sm}^]+/gu;

function paintCheckbox(brush: Brush, { x, y }: Box, isOn: boolean, border: string): void {
  const box = { x, y: y + 2, width: 16, height: 16 };
  brush.fill(box, RADIUS, isOn ? "--accent-fill" : "--field");
  if (isOn) brush.line([x + 4.5, y + 10.5, x + 7, y + 13, x + 11.5, y + 7], "--on-accent", 1.8);
  else brush.outline(box, RADIUS, border === "--node-border" ? "--border-strong" : border);
}

function paintSwatch(brush: Brush, box: Box, color: string): void {
  if (color.length === "#rrggbb".length) return brush.fill(box, RADIUS, color);
  brush.fill(box, RADIUS, "#d8d8d8");
  brush.context.fillStyle = "#9a9a9a";
  for (let column = 0; column < 4; column++)
    brush.context.fillRect(box.x + 2 + column * 8, box.y + 2 + (column % 2) * 8, 8, 8);
  brush.fill(box, RADIUS, color);
}

function paintAssetMark(brush: Brush, { x, y }: Box, path: string): void {
  const image = assetKindOf(path) === "image" ? brush.thumbnails.get(path) : undefined;
  if (!image)
    return brush.line(
      [x + 7, y + 5, x + 12, y + 5, x + 15, y + 8, x + 15, y + 15, x + 7, y + 15, x + 7, y + 5],
      "--text-muted",
      1,
    );
  const scale = (FIELD_MARK - 2) / Math.max(image.naturalWidth, image.naturalHeight);
  const [width, height] = [image.naturalWidth * scale, image.naturalHeight * scale];
  brush.context.drawImage(
    image,
    x + 2 + (FIELD_MARK - width) / 2,
    y + (FIELD_HEIGHT - height) / 2,
    width,
    height,
  );
}

function paintFormula(brush: Brush, { x, y }: Box, text: string, problem: Diagnostic | undefined): void {
  if (problem?.column !== undefined) {
    const left = x + FIELD_PADDING + Math.min(problem.column - 1, text.length) * CODE_ADVANCE;
    brush.fill(
      { x: left, y: y + 2, width: CODE_ADVANCE, height: FIELD_HEIGHT - 4 },
      2,
      faded(brush.color("--error"), 0.45),
    );
  }
  brush.context.font = `${TEXT_SIZE}px ${brush.color("--font-mono")}`;
  for (const { 0: run, index } of text.matchAll(UNJOINED_RUNS)) {
    const left = x + FIELD_PADDING + index * CODE_ADVANCE;
    brush.text(run, left, y + FIELD_HEIGHT / 2, "--text", "left", (run.length + 1) * CODE_ADVANCE);
  }
  brush.font(TEXT_SIZE);
}

function paintContent(brush: Brush, box: Box, { kind, isDefault, value }: FieldShape, text: string): void {
  const { x, y, width } = box;
  const middle = y + FIELD_HEIGHT / 2;
  const color = isDefault ? "--text-muted" : "--text";
  const indent = FIELD_PADDING + (kind === "asset" ? FIELD_MARK : 0);
  if (kind === "numbers" || kind === "key")
    brush.text(text, x + width / 2, middle, color, "center", width - 4);
  else brush.text(text, x + indent, middle, color, "left", width - indent - 2);
  if (kind === "asset") paintAssetMark(brush, box, value as string);
  if (kind === "choice")
    brush.line(
      [x + width - 12, middle - 1, x + width - 9, middle + 2, x + width - 6, middle - 1],
      "--text-muted",
      1.2,
    );
}

/** Paints the value on a pin, from its node's corner. The font must be that of labels. */
export function paintField(
  brush: Brush,
  { field, fieldX = 0, y }: PinShape,
  hovered: number | undefined,
  problem: Diagnostic | undefined,
  isUnset: boolean,
): void {
  field?.parts.forEach(({ x, width, text }, part) => {
    const box = { x: fieldX + x, y: y - FIELD_HEIGHT / 2, width, height: FIELD_HEIGHT };
    const border = problem ? `--${problem.severity}` : part === hovered ? "--selection" : "--node-border";
    if (field.kind === "checkbox") return paintCheckbox(brush, box, field.value === true, border);
    if (field.kind === "color" && !isUnset) paintSwatch(brush, box, text);
    else brush.fill(box, RADIUS, "--field");
    brush.outline(box, RADIUS, border);
    if (isUnset) brush.text("–", box.x + width / 2, y, "--text-muted", "center");
    else if (field.kind === "formula") paintFormula(brush, box, text, problem);
    else if (field.kind !== "color") paintContent(brush, box, field, text);
  });
}
