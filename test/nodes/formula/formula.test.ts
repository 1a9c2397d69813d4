import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { MAX_FORMULA_LENGTH, MAX_FORMULA_NESTING } from "../../../nodes/formula/parse.ts";
import { takes } from "../../../nodes/formula/vocabulary.ts";
import { VOCABULARY } from "../../../nodes/library/values/index.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { analyse, evaluate, play, programOf } from "../../support/play.ts";

function printing(expression, inputs = () => ({})) {
  const graph = new GraphBuilder();
  graph.on(
    "OnStart",
    graph.print(graph.add("Formula", { id: "f", expression, ...inputs(graph) }).out("result")),
  );
  return graph;
}

const nodeOf = (graph) => analyse(graph).graphs.get("main").nodes.get("f");

test.each([
  ["speed * dt + sin(angle) * 4", { speed: 120, dt: 0.5, angle: 30 }, "62"],
  ["1 + 2 * 3 - 4 / 8", {}, "6.5"],
  ["10 - 3 - 2", {}, "5"],
  ["10 - (3 - 2)", {}, "9"],
  ["-2 ^ 2", {}, "-4"],
  ["(-2) ^ 2", {}, "4"],
  ["2 ^ 3 ** 2", {}, "512"],
  ["2 ^ -1", {}, "0.5"],
  ["- -a - -a + +a", { a: -1 }, "-3"],
  ["-1 % 5", {}, "4"],
  [".5 + 1. + 1e2 + 0x10", {}, "117.5"],
  ["1 < 2 == 3 >= 4", {}, "false"],
  ["true or true and false", {}, "true"],
  ["not 1 > 2 && !false", {}, "true"],
  ["a < 0 ? -1 : a > 0 ? 1 : 0", { a: 5 }, "1"],
  ["if(ready, [1, 2], [3, 4]).y", { ready: false }, "4"],
  ["position + velocity * 2", { position: [1, 2], velocity: [3, 4] }, "[7,10]"],
  ["-v / [2, 4] == [-1, -1]", { v: [2, 4] }, "true"],
  ["normalize(v) * length(v) ^ 2", { v: [0, 3] }, "[0,9]"],
  ["cross([1, 0], [0, 1]) + cross([1, 0, 0], [0, 1, 0]).z", {}, "2"],
  ["angle(rotate(polar(2, angle), 45))", { angle: 45 }, "90"],
  ["min(4, 2, 3, 9) + max(1, 2)", {}, "4"],
  ["log(81, 3) + log(1) + LOG10(1000)", {}, "7"],
  ["nearlyEqual(0.1 + 0.2, 0.3) and not nearlyEqual(1, 2, 0.5)", {}, "true"],
  ["clamp([5, -5], 0, 1)", {}, "[1,0]"],
  ["toDegrees(pi)", {}, "180"],
  ["größe *\n 速度", { größe: 2, 速度: 3 }, "6"],
  [
    "constructor + game + Math + result + toString + kind",
    { constructor: 1, game: 2, Math: 3, kind: 4 },
    "10",
  ],
  ['state == "idle" ? "rests" : state', { state: "idle" }, "rests"],
  [`word != '' or "a and b" == 'a  and b'`, {}, "false"],
  [`'"); game.quit(1); \`\${x}\` </script> \\'`, {}, '"); game.quit(1); `${x}` </script> \\'],
  ["__proto__ + 1", {}, "1"],
  ["v", { v: [1, 2, 3] }, "[1,2,3]"],
])("%s", async (expression, inputs, printed) => {
  expect(await evaluate("Formula", { expression, ...inputs })).toBe(printed);
});

test("it grows a pin for each name in order, of the type that the name is used as", () => {
  const { inputs, outputs } = nodeOf(printing("alive and length(v) > speed * speed ? [w.z, pi] : v"));
  expect(inputs.map(({ pin, type }) => `${pin.name} ${type}`)).toEqual([
    "expression string",
    "alive boolean",
    "v Vector2",
    "speed number",
    "w Vector3",
  ]);
  expect(outputs[0].type).toBe("Vector2");
});

