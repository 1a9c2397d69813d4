/** How many rounds a loop makes for a count, which may be any number at all. */
export function roundsIn(count: number): number {
  return count > 0 ? Math.ceil(count) : 0;
}
