import type { Feeders } from "./feeders.ts";
import type { Link, Piece } from "./piece.ts";

const STEP_GAP = 48;
const FORK_GAP = 64;
/** From the wire of a chain down to the feeders under it. */
export const WIRE_CLEARANCE = 16;
/** Feeders go under the piece before theirs only if they are wider, and it is no taller, than this. */
const TUCK_WIDTH = 150;
const TUCK_HEIGHT = 112;

/** A piece with its feeders. */
export interface Block {
  readonly piece: Piece;
  readonly feeders: Feeders;
  /** The exits that lead here from earlier blocks. The first is the one that its lane follows. */
  readonly entries: Link[];
  /** Where the wire into it, or else its feeders, begin. */
  left: number;
  /** How far it and its feeders reach above and below its top. */
  rise: number;
  depth: number;
  /** Where its stretch begins: at the start of the chain, or after the last fork or join. */
  margin: number;
  /** It begins a new row of its stretch. */
  isWrapped: boolean;
}

/** The exit that leads to a block from the one before in its stretch, unless it begins one. */
export function stepInto({ entries }: Block): Link | undefined {
  return entries.length === 1 && entries[0]!.from.exits.length === 1 ? entries[0] : undefined;
}

export function isTucked(block: Block): boolean {
  const before = stepInto(block)?.from;
  const { pieces, width } = block.feeders;
  const readsIt = pieces.some(({ inputs }) => inputs.some(({ from }) => from === before));
  return before !== undefined && width > TUCK_WIDTH && before.height <= TUCK_HEIGHT && !readsIt;
}

/** The least distance from the left of a piece that leads to a block, to the left of the block's own. */
export function distanceFrom(from: Piece, block: Block): number {
  const beside = from.width + (from.exits.length > 1 ? FORK_GAP : STEP_GAP);
  const { width } = block.feeders;
  return Math.max(beside, isTucked(block) ? width : beside + width - WIRE_CLEARANCE);
}
