import { reach } from "../pins.ts";
import { boundsOf, type Box, snapUp } from "./box.ts";
import { placeChains } from "./chains.ts";
import { inOrder, type Piece } from "./piece.ts";

const BAND_GAP = 48;
const NOTE_GAP = 16;
const COLUMN_GAP = 160;
/** Bands go into several columns only past this height. */
const MIN_COLUMN_HEIGHT = 4000;
const ASPECT = 16 / 9;

/** Pieces that move as one. */
interface Band extends Box {
  readonly pieces: readonly Piece[];
}

/** The sets of flowing pieces that exits join, each in the order of `pieces`. */
function flowsAmong(pieces: readonly Piece[]): Piece[][] {
  const flowing = pieces.filter(({ flows }) => flows);
  const neighbours = new Map(flowing.map((piece) => [piece, piece.exits.map(({ to }) => to)]));
  for (const piece of flowing) for (const { to } of piece.exits) neighbours.get(to)!.push(piece);
  const flowOf = new Map<Piece, Piece[]>();
  const flows: Piece[][] = [];
  for (const piece of [
    ...flowing.filter((each) => !each.hasEntrances),
    ...flowing.filter((each) => each.hasEntrances),
  ]) {
    if (!flowOf.has(piece)) {
      const members: Piece[] = [];
      flows.push(members);
      for (const member of reach([piece], (each) => neighbours.get(each)!)) flowOf.set(member, members);
    }
    flowOf.get(piece)!.push(piece);
  }
  return flows;
}

function bandOf(placed: readonly Piece[]): Band {
  const { x, y } = boundsOf(placed)!;
  const notes = placed.flatMap((piece) => piece.notes);
  let left = x;
  for (const note of notes) {
    [note.x, note.y] = [left, y - NOTE_GAP - snapUp(note.height)];
    left += snapUp(note.width) + NOTE_GAP;
  }
  const pieces = [...placed, ...notes];
  return { ...boundsOf(pieces)!, pieces };
}

function pack(bands: readonly Band[]): void {
  const area = bands.reduce((sum, { width, height }) => sum + (width + COLUMN_GAP) * (height + BAND_GAP), 0);
  const limit = Math.max(MIN_COLUMN_HEIGHT, Math.sqrt(area / ASPECT));
  let [left, top, right] = [0, 0, 0];
  for (const { pieces, x, y, width, height } of bands) {
    if (top > limit) [left, top] = [snapUp(right) + COLUMN_GAP, 0];
    for (const piece of pieces) {
      piece.x += left - x;
      piece.y += top - y;
    }
    top += snapUp(height) + BAND_GAP;
    right = Math.max(right, left + width);
  }
}

/** Gives pieces positions from 0, 0 on, in bands: one for each chain, in the order that their starts are given in. */
export function arrange(pieces: readonly Piece[]): void {
  const taken = new Set<Piece>();
  const next = ({ exits }: Piece): Piece[] => exits.map(({ to }) => to);
  const bands = flowsAmong(pieces).map((members) => {
    const ordered = inOrder(
      members.filter(({ hasEntrances }) => !hasEntrances),
      next,
      taken,
    );
    // Whatever is left hangs on a cycle, and may lead into the rest.
    return bandOf(placeChains([...inOrder(members.toReversed(), next, taken), ...ordered], taken));
  });
  for (const piece of [...pieces.filter(({ hasReaders }) => !hasReaders), ...pieces]) {
    if (taken.has(piece)) continue;
    taken.add(piece);
    bands.push(bandOf(placeChains([piece], taken)));
  }
  pack(bands);
}
