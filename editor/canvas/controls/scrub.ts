/** How far, in CSS pixels, a press must travel to be a drag. */
export const DRAG_THRESHOLD = 4;

const PIXELS_PER_STEP = 3;

interface Modifiers {
  readonly shiftKey: boolean;
  readonly altKey: boolean;
}

/** A number some steps on. A step is 1, or its last decimal place down to 0.01; Shift makes it ten times more, Alt ten times less. */
export function stepped(start: number, steps: number, { shiftKey, altKey }: Modifiers): number {
  const decimals = `${start}`.split(".")[1]?.length ?? 0;
  const step = 10 ** (Number(shiftKey) - Number(altKey) - Math.min(decimals, 2));
  return steps === 0 ? start : Number((start + steps * step).toFixed(Math.min(Math.max(decimals, 3), 20)));
}

/** A number after a sideways drag of some pixels. */
export function scrubbed(start: number, pixels: number, modifiers: Modifiers): number {
  return stepped(start, Math.trunc(pixels / PIXELS_PER_STEP), modifiers);
}
