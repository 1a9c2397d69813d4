// A stretch is a part of a chain with no fork or join in it. Only a stretch can wrap.
import { type Block, distanceFrom, stepInto } from "./block.ts";
import type { Piece } from "./piece.ts";
import { rowStarts } from "./rows.ts";

function stretchesOf(blocks: ReadonlyMap<Piece, Block>): Block[][] {
  const stretchOf = new Map<Piece, Block[]>();
  for (const [piece, block] of blocks) {
    const before = stepInto(block)?.from;
    const stretch = before ? stretchOf.get(before)! : [];
    stretch.push(block);
    stretchOf.set(piece, stretch);
  }
  return [...new Set(stretchOf.values())];
}

/** For each block, how many outputs from earlier in its stretch are read by it or after it. */
function countCrossings(stretches: readonly Block[][]): Map<Block, number> {
  const places = new Map<Piece, { readonly stretch: readonly Block[]; readonly index: number }>();
  for (const stretch of stretches)
    for (const [index, { piece, feeders }] of stretch.entries())
      for (const each of [piece, ...feeders.pieces]) places.set(each, { stretch, index });

  const crossings = new Map<Block, number>();
  const add = (block: Block | undefined, count: number): void => {
    if (block) crossings.set(block, (crossings.get(block) ?? 0) + count);
  };
  // Wires from one output share their way, so each output counts once, as far as its last reader.
  const reaches = new Map<Piece, Map<number, number>>();
  for (const [{ inputs }, reader] of places) {
    for (const { from, fromY } of inputs) {
      const source = places.get(from);
      if (!source) continue;
      const outputs = reaches.get(from) ?? new Map<number, number>();
      const reach = reader.stretch === source.stretch ? reader.index : source.stretch.length;
      reaches.set(from, outputs.set(fromY, Math.max(reach, outputs.get(fromY) ?? source.index)));
    }
  }
  for (const [from, outputs] of reaches) {
    const { stretch, index } = places.get(from)!;
    for (const reach of outputs.values()) {
      add(stretch[index + 1], 1);
      add(stretch[reach + 1], -1);
    }
  }
  for (const stretch of stretches)
    stretch.forEach((block, index) => add(stretch[index + 1], crossings.get(block) ?? 0));
  return crossings;
}

/** Sets `isWrapped` on the blocks that begin a row. They are in the order of their exits. */
export function markWraps(blocks: ReadonlyMap<Piece, Block>): void {
  const stretches = stretchesOf(blocks);
  const crossings = countCrossings(stretches);
  for (const stretch of stretches) {
    const steps = stretch.map((block) => {
      const { piece, feeders } = block;
      const before = stepInto(block)?.from;
      return {
        width: feeders.width + piece.width,
        advance: before ? distanceFrom(before, block) + piece.width - before.width : 0,
        crossings: crossings.get(block) ?? 0,
      };
    });
    const leadsOn = stretch.at(-1)!.piece.exits.length > 0;
    for (const index of rowStarts(steps, leadsOn)) stretch[index]!.isWrapped = true;
  }
}
