import { Random } from "../../../runtime/math/random.ts";

export const SPECIALS = [0, 0.5, 1, 2, 3, 2.5, 90, 1e308, 5e-324, 2 ** 53, Infinity]
  .flatMap((size) => [size, -size])
  .concat(NaN);

/** Seeded arguments for each function, over its whole range and close around its hard places. */
export function samples(count) {
  const random = new Random(1);
  const between = (min, max) => random.between(min, max);
  const sized = (least, most) => Number(`${between(1, 10)}e${Math.floor(between(least, most))}`);
  const signed = (size) => (random.fraction() < 0.5 ? -size : size);
  const draw = (...makers) => makers.flatMap((make) => Array.from({ length: count }, () => [make()].flat()));

  const angles = draw(
    () => between(-720, 720),
    () => signed(sized(-300, 2)),
    () => signed(sized(2, 308)) + 0.25,
    () => 90 * Math.floor(between(-8, 8)) + signed(sized(-12, 0)),
  );
  const ratios = draw(
    () => between(-1, 1),
    () => signed(sized(-300, -1)),
    () => signed(1 - sized(-16, -1)),
  );
  const positives = draw(
    () => sized(-323, 308),
    () => between(0.5, 2),
    () => 1 + signed(sized(-15, -2)),
  );
  const powerOf = (base) => [base, between(-740, 705) / Math.log(base)];
  return {
    sin: angles,
    cos: angles,
    tan: angles,
    asin: ratios,
    acos: ratios,
    atan: draw(
      () => between(-4, 4),
      () => signed(sized(-320, 308)),
    ),
    atan2: draw(
      () => [between(-9, 9), between(-9, 9)],
      () => [signed(sized(-150, 150)), signed(sized(-150, 150))],
      () => [sized(300, 308), signed(sized(300, 308))],
      () => [sized(-323, -300), signed(sized(-323, -300))],
    ),
    exp: draw(
      () => between(-745, 709),
      () => between(-1, 1),
      () => signed(sized(-30, 0)),
    ),
    log: positives,
    log2: positives,
    log10: positives,
    pow: draw(
      () => [between(0, 100), between(-20, 20)],
      () => [between(0.6, 1.8), Math.floor(between(-1100, 1100))],
      () => powerOf(sized(-323, 308)),
      () => powerOf(between(0.5, 2)),
      () => powerOf(1 + signed(sized(-15, -2))),
    ),
  };
}
