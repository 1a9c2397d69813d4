import { distance } from "fastest-levenshtein";

/** Bounds the search, so that a huge file full of mistakes is still checked in linear time. */
const MAX_CANDIDATES = 2000;

/** Whether one name is the start or the end of the other, as with Esc and Escape, or ArrowLeft and Left. */
function abbreviates(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return short.length >= Math.max(3, long.length / 3) && (long.startsWith(short) || long.endsWith(short));
}

/** The candidate that a misspelt name most likely meant. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase().slice(0, 200);
  let best: string | undefined;
  let bestDistance = Math.max(2, wanted.length / 2.5);
  let seen = 0;
  let relative: string | undefined;
  for (const candidate of candidates) {
    if (++seen > MAX_CANDIDATES) break;
    const gap = Math.abs(candidate.length - wanted.length);
    const lower = candidate.toLowerCase();
    if (
      abbreviates(wanted, lower) &&
      (relative === undefined || gap < Math.abs(relative.length - wanted.length))
    )
      relative = candidate;
    if (gap > bestDistance) continue;
    const apart = distance(wanted, lower);
    if (apart < bestDistance || (apart === bestDistance && best === undefined)) {
      best = candidate;
      bestDistance = apart;
    }
  }
  const isClose = best !== undefined && bestDistance <= wanted.length / 2;
  return isClose ? best : (relative ?? best);
}

/** A remedy that offers the nearest name, or else lists them if they are few. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const names: string[] = [];
  for (const candidate of candidates) if (names.push(candidate) >= MAX_CANDIDATES) break;
  const guess = nearest(name, names);
  if (guess !== undefined) return `Did you mean ${JSON.stringify(guess)}?`;
  if (names.length === 0 || names.length > 8) return undefined;
  return `Choose from ${names.map((each) => JSON.stringify(each)).join(", ")}.`;
}
