import { describe, expect, test } from "vitest";
import * as api from "../../../runtime/api/values.ts";
import * as truth from "./exact.ts";
import { samples, SPECIALS } from "./samples.ts";

const { acos, angleOf, asin, atan, atan2, cos, exp, log, log10, log2, logBase, pow, sin, tan } = api;
const OURS = { ...api };
const { exact, ONE, over, times, ulpsOff } = truth;
const otherLeg = (x) => truth.sqrt(ONE - times(x, x));

const REFERENCES = {
  sin: truth.sin,
  cos: truth.cos,
  tan: (x) => over(truth.sin(x), truth.cos(x)),
  asin: (x) => truth.atan2(x, otherLeg(x)),
  acos: (x) => truth.atan2(otherLeg(x), x),
  atan: (x) => truth.atan2(x, ONE),
  atan2: truth.atan2,
  exp: truth.exp,
  log: truth.log,
  log2: (x) => over(truth.log(x), truth.log(2n * ONE)),
  log10: (x) => over(truth.log(x), truth.log(10n * ONE)),
  pow: (x, y) => truth.exp(times(truth.log(x), y)),
};

const degrees = (radians) => (radians / Math.PI) * 180;
const ENGINE = {
  asin: (x) => degrees(Math.asin(x)),
  acos: (x) => degrees(Math.acos(x)),
  atan: (x) => degrees(Math.atan(x)),
  atan2: (y, x) => degrees(Math.atan2(y, x)),
  exp: Math.exp,
  log: Math.log,
  log2: Math.log2,
  log10: Math.log10,
  pow: Math.pow,
};

const isRightAngle = (name, [angle]) => ["sin", "cos", "tan"].includes(name) && angle % 90 === 0;

describe("against 1400-bit arithmetic", () => {
  const inputs = samples(Number(process.env.MATH_SAMPLES ?? 150));
  test.each(Object.keys(REFERENCES))("%s is within one unit in the last place", (name) => {
    const errors = inputs[name]
      .filter((args) => !isRightAngle(name, args))
      .map((args) => ({ args, ulps: ulpsOff(OURS[name](...args), REFERENCES[name](...args.map(exact))) }));
    const worst = errors.reduce((a, b) => (b.ulps > a.ulps ? b : a));
    if (process.env.MATH_SAMPLES) console.log(name, errors.length, worst.ulps);
    expect(worst.ulps, `${name}(${worst.args.join(", ")})`).toBeLessThan(1);
  });

  test("the measure sees a result that is one place off", () => {
    expect(ulpsOff(0.5 + Number.EPSILON / 2, truth.sin(exact(30)))).toBeCloseTo(1, 2);
  });
});

describe("against the engine's own Math", () => {
  const inputs = samples(2000);
  const agrees = (ours, theirs) =>
    Object.is(ours, theirs) ||
    (ours !== 0 && Math.abs(ours - theirs) <= Math.abs(ours) * 1e-15 + 1e-321 && Number.isFinite(ours));

  test.each(Object.keys(ENGINE))("%s agrees, also on zeros, infinities and NaN", (name) => {
    const specials = SPECIALS.flatMap((a) =>
      ENGINE[name].length === 1 ? [[a]] : SPECIALS.map((b) => [a, b]),
    );
    // V8's pow takes a rough short cut for exponents past 2^31. The exact references cover those.
    const ordinary = inputs[name].filter(([, exponent]) => name !== "pow" || Math.abs(exponent) < 2 ** 31);
    expect(
      [...specials, ...ordinary].filter((args) => !agrees(OURS[name](...args), ENGINE[name](...args))),
    ).toEqual([]);
  });

  test("sines and cosines agree within a turn", () => {
    for (let angle = -360; angle <= 360; angle += 0.37) {
      expect(sin(angle)).toBeCloseTo(Math.sin((angle * Math.PI) / 180), 14);
      expect(cos(angle)).toBeCloseTo(Math.cos((angle * Math.PI) / 180), 14);
    }
  });
});

describe("exact where people expect it", () => {
  test("sines, cosines and tangents of the school angles, in any turn", () => {
    for (const turn of [-3600, -360, 0, 360, 3.6e14]) {
      expect([0, 30, 90, 150, 180, 210, 270, 330].map((angle) => sin(turn + angle))).toEqual([
        0, 0.5, 1, 0.5, 0, -0.5, -1, -0.5,
      ]);
      expect([0, 60, 90, 120, 180, 240, 270, 300].map((angle) => cos(turn + angle))).toEqual([
        1, 0.5, 0, -0.5, -1, -0.5, 0, 0.5,
      ]);
      expect([45, 90, 135, 225, 270].map((angle) => tan(turn + angle))).toEqual([
        1,
        Infinity,
        -1,
        1,
        -Infinity,
      ]);
    }
    expect([sin(45), cos(45), sin(-45), sin(60), tan(60)]).toEqual([
      Math.SQRT1_2,
      Math.SQRT1_2,
      -Math.SQRT1_2,
      Math.sqrt(3) / 2,
      Math.sqrt(3),
    ]);
    expect([sin(-0), sin(Infinity), cos(NaN), tan(-Infinity)]).toEqual([-0, NaN, NaN, NaN]);
  });

  test("angles of the axes, the diagonals and halves", () => {
    for (const size of [1, 0.1, 7, 1e308, 5e-324]) {
      const ways = [
        [1, 0],
        [1, 1],
        [0, 1],
        [-1, 1],
        [-1, 0],
        [-1, -1],
        [0, -1],
        [1, -1],
      ];
      expect(ways.map(([x, y]) => angleOf(x * size, y * size))).toEqual([
        0, 45, 90, 135, 180, -135, -90, -45,
      ]);
    }
    expect([angleOf(-1, -0), angleOf(-0, -0), atan2(-0, -1)]).toEqual([180, 0, -180]);
    expect([asin(0.5), asin(-1), acos(0.5), acos(-0.5), acos(-1), acos(0), atan(1)]).toEqual([
      30, -90, 60, 120, 180, 90, 45,
    ]);
  });

  test("every power of ten and of two, and their logarithms", () => {
    for (let power = -307; power <= 308; power++) {
      expect([pow(10, power), log10(Number(`1e${power}`))]).toEqual([Number(`1e${power}`), power]);
    }
    for (let power = -1074, value = 5e-324; power <= 1023; power++, value *= 2) {
      expect([pow(2, power), log2(value)]).toEqual([value, power]);
    }
  });

  test("whole powers of whole numbers, their roots and their logarithms", () => {
    for (let base = 2; base <= 60; base++) {
      for (let power = 1; base ** power < 2 ** 53; power++) {
        const whole = Number(BigInt(base) ** BigInt(power));
        expect([pow(base, power), pow(-base, power), logBase(whole, base)]).toEqual([
          whole,
          power % 2 ? -whole : whole,
          power,
        ]);
      }
      expect([pow(base * base, 0.5), pow(base * base, 1.5), pow(base ** 4, 0.25)]).toEqual([
        base,
        base * base * base,
        base,
      ]);
    }
    expect([exp(0), exp(1), log(Math.E), log(1), pow(8, 1 / 3), pow(27, 1 / 3)]).toEqual([
      1,
      Math.E,
      1,
      0,
      2,
      3,
    ]);
  });
});
