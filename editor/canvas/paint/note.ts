import { grown } from "../../document/graph-edits/layout/box.ts";
import {
  GROUP_HEADER,
  NOTE_LINE_HEIGHT,
  NOTE_PADDING,
  NOTE_TEXT_SIZE,
} from "../../document/graph-edits/layout/note-shape.ts";
import { clipText } from "../../document/graph-edits/layout/text-width.ts";
import { OVERVIEW_ZOOM } from "../scene/hit.ts";
import type { NoteView } from "../scene/scene.ts";
import type { Brush } from "./brush.ts";
import { faded } from "./palette.ts";

const RADIUS = 8;
const TITLE_SIZE = 14;
/** In CSS pixels: from afar, a group's title stays this large and stands above it. */
const FAR_TITLE_SIZE = 12;

function paintGroup(brush: Brush, view: NoteView, tint: string): void {
  const { x, y, width, note } = view;
  const title = note.text.replace(/\s+/g, " ");
  brush.fill(view, RADIUS, faded(tint, 0.07));
  brush.fill({ x, y, width, height: GROUP_HEADER }, [RADIUS, RADIUS, 0, 0], faded(tint, 0.17));
  brush.outline(view, RADIUS, faded(tint, 0.4), Math.max(1, 1 / brush.zoom));
  const isFar = brush.zoom < OVERVIEW_ZOOM;
  const size = isFar
    ? FAR_TITLE_SIZE / brush.zoom
    : Math.min(Math.max(TITLE_SIZE, (FAR_TITLE_SIZE - 2) / brush.zoom), GROUP_HEADER - 6);
  if (width < 3 * size) return;
  brush.font(size, 600);
  const inset = isFar ? 0 : NOTE_PADDING;
  brush.text(
    clipText(title, size * 1.04, width - 2 * inset),
    x + inset,
    isFar ? y - size * 0.8 : y + GROUP_HEADER / 2,
    "--text",
  );
}

function paintWriting(brush: Brush, view: NoteView, tint: string): void {
  const { x, y, width, lines, note } = view;
  brush.fill(view, RADIUS, "--surface");
  brush.fill(view, RADIUS, faded(tint, 0.18));
  brush.outline(view, RADIUS, faded(tint, 0.45));
  if (brush.zoom < OVERVIEW_ZOOM) return;
  brush.font(NOTE_TEXT_SIZE);
  const write = (line: string, index: number, color: string): void =>
    brush.text(
      line,
      x + NOTE_PADDING,
      y + NOTE_PADDING - 2 + (index + 0.5) * NOTE_LINE_HEIGHT,
      color,
      "left",
      width - 2 * NOTE_PADDING + 4,
    );
  if (note.text === "") write("Double-click to write", 0, "--text-muted");
  else lines.forEach((line, index) => write(line, index, "--text"));
}

export function paintNote(brush: Brush, view: NoteView, isSelected: boolean, isHovered: boolean): void {
  const tint = brush.palette.tintOf(view.note);
  if (view.note.kind === "group") paintGroup(brush, view, tint);
  else paintWriting(brush, view, tint);
  const thickness = Math.max(2, 1.5 / brush.zoom);
  if (isSelected) brush.outline(grown(view, thickness + 1), RADIUS + thickness + 1, "--selection", thickness);
  const [right, bottom] = [view.x + view.width - 5, view.y + view.height - 5];
  const grip = isSelected || isHovered ? "--text" : faded(tint, 0.6);
  for (const size of [3, 8]) brush.line([right - size, bottom, right, bottom - size], grip, 1.2);
}
