/** To about two figures, without the unit. */
export function milliseconds(time: number): string {
  return time.toFixed(time >= 10 ? 0 : time >= 1 ? 1 : time >= 0.1 ? 2 : 3);
}

/** "1:05.2" */
export function clockTime(seconds: number): string {
  const tenths = Math.floor(seconds * 10 + 1e-6);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}
