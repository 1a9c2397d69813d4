import { inOrder, type Link, type Piece } from "./piece.ts";

const COLUMN_GAP = 32;
const ROW_GAP = 16;

/** The pure pieces that stand before one piece, in columns. */
export interface Feeders {
  readonly pieces: readonly Piece[];
  /** How far to the left of the piece they reach. */
  readonly width: number;
}

/** Takes the pure pieces that `reader` needs and nothing earlier took. Each gets an `x` relative to the reader's. */
export function takeFeeders(reader: Piece, taken: Set<Piece>): Feeders {
  const pureSources = ({ inputs }: Piece): Piece[] =>
    inputs.map(({ from }) => from).filter(({ flows }) => !flows);
  const pieces = inOrder(pureSources(reader), pureSources, taken);
  // A piece that several read stands left of them all.
  const least = new Map<Piece, number>();
  const widths: number[] = [];
  const columns = pieces.map((piece) => {
    const column = least.get(piece) ?? 0;
    widths[column] = Math.max(widths[column] ?? 0, piece.width);
    for (const source of pureSources(piece)) least.set(source, Math.max(least.get(source) ?? 0, column + 1));
    return column;
  });
  let width = 0;
  const rights = widths.map((columnWidth) => {
    const right = -width - COLUMN_GAP;
    width += columnWidth + COLUMN_GAP;
    return right;
  });
  pieces.forEach((piece, index) => (piece.x = rights[columns[index]!]! - piece.width));
  return { pieces, width };
}

/**
 * Gives feeders a `y` relative to their reader's, of at least `top`: level with the pin that each
 * feeds, where there is room. Returns how far down they reach.
 */
export function stackFeeders(reader: Piece, { pieces }: Feeders, top: number): number {
  const floors = new Map<number, number>();
  const firstWire = new Map<Piece, Link>();
  const noteWires = ({ inputs }: Piece): void => {
    for (const wire of inputs) if (!firstWire.has(wire.from)) firstWire.set(wire.from, wire);
  };
  noteWires(reader);
  let bottom = 0;
  for (const piece of pieces) {
    const { to, toY, fromY } = firstWire.get(piece)!;
    const column = piece.x + piece.width;
    piece.y = Math.max((to === reader ? 0 : to.y) + toY - fromY, floors.get(column) ?? top);
    floors.set(column, piece.y + piece.height + ROW_GAP);
    bottom = Math.max(bottom, piece.y + piece.height);
    noteWires(piece);
  }
  return bottom;
}
