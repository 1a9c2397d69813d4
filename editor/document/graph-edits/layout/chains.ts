// Lays out pieces that exits join. A chain runs straight along each piece's first wired exit, and its
// other exits start lanes below. A long stretch with no fork in it wraps, as a line of text does.
import { type Block, distanceFrom, isTucked, stepInto, WIRE_CLEARANCE } from "./block.ts";
import { stackFeeders, takeFeeders } from "./feeders.ts";
import type { Link, Piece } from "./piece.ts";
import { WRAP_INDENT } from "./rows.ts";
import { markWraps } from "./stretches.ts";

const LANE_GAP = 32;
const SKYLINE_STEP = 16;
/** Between rows, with room for the wires that lead back. */
const WRAP_GAP = 64;

/** How far down things reach at each x. */
class Skyline {
  readonly #floors = new Map<number, number>();

  floor(left: number, right: number): number {
    let floor = -Infinity;
    for (let at = Math.floor(left / SKYLINE_STEP); at * SKYLINE_STEP < right; at++)
      floor = Math.max(floor, this.#floors.get(at) ?? -Infinity);
    return floor;
  }

  raise(left: number, right: number, floor: number): void {
    for (let at = Math.floor(left / SKYLINE_STEP); at * SKYLINE_STEP < right; at++)
      this.#floors.set(at, Math.max(floor, this.#floors.get(at) ?? -Infinity));
  }
}

function placeAcross(block: Block, blocks: ReadonlyMap<Piece, Block>): void {
  const { piece, feeders, entries, isWrapped } = block;
  const [entry] = entries;
  piece.x = entries.reduce((x, { from }) => Math.max(x, from.x + distanceFrom(from, block)), feeders.width);
  const before = stepInto(block)?.from;
  block.margin = before ? blocks.get(before)!.margin : piece.x - feeders.width;
  if (isWrapped) piece.x = block.margin + WRAP_INDENT + feeders.width;
  const wireY = entry?.toY ?? WIRE_CLEARANCE;
  const top =
    entry && isTucked(block) && !isWrapped
      ? wireY - entry.fromY + entry.from.height
      : piece.flows
        ? wireY
        : -Infinity;
  block.depth = Math.max(piece.height, stackFeeders(piece, feeders, top + WIRE_CLEARANCE));
  block.rise = feeders.pieces.reduce((rise, { y }) => Math.max(rise, -y), 0);
  block.left = Math.min(
    piece.x - feeders.width,
    entry ? entry.from.x + entry.from.width + SKYLINE_STEP : Infinity,
  );
}

/** Positions pieces that are in the order of their exits, and their feeders. Returns all that it placed. */
export function placeChains(ordered: readonly Piece[], taken: Set<Piece>): Piece[] {
  const blocks = new Map<Piece, Block>();
  const entriesOf = new Map<Piece, Link[]>(ordered.map((piece) => [piece, []]));
  for (const piece of ordered) {
    const block = {
      piece,
      feeders: takeFeeders(piece, taken),
      entries: entriesOf.get(piece)!,
      left: 0,
      rise: 0,
      depth: 0,
      margin: 0,
      isWrapped: false,
    };
    blocks.set(piece, block);
    for (const wire of piece.exits) if (!blocks.has(wire.to)) entriesOf.get(wire.to)?.push(wire);
  }
  markWraps(blocks);
  for (const block of blocks.values()) placeAcross(block, blocks);

  const skyline = new Skyline();
  const placed: Piece[] = [];
  let bottom = -Infinity;
  const starts = [...blocks.values()].filter(({ entries }) => entries.length === 0).reverse();
  for (let start = starts.pop(); start; start = starts.pop()) {
    // Each block of the lane, with the height that keeps the wire into it level.
    const lane: [Block, number][] = [[start, 0]];
    for (const [{ piece }, offset] of lane) {
      const [straight, ...branches] = piece.exits.filter((wire) => blocks.get(wire.to)?.entries[0] === wire);
      const next = straight && blocks.get(straight.to)!;
      if (next?.isWrapped) starts.push(next);
      else if (straight) lane.push([next!, offset + straight.fromY - straight.toY]);
      // Those of later pieces come off the stack first, so that no lane crosses another.
      for (const { to } of branches.reverse()) starts.push(blocks.get(to)!);
    }
    const [entry] = start.entries;
    let y = entry ? entry.from.y + entry.fromY - entry.toY : Math.max(0, bottom + LANE_GAP);
    if (start.isWrapped) y = skyline.floor(start.margin, entry!.from.x + entry!.from.width) + WRAP_GAP;
    for (const [{ piece, left, rise }, offset] of lane)
      y = Math.max(y, skyline.floor(left, piece.x + piece.width) + LANE_GAP + rise - offset);
    for (const [{ piece, feeders, left, depth }, offset] of lane) {
      piece.y = y + offset;
      placed.push(piece);
      for (const feeder of feeders.pieces) {
        feeder.x += piece.x;
        feeder.y += piece.y;
        placed.push(feeder);
      }
      skyline.raise(left, piece.x, piece.y + (feeders.width > 0 ? depth : WIRE_CLEARANCE));
      skyline.raise(piece.x, piece.x + piece.width, piece.y + piece.height);
      bottom = Math.max(bottom, piece.y + depth);
    }
  }
  return placed;
}
