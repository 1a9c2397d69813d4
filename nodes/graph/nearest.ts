import { distance } from "fastest-levenshtein";

/** Bounds the search, so that a huge file full of mistakes is still checked in linear time. */
const MAX_CANDIDATES = 2000;

/** The candidate that a misspelt name most likely meant. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase().slice(0, 200);
  let best: string | undefined;
  let bestDistance = Math.max(2, wanted.length / 2.5);
  let seen = 0;
  for (const candidate of candidates) {
    if (++seen > MAX_CANDIDATES) break;
    if (Math.abs(candidate.length - wanted.length) > bestDistance) continue;
    const apart = distance(wanted, candidate.toLowerCase());
    if (apart < bestDistance || (apart === bestDistance && best === undefined)) {
      best = candidate;
      bestDistance = apart;
    }
  }
  return best;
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
