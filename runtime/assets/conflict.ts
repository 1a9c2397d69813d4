export const CONFLICT = "this is a git conflict marker. Resolve the merge first";

/** The line, from 1, of the first marker that an unfinished merge left in a text. */
export function conflictLine(text: string): number | undefined {
  const marker = /^(<{7} |={7}$|>{7} )/m.exec(text);
  return marker ? text.slice(0, marker.index).split("\n").length : undefined;
}
