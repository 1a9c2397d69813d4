// Numbers as text, the same in every locale. The language fixes toFixed and toExponential to the digit.
import { showJson } from "../assets/json.ts";
import { Fault } from "../core/fault.ts";
import { toText, type Value } from "../core/value.ts";
import { Vector2 } from "../math/vector2.ts";
import { Vector3 } from "../math/vector3.ts";
import { checkCount } from "./arguments.ts";
import { padText } from "./text.ts";

export const MAX_DECIMALS = 100;

/** What follows the colon of a placeholder, as in `{price:>8,.2}`. */
export interface Style {
  readonly fill: string;
  readonly align: string | undefined;
  readonly plus: boolean;
  readonly zeros: boolean;
  readonly width: number;
  readonly grouped: boolean;
  readonly decimals: number | undefined;
  readonly notation: string;
}

const STYLE = /^(?:(.)?([<^>]))?(\+)?(0)?(\d{1,3})?(,)?(?:\.(\d{1,2}))?([dfexXbt%])?$/u;
const ALIGNS: Readonly<Record<string, string>> = { "<": "left", "^": "center", ">": "right" };

export function parseStyle(text: string): Style | undefined {
  const match = STYLE.exec(text);
  if (!match) return undefined;
  const [, fill = " ", align = "", plus, zeros, width = "0", comma, decimals, notation = ""] = match;
  if (decimals && /[dxXb]/.test(notation)) return undefined;
  return {
    fill,
    align: ALIGNS[align],
    plus: plus !== undefined,
    zeros: zeros !== undefined,
    width: Number(width),
    grouped: comma !== undefined,
    decimals: decimals === undefined ? undefined : Number(decimals),
    notation,
  };
}

/** Whether a style does more than pad. */
export function isNumeric({ plus, zeros, grouped, decimals, notation }: Style): boolean {
  return plus || zeros || grouped || decimals !== undefined || notation !== "";
}

function fixed(size: number, decimals: number): string {
  return size < 1e21 ? size.toFixed(decimals) : BigInt(size).toString() + (0).toFixed(decimals).slice(1);
}

/** Seconds as m:ss or h:mm:ss. It rounds down as a stopwatch does, though not for the noise in a sum of frames. */
function stopwatch(seconds: number, decimals: number): string {
  const [whole = "", fraction = ""] = fixed(seconds, Math.max(decimals, 6)).split(".");
  const total = BigInt(whole);
  const twoDigits = (count: bigint): string => String(count % 60n).padStart(2, "0");
  const minutes = total < 3600n ? String(total / 60n) : `${total / 3600n}:${twoDigits(total / 60n)}`;
  return `${minutes}:${twoDigits(total)}${decimals > 0 ? `.${fraction.slice(0, decimals)}` : ""}`;
}

function percent(size: number, decimals: number): string {
  const [whole = "", fraction = ""] = fixed(size, decimals + 2).split(".");
  return `${BigInt(whole + fraction.slice(0, 2))}${decimals > 0 ? "." : ""}${fraction.slice(2)}%`;
}

function digitsOf(size: number, notation: string, decimals: number | undefined): string {
  const whole = (radix: number): string => BigInt(Math.round(size)).toString(radix);
  switch (notation) {
    case "d":
      return fixed(size, 0);
    case "f":
      return fixed(size, decimals ?? 6);
    case "e":
      return size.toExponential(decimals ?? 6);
    case "x":
      return whole(16);
    case "X":
      return whole(16).toUpperCase();
    case "b":
      return whole(2);
    case "t":
      return stopwatch(size, decimals ?? 0);
    case "%":
      return percent(size, decimals ?? 0);
    default:
      return decimals === undefined ? String(size) : fixed(size, decimals);
  }
}

function writeNumber(value: number, style: Partial<Style>): string {
  if (!Number.isFinite(value)) return String(value);
  const { notation = "", width = 0 } = style;
  let digits = digitsOf(Math.abs(value), notation, style.decimals);
  if (style.grouped && !/[xXb]/.test(notation)) {
    digits = digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
  }
  const sign = value < 0 && /[1-9a-f]/i.test(digits) ? "-" : style.plus ? "+" : "";
  return sign + (style.zeros ? digits.padStart(width - sign.length, "0") : digits);
}

export function formatNumber(value: number, decimals: number, grouped: boolean): string {
  checkCount("decimals", decimals);
  if (decimals > MAX_DECIMALS) throw new Fault(`decimals is ${decimals}, and the limit is ${MAX_DECIMALS}`);
  return writeNumber(value, { decimals, grouped });
}

/** The function that writes values in a style, which the checker has found valid. */
export function formatter(styleText: string): (value: Value) => string {
  const style = parseStyle(styleText)!;
  const write = (value: Value): string => {
    if (!isNumeric(style)) return toText(value);
    if (typeof value === "number") return writeNumber(value, style);
    if (value instanceof Vector2 || value instanceof Vector3)
      return `[${value.toJSON().map(write).join(",")}]`;
    throw new Fault(
      `the style ${showJson(styleText)} needs a number or a vector, but got ${showJson(toText(value))}`,
    );
  };
  return (value) =>
    padText(
      write(value),
      style.width,
      style.align ?? (typeof value === "number" ? "right" : "left"),
      style.fill,
    );
}
