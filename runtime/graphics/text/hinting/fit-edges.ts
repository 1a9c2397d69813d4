// Moves edges towards the pixel grid: those in a height zone first, then stems, and last what is left.
import { type Edge, PIXEL, toGrid } from "./edges.ts";
import type { Axis } from "./segments.ts";

export interface Fitting {
  readonly axis: Axis;
  /** The character size, in pixels. */
  readonly size: number;
  /** The font's usual stem, in 64ths. */
  readonly stem: number;
  /** Where an edge belongs that lies at one of the font's common heights. */
  readonly zoneOf: (edge: Edge) => number | undefined;
}

/** A stem's width is drawn towards whole pixels, but not so far as to change the font's weight. */
function fitWidth({ axis, size, stem }: Fitting, from: Edge, to: Edge, drift = 0): number {
  let width = Math.abs(to.scaled - from.scaled);
  if (stem < 40 || (to.hasSerif && axis === "y" && width < 3 * PIXEL)) return width;
  if (from.isRound ? width < 80 : width < 56) width = from.isRound ? PIXEL : 56;
  if (Math.abs(width - stem) < 40) return Math.max(stem, 48);
  if (width < 3 * PIXEL) {
    const fraction = width % PIXEL;
    return width - fraction + (fraction < 32 ? Math.min(fraction, 10) : Math.max(fraction, 54));
  }
  // At small sizes, rounding both its start and its width outwards would take its end too far.
  const outwards = Math.max(0, drift * Math.sign(to.scaled - from.scaled));
  return toGrid(width - Math.floor(outwards * Math.min(1, Math.max(0, (30 - size) / 20))));
}

function place(edge: Edge, fitted: number): void {
  edge.fitted = fitted;
  edge.isFitted = true;
}

function placeOtherSide(fitting: Fitting, from: Edge, to: Edge): void {
  const width = fitWidth(fitting, from, to, from.fitted - from.scaled);
  place(to, from.fitted + (to.scaled < from.scaled ? -width : width));
}

function nearer(wanted: number, first: number, second: number): number {
  return Math.abs(first - wanted) < Math.abs(second - wanted) ? first : second;
}

/** The first stem goes to the grid. The others keep their distance from it as well as the grid allows. */
function placeStem(fitting: Fitting, edge: Edge, partner: Edge, anchor: Edge | undefined): void {
  const start = edge.scaled + (anchor ? anchor.fitted - anchor.scaled : 0);
  const length = partner.scaled - edge.scaled;
  const width = fitWidth(fitting, edge, partner) * (length < 0 ? -1 : 1);
  const middle = start + (length >> 1);
  if (partner.isFitted) return place(edge, partner.fitted - width);
  if (width < 96) {
    const [back, on] = width <= PIXEL ? [32, 32] : [38, 26];
    place(edge, nearer(middle, toGrid(middle) - back, toGrid(middle) + on) - (width >> 1));
  } else if (anchor)
    place(edge, nearer(middle - (width >> 1), toGrid(start), toGrid(start + length) - width));
  else place(edge, toGrid(start));
  if (anchor) place(partner, edge.fitted + width);
  else placeOtherSide(fitting, edge, partner);
}

/** Keeps the three stems of an m evenly spaced. */
function evenOutStems(edges: readonly Edge[]): void {
  const stems = edges.length === 6 ? [0, 2, 4] : edges.length === 12 ? [1, 5, 9] : [];
  const [first, second, third] = stems.map((index) => edges[index]);
  if (!first || !second || !third) return;
  if (Math.abs(2 * second.scaled - first.scaled - third.scaled) >= 8) return;
  const shift = 2 * second.fitted - first.fitted - third.fitted;
  for (const edge of [third, third.partner]) if (edge) place(edge, edge.fitted + shift);
  if (edges.length === 12) for (const serif of [edges[8]!, edges[11]!]) serif.fitted += shift;
}

/** For serifs, and edges that are no side of a stem. */
function loosePlace(edges: readonly Edge[], index: number, anchor: Edge | undefined): number {
  const { base, scaled } = edges[index]!;
  if (base && Math.abs(base.scaled - scaled) < 80) return base.fitted + scaled - base.scaled;
  if (!anchor) return toGrid(scaled);
  const before = edges[index - 1];
  const after = edges.slice(index + 1).find(({ isFitted }) => isFitted);
  if (!before || !after) return anchor.fitted + toGrid((scaled - anchor.scaled) * 2) / 2;
  const share = (scaled - before.scaled) / (after.scaled - before.scaled || 1);
  return before.fitted + Math.round(share * (after.fitted - before.fitted));
}

export function fitEdges(edges: readonly Edge[], fitting: Fitting): void {
  let anchor: Edge | undefined;
  for (const edge of edges) {
    const zone = fitting.zoneOf(edge);
    if (zone === undefined) continue;
    place(edge, zone);
    const { partner } = edge;
    if (partner && fitting.zoneOf(partner) === undefined) placeOtherSide(fitting, edge, partner);
    anchor ??= edge;
  }

  edges.forEach((edge, index) => {
    if (edge.isFitted || !edge.partner) return;
    if (fitting.zoneOf(edge.partner) !== undefined) return placeOtherSide(fitting, edge.partner, edge);
    placeStem(fitting, edge, edge.partner, anchor);
    // Edges keep their order, unless that would squeeze the stem away.
    const least = anchor && edges[index - 1]?.fitted;
    if (least !== undefined && edge.fitted < least && Math.abs(edge.partner.fitted - least) > 16)
      edge.fitted = least;
    anchor ??= edge;
  });
  if (fitting.axis === "x") evenOutStems(edges);

  edges.forEach((edge, index) => {
    if (edge.isFitted) return;
    place(edge, loosePlace(edges, index, anchor));
    anchor ??= edge;
  });
}
