import type { Note } from "../../../../nodes/graph/document.ts";
import { type Box, snapUp } from "./box.ts";
import { wrapText } from "./text-width.ts";

export const NOTE_TEXT_SIZE = 13;
export const NOTE_LINE_HEIGHT = 19;
export const NOTE_PADDING = 12;
export const GROUP_HEADER = 32;
export const GROUP_PADDING = 24;

const MIN_NOTE_WIDTH = 96;
const MIN_NOTE_HEIGHT = 40;
/** Laying a note out takes time by its width. */
const MAX_NOTE_WIDTH = 10_000_000;

export interface NoteShape extends Box {
  readonly lines: readonly string[];
}

const measured = new WeakMap<Note, NoteShape>();

/** A note is as tall as its text needs, if that is more than its rect. */
export function noteShape(note: Note): NoteShape {
  let shape = measured.get(note);
  if (!shape) {
    const [x, y] = note.rect;
    const width = Math.min(Math.max(note.rect[2], MIN_NOTE_WIDTH), MAX_NOTE_WIDTH);
    const lines = note.kind === "note" ? wrapText(note.text, NOTE_TEXT_SIZE, width - 2 * NOTE_PADDING) : [];
    const needed = snapUp(lines.length * NOTE_LINE_HEIGHT + 2 * NOTE_PADDING - 4);
    shape = { x, y, width, height: Math.max(note.rect[3], needed, MIN_NOTE_HEIGHT), lines };
    measured.set(note, shape);
  }
  return shape;
}

export function withBox(note: Note, { x, y, width, height }: Box): Note {
  const whole = (value: number): number => Math.round(value) || 0;
  const rect = [whole(x), whole(y), whole(width), whole(height)] as const;
  return rect.every((value, index) => value === note.rect[index]) ? note : { ...note, rect };
}

/** The box of a group round its contents. */
export function frameRound({ x, y, width, height }: Box): Box {
  return {
    x: x - GROUP_PADDING,
    y: y - GROUP_PADDING - GROUP_HEADER,
    width: width + 2 * GROUP_PADDING,
    height: height + 2 * GROUP_PADDING + GROUP_HEADER,
  };
}
