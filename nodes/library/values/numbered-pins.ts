import type { Site } from "../../declaration/node.ts";
import type { Pin, PinOptions } from "../../declaration/pin.ts";

const MAX_ROWS = 1000;

/** One more than the highest number that a pin such as `item3` has a wire or a value on. */
export function rowsInUse({ node }: Site): number {
  let rows = 0;
  for (const name of [...node.values.keys(), ...node.wires.keys()]) {
    const row = Number(/^[a-z]+(0|[1-9]\d*)$/.exec(name)?.[1]);
    if (row < MAX_ROWS) rows = Math.max(rows, row + 1);
  }
  return rows;
}

/** A row of pins for each in use, and a spare one to fill next. */
export function numberedPins(site: Site, row: Readonly<Record<string, PinOptions>>): Pin[] {
  return Array.from({ length: Math.min(rowsInUse(site) + 1, MAX_ROWS) }, (_, index) =>
    Object.entries(row).map(([name, options]) => ({ ...options, name: `${name}${index}` })),
  ).flat();
}
