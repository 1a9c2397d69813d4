// Chooses where a long stretch of a chain wraps. As in setting a paragraph, every way to cut it into
// rows has a cost, and the cheapest wins.

/** A laptop can show a row of this width whole. */
const ROW_WIDTH = 1080;
/** Only a row of one step may be wider than this, which also bounds the work for each step. */
const MAX_ROW_WIDTH = 1440;
export const WRAP_INDENT = 48;

// A break costs 1, for the chain's own wire back to the left.
const CROSSING_COST = 2;
/** A row that is too wide by this much costs as much as a break. */
const OVERHANG = 80;
/** Likewise for a stretch that does not wrap at all. */
const SOLE_ROW_OVERHANG = 240;
const EMPTY_ROW_COST = 2;
const WIDOW_COST = 4;

/** A piece with its feeders, in a stretch with no fork or join. */
export interface Step {
  /** The width of a row that has nothing else. */
  readonly width: number;
  /** How much wider it makes a row that ends in the step before. */
  readonly advance: number;
  /** The outputs of earlier steps that are read here or later. */
  readonly crossings: number;
}

function shortnessCost(width: number, isLone: boolean): number {
  const gap = Math.max(0, 1 - width / ROW_WIDTH);
  return EMPTY_ROW_COST * gap * gap + (isLone && gap > 0.5 ? WIDOW_COST : 0);
}

/** The indexes of the steps that begin a row, after the first. With `leadsOn`, more will follow on the last row. */
export function rowStarts(steps: readonly Step[], leadsOn: boolean): number[] {
  /** By count of steps: the least that they cost, and where their last row then starts. */
  const best = [{ cost: 0, start: 0 }];
  for (let end = 1; end <= steps.length; end++) {
    let choice = { cost: Infinity, start: end - 1 };
    for (let start = end - 1, rest = 0; start >= 0 && rest <= MAX_ROW_WIDTH; start--) {
      const step = steps[start]!;
      const width = (start > 0 ? WRAP_INDENT : 0) + step.width + rest;
      const isLone = start === end - 1;
      const isLast = end === steps.length;
      const isWhole = isLast && start === 0;
      const cost =
        best[start]!.cost +
        (start > 0 ? 1 + CROSSING_COST * step.crossings : 0) +
        Math.max(0, width - ROW_WIDTH) / (isWhole ? SOLE_ROW_OVERHANG : OVERHANG) +
        (isWhole || (isLast && leadsOn) ? 0 : shortnessCost(width, isLone));
      if ((isLone || width <= MAX_ROW_WIDTH) && cost < choice.cost) choice = { cost, start };
      rest += step.advance;
    }
    best.push(choice);
  }
  const starts: number[] = [];
  for (let { start } = best.at(-1)!; start > 0; { start } = best[start]!) starts.push(start);
  return starts.reverse();
}
