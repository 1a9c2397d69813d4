// SFML has FreeType's automatic hinter fit every glyph to the pixel grid, which decides both how crisp
// text looks and how wide it is. This follows the same published method, for Latin-like scripts.
import type { Outline } from "../outline.ts";
import { type Edge, findEdges, PIXEL, toGrid } from "./edges.ts";
import { fitEdges } from "./fit-edges.ts";
import { followEdges } from "./follow-edges.ts";
import { type Axis, findSegments, trace, type Tracing } from "./segments.ts";

/** A height that many letters share. Round ones overshoot it a little, so as to look as tall. */
interface Zone {
  readonly isTop: boolean;
  readonly flat: number;
  readonly round: number;
}

export interface Shape {
  readonly outline: Outline;
  readonly advance: number;
}

type ZoneLetters = readonly [isTop: boolean, flat: string, round: string];
const X_HEIGHT: ZoneLetters = [true, "uvxz", "oesc"];
const OTHER_ZONES: readonly ZoneLetters[] = [
  [true, "THEZ", "OCQS"],
  [false, "HEZL", "OCUS"],
  [true, "kdbh", "f"],
  [false, "nrxz", "oesc"],
  [false, "pq", "gj"],
];

/** The advance, and how far to move the glyph, so that its side bearings stay near what they were. */
function fitBearings(edges: readonly Edge[], advance: number): { shift: number; advance: number } {
  if (edges.length < 2) return { shift: 0, advance: toGrid(advance) };
  const [first, last] = [edges[0]!, edges.at(-1)!];
  // Too much room is better than too little, so tight bearings round outwards.
  const room = (bearing: number): number => bearing + (bearing < 24 ? 8 : 0);
  let start = toGrid(first.fitted - room(first.scaled));
  let end = toGrid(last.fitted + room(advance - last.scaled));
  if (start >= first.fitted && first.scaled > 0) start -= PIXEL;
  if (end <= last.fitted && advance > last.scaled) end += PIXEL;
  return { shift: -start, advance: end - start };
}

/** Learns a font's stems and heights from a few of its letters, and then fits any of its glyphs. */
export class Hinter {
  readonly #em: number;
  readonly #stems: Readonly<Record<Axis, readonly number[]>>;
  readonly #xHeight: Zone | undefined;
  readonly #zones: readonly Zone[];

  /** @param outlineOf In the font's units, and empty for a letter that the font lacks. */
  constructor(em: number, outlineOf: (letter: string) => Outline) {
    const tracing = trace(outlineOf("o"), em);
    const stemsOf = (axis: Axis): number[] =>
      findSegments(tracing, axis, em)
        .flatMap(({ opens, partner, position }) => (opens && partner ? partner.position - position : []))
        .sort((a, b) => a - b);
    const zoneOf = ([isTop, ...letters]: ZoneLetters): Zone[] => {
      const [flat, round] = letters.map((group) => {
        const heights = Array.from(group, (letter) =>
          outlineOf(letter).flatMap((contour) => contour.map(({ y }) => y)),
        )
          .filter((ys) => ys.length > 0)
          .map((ys) => ys.reduce((a, b) => (isTop ? Math.max(a, b) : Math.min(a, b))));
        return heights.sort((a, b) => a - b)[heights.length >> 1];
      });
      if (flat === undefined || round === undefined) return [];
      return [{ isTop, flat, round: round > flat === isTop ? round : flat }];
    };
    this.#em = em;
    this.#stems = { x: stemsOf("x"), y: stemsOf("y") };
    [this.#xHeight] = zoneOf(X_HEIGHT);
    this.#zones = [X_HEIGHT, ...OTHER_ZONES].flatMap(zoneOf);
  }

  /** From the font's units to pixels. Heights are always fitted, and widths only if `fully`. */
  fit({ outline, advance }: Shape, size: number, fully: boolean): Shape {
    const tracing = trace(outline, this.#em);
    const scaleX = (size * PIXEL) / this.#em;
    const scaleY = this.#withWholeXHeight(scaleX);
    const uprights = fully ? this.#fitAxis(tracing, "x", scaleX, size, Math.round(PIXEL / scaleY)) : [];
    const xs = followEdges(tracing, uprights, "x", scaleX);
    const ys = followEdges(tracing, this.#fitAxis(tracing, "y", scaleY, size, 0), "y", scaleY);
    const bearings = fitBearings(uprights, Math.round(advance * scaleX));
    return {
      advance: bearings.advance / PIXEL,
      outline: outline.map((contour, which) =>
        contour.map(({ isControl }, index) => ({
          x: (xs[which]![index]! + bearings.shift) / PIXEL,
          y: ys[which]![index]! / PIXEL,
          isControl,
        })),
      ),
    };
  }

  /** Stretches the scale a little, and rather up than down, so that small letters end on a pixel. */
  #withWholeXHeight(scale: number): number {
    const height = Math.round((this.#xHeight?.round ?? 0) * scale);
    const stretched = (scale * toGrid(height + 8)) / height;
    return stretched > 0 && Math.abs(stretched - scale) * this.#em < 2 * PIXEL ? stretched : scale;
  }

  #fitAxis(tracing: Tracing, axis: Axis, scale: number, size: number, shortest: number): Edge[] {
    const stems = this.#stems[axis];
    const stem = stems[0] ?? this.#em / 41;
    const edges = findEdges(findSegments(tracing, axis, this.#em, stems.at(-1)), scale, stem, shortest);
    const zoneOf = (edge: Edge): number | undefined =>
      axis === "y" ? this.#heightFor(edge, scale) : undefined;
    fitEdges(edges, { axis, size, stem: Math.round(stem * scale), zoneOf });
    return edges;
  }

  #heightFor({ position, opens, isRound }: Edge, scale: number): number | undefined {
    let nearest = Math.min((this.#em / 40) * scale, PIXEL / 2);
    let height: number | undefined;
    const consider = (candidate: number, fitted: number): void => {
      const distance = Math.abs(position - candidate) * scale;
      if (distance < nearest) [nearest, height] = [distance, fitted];
    };
    for (const { isTop, flat, round } of this.#zones) {
      const overshoot = Math.round(Math.abs(round - flat) * scale);
      // An overshoot of most of a pixel can show as it is. A smaller one is dropped or made half a pixel.
      if (isTop === opens || overshoot > 48) continue;
      const level = toGrid(Math.round(flat * scale));
      const shown = overshoot < 32 ? 0 : overshoot < 48 ? 32 : PIXEL;
      consider(flat, level);
      if (isRound && position > flat === isTop) consider(round, level + (isTop ? shown : -shown));
    }
    return height;
  }
}
