import { isNumeric, parseStyle } from "../../../runtime/values/number-format.ts";
import { type Code, js, quote, rt } from "../../declaration/code.ts";
import { definePure } from "../../declaration/define.ts";
import type { Problem, Site } from "../../declaration/node.ts";
import type { Pin } from "../../declaration/pin.ts";
import { showJson } from "../../graph/json.ts";
import { matchPattern, type PinType } from "../../graph/types.ts";

const PIN = "format";
const DEFAULT_FORMAT = "{value}";
const MAX_PLACEHOLDERS = 200;
const BRACES = /\{\{|\}\}|\{([^{}:]*)(?::([^{}]*))?\}|[{}]/g;

interface Placeholder {
  readonly name: string;
  readonly style: string;
  readonly needsNumber: boolean;
  readonly column: number;
}

interface Template {
  readonly pieces: readonly (string | Placeholder)[];
  readonly placeholders: readonly Placeholder[];
  /** The first only. The placeholders after it still get pins, so that their wires stay. */
  readonly problem: Problem | undefined;
}

function problemAt(column: number, message: string, remedy: string): Problem {
  return { code: "bad-format", pin: PIN, column, message: `${message}, at column ${column}`, remedy };
}

function nameProblem(name: string, column: number): Problem | undefined {
  if (name === PIN)
    return problemAt(column, `"${PIN}" is the name of the format's own pin`, "Choose another name.");
  if (/^[\p{L}\p{M}\p{N}_]+$/u.test(name)) return undefined;
  const remedy =
    "Name it with letters, digits and _, as in {score}, or write {{ and }} for the braces themselves.";
  return problemAt(column, `${showJson(name)} is no name for a placeholder`, remedy);
}

function readTemplate({ node }: Site): Template {
  const given = node.values.get(PIN);
  const text = typeof given === "string" ? given : DEFAULT_FORMAT;
  const pieces: (string | Placeholder)[] = [];
  const placeholders: Placeholder[] = [];
  let problem: Problem | undefined;
  let plain = "";
  let end = 0;
  for (const { 0: whole, 1: name, 2: style = "", index } of text.matchAll(BRACES)) {
    const column = index + 1;
    plain += text.slice(end, index);
    end = index + whole.length;
    if (name === undefined) {
      plain += whole[0]!;
      if (whole.length === 1)
        problem ??= problemAt(
          column,
          `this ${whole} has no partner`,
          `Write ${whole + whole} for the brace itself.`,
        );
      continue;
    }
    if (placeholders.length === MAX_PLACEHOLDERS) {
      problem ??= problemAt(
        column,
        `the format passes the limit of ${MAX_PLACEHOLDERS} placeholders`,
        "Split it in two.",
      );
      break;
    }
    const wrongName = nameProblem(name, column);
    problem ??= wrongName;
    if (wrongName) continue;
    const parsed = parseStyle(style);
    if (!parsed)
      problem ??= problemAt(
        column,
        `${showJson(style)} is no style`,
        "Styles look like .2, 05, +, .0%, t or >8.",
      );
    placeholders.push({ name, style, column, needsNumber: parsed !== undefined && isNumeric(parsed) });
    pieces.push(plain, placeholders.at(-1)!);
    plain = "";
  }
  return {
    pieces: [...pieces, plain + text.slice(end)].filter((piece) => piece !== ""),
    placeholders,
    problem,
  };
}

function pinsOf(site: Site): Pin[] {
  const pins = new Map<string, Pin>();
  for (const { name, needsNumber } of readTemplate(site).placeholders) {
    if (needsNumber || !pins.has(name)) pins.set(name, { name, type: "any", default: needsNumber ? 0 : "" });
  }
  return [...pins.values()];
}

function validate(site: Site, inputs: ReadonlyMap<string, PinType>): void {
  const { placeholders, problem } = readTemplate(site);
  if (problem) site.report(problem);
  for (const { name, style, needsNumber, column } of placeholders) {
    const type = inputs.get(name) ?? "any";
    if (!needsNumber || type === "any" || type === "T" || matchPattern("N", type)) continue;
    const message = `the style ${showJson(style)} needs a number or a vector, but ${name} is a ${type}`;
    site.report(problemAt(column, message, "Take the style off, or give it a number."));
  }
}

function styled(value: Code, style: string): Code {
  if (style === "") return value;
  const code = js`${rt.formatter}(${quote(style)})`;
  return js`${{ kind: "shared", key: `style ${style}`, hint: "styled", code }}(${value})`;
}

export const FORMAT = definePure({
  type: "Format",
  help:
    'Fills values into a text such as "Score: {score}", and grows a pin for each placeholder. A style may follow a colon: ' +
    "{x:.2} has two decimals, {x:05} leading zeros, {x:,} thousands, {x:%} a percentage, {x:t} minutes and seconds, and {x:>8} a width.",
  keywords: ["template", "interpolate", "printf", "string", "label", "text"],
  inputs: { [PIN]: { type: "string", default: DEFAULT_FORMAT, fixed: true, control: "lines" } },
  outputs: { text: "string" },
  pins: (site) => ({ inputs: pinsOf(site) }),
  validate,
  emit(_, { site, inputs }) {
    const pieces = readTemplate(site).pieces.map((piece) =>
      typeof piece === "string" ? quote(piece) : styled(inputs.get(piece.name)!, piece.style),
    );
    return js`${rt.concat}(${pieces})`;
  },
});