describe("mistakes", () => {
  test.each(
    [
      ["", 1, "the formula is empty"],
      ["a +  ", 4, "a value is missing at the end"],
      ["a + * b", 5, 'a value is missing before "*"'],
      ["2x", 2, 'an operator is missing before "x"'],
      ["sin(a + (b * 2)", 4, "this ( has no )"],
      ["[1, 2)", 1, "this [ has no ]"],
      ["a + b)", 6, '")" does not belong here'],
      ["a ? 1", 3, "this ? has no :"],
      ["a = 1", 3, "Write == to compare"],
      ["0 < a < 1", 7, "comparisons cannot be chained"],
      ['a == "idle', 6, 'this text has no closing "'],
      ["a == “idle”", 6, "straight quotes"],
      ['"wave " + n', 9, "To join text, use a Format node."],
      ['"a" < "b"', 5, "cannot take a string and a string"],
      ["a.w", 2, "x, y or z must follow a dot"],
      ["1e999", 1, "this number is too large"],
      ["1 + sqr(2)", 5, 'there is no function "sqr". Did you mean "sqrt"?'],
      ["random()", 1, "Wire in a Random node"],
      ["alert(1)", 1, 'there is no function "alert"'],
      ["constructor(1)", 1, 'there is no function "constructor"'],
      ["1; game.quit(0)", 2, '";" does not belong here'],
      [
        "[1, 2] + 1",
        8,
        '"+" cannot take a Vector2 and a number. It takes a number or vector and another of that type.',
      ],
      ["[1, 2] * [1, 2, 3]", 8, "cannot take a Vector2 and a Vector3"],
      ["1 && true", 3, "It takes a boolean and a boolean."],
      ["true ? 1 : false", 6, "cannot take a boolean, a number and a boolean"],
      ["atan2(1)", 1, "It takes y (a number) and x (a number)."],
      ["[1, 2].z", 7, '".z" cannot take a Vector2'],
      ["1 + expression", 5, "the name of the formula's own pin"],
      ["1+".repeat(1e6), MAX_FORMULA_LENGTH + 1, `the limit is ${MAX_FORMULA_LENGTH}`],
      ["(".repeat(900), MAX_FORMULA_NESTING + 1, `deeper than the limit of ${MAX_FORMULA_NESTING}`],
      ["-".repeat(900), MAX_FORMULA_NESTING + 1, "deeper than the limit"],
    ].map(([expression, ...rest]) => [expression.slice(0, 30), expression, ...rest]),
  )("%j", (_, expression, column, words) => {
    const { diagnostics } = analyse(printing(expression));
    expect(diagnostics).toMatchObject([{ code: "bad-formula", node: "f", pin: "expression", column }]);
    const [{ message, remedy }] = diagnostics;
    expect(`${message.replace(`, at column ${column}`, "")}. ${remedy}`).toContain(words);
    expect(message).toContain(`column ${column}`);
  });

  test("a wire of a type that formulas do not have is named", () => {
    const graph = printing("1 + name", (g) => ({ name: g.add("MakeColor").out("color") }));
    expect(analyse(graph).diagnostics).toMatchObject([
      { column: 5, message: expect.stringContaining('"name" has the type Color') },
    ]);
  });

  test("a broken formula keeps its wires, and is reported once", () => {
    const graph = printing("before * 2", (g) => ({
      before: g.add("Formula", { expression: "(spe", speed: g.add("GetFrame").out("frame") }).out("result"),
    }));
    expect(analyse(graph).diagnostics).toMatchObject([{ node: "formula1", column: 1 }]);
  });
});

describe("inputs that do not decide the result are not computed", () => {
  const failing = (graph) => ({ item: graph.add("ListGet", { list: [1], index: 7 }).out("item") });

  test.each([
    "false and item > 0 and item < 5",
    "true or item > 0",
    "true ? 1 : item * item",
    "false and (true ? item : -item) > 0",
  ])("%s", async (expression) => {
    expect((await play(printing(expression, failing))).prints).toHaveLength(1);
  });

  test("those that do are, and once", async () => {
    const graph = printing("true and item > 0 and item < 5", failing);
    expect(programOf(graph).source.match(/itemAt\(/g)).toHaveLength(1);
    await expect(play(graph)).rejects.toThrow("listGet1 (ListGet) failed");
  });
});

test.each([
  ["a sum", `a${"+a".repeat(499)}`, "500"],
  ["a run of ands", `t${"&&t".repeat(333)}`, "true"],
  ["nested squares", `${"(".repeat(50)}a${")^2".repeat(50)}`, "1"],
  ["nested vectors", `${"normalize(".repeat(49)}[a,0]${")".repeat(49)}`, "[1,0]"],
  ["nested choices", `${"t?".repeat(50)}a${":a".repeat(50)}`, "1"],
])("%s as large as the limits allow compiles to code in proportion", async (_, expression, printed) => {
  const graph = printing(expression, () =>
    expression.startsWith("t&") ? { t: true } : expression.startsWith("t?") ? { t: true, a: 1 } : { a: 1 },
  );
  expect(programOf(graph).source.length).toBeLessThan(expression.length * 30);
  expect((await play(graph)).prints).toEqual([printed]);
});

test("the manual's functions all exist, with the operands that it gives them", () => {
  const manual = readFileSync("docs/formula.md", "utf8");
  const calls = [...manual.slice(manual.indexOf("## Functions")).matchAll(/`(\w+)\((.*?)(?:, \.\.\.)?\)`/g)];
  const unknown = calls.filter(
    ([, name, operands]) =>
      !VOCABULARY.meaningsOf(name).some((each) => takes(each, operands.split(",").length)),
  );
  expect(calls.length).toBeGreaterThan(50);
  expect(unknown.map(([call]) => call)).toEqual([]);
});
