import { expect, test } from "vitest";
import { VOCABULARY } from "../../../nodes/library/values/index.ts";
import { Random } from "../../../runtime/math/random.ts";
import { randomChoice, randomInteger } from "../../../runtime/values/chance.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { analyse, play, programOf } from "../../support/play.ts";

const VARIABLES = {
  a: { type: "number", value: 2.5 },
  b: { type: "number", value: -7 },
  t: { type: "boolean", value: true },
  u: { type: "boolean", value: false },
  v: { type: "Vector2", value: [3, -4] },
  w: { type: "Vector2", value: [0.5, 12] },
};

/** By the type of the result: how it is written, the node and output that it means, and that node's inputs. */
const FORMS = {
  number: [
    ["(_ + _)", "Add.result", { a: "number", b: "number" }],
    ["(_ - _)", "Subtract.result", { a: "number", b: "number" }],
    ["(_ * _)", "Multiply.result", { a: "number", b: "number" }],
    ["(_ / _)", "Divide.result", { a: "number", b: "number" }],
    ["(_ % _)", "Modulo.result", { a: "number", b: "number" }],
    ["(_ ^ _)", "Power.result", { base: "number", exponent: "number" }],
    ["sin(_)", "Sin.result", { angle: "number" }],
    ["length(_)", "Length.length", { vector: "Vector2" }],
    ["dot(_, _)", "Dot.result", { a: "Vector2", b: "Vector2" }],
    ["_.y", "SplitVector2.y", { vector: "Vector2" }],
    ["(_ ? _ : _)", "Select.result", { condition: "boolean", ifTrue: "number", ifFalse: "number" }],
  ],
  boolean: [
    ["(_ < _)", "Less.result", { a: "number", b: "number" }],
    ["(_ != _)", "NotEqual.result", { a: "Vector2", b: "Vector2" }],
    ["(_ and _)", "And.result", { a: "boolean", b: "boolean" }],
    ["(_ || _)", "Or.result", { a: "boolean", b: "boolean" }],
    ["(!_)", "Not.result", { value: "boolean" }],
  ],
  Vector2: [
    ["[_, _]", "MakeVector2.vector", { x: "number", y: "number" }],
    ["(_ - _)", "Subtract.result", { a: "Vector2", b: "Vector2" }],
    ["(_ * _)", "Multiply.result", { a: "number", b: "Vector2" }],
    ["(-_)", "Negate.result", { value: "Vector2" }],
    ["normalize(_)", "Normalize.result", { vector: "Vector2" }],
    ["rotate(_, _)", "RotateVector.result", { vector: "Vector2", angle: "number" }],
    ["if(_, _, _)", "Select.result", { condition: "boolean", ifTrue: "Vector2", ifFalse: "Vector2" }],
  ],
};

/** A random calculation, as text and as nodes in a graph. */
function grow(random, graph, type, depth) {
  if (depth === 0 || random.fraction() < 0.15) {
    const literal = randomInteger(random, 0, 9);
    if (type === "number" && literal < 4) return [String(literal), literal];
    const name = randomChoice(
      random,
      Object.keys(VARIABLES).filter((each) => VARIABLES[each].type === type),
    );
    return [name, graph.get(name)];
  }
  const [written, meaning, pins] = randomChoice(random, FORMS[type]);
  const parts = Object.entries(pins).map(([pin, pinType]) => [
    pin,
    ...grow(random, graph, pinType, depth - 1),
  ]);
  const [nodeType, output] = meaning.split(".");
  const node = graph.add(nodeType, Object.fromEntries(parts.map(([pin, , input]) => [pin, input])));
  return [parts.reduce((text, [, part]) => text.replace("_", part), written), node.out(output)];
}

function withFormula(expression) {
  const graph = new GraphBuilder({ variables: VARIABLES });
  const names = Object.keys(VARIABLES).filter((name) =>
    new RegExp(`(?<![\\w.é])${name}(?![\\w(é])`).test(expression),
  );
  const wires = Object.fromEntries(names.map((name) => [name, graph.get(name)]));
  graph.on("OnStart", graph.print(graph.add("Formula", { expression, ...wires }).out("result")));
  return graph;
}

/** Code with its constants numbered in order, since their names come from the nodes' ids. */
function codeOf(graph) {
  const code = programOf(graph).source.replace(/\s*\/\/.*/g, "");
  const names = Array.from(code.matchAll(/\b(?:const|let) (\w+)/g), ([, name]) => name);
  return code.replace(/(?<![.\w])\w+/g, (word) => (names.includes(word) ? `$${names.indexOf(word)}` : word));
}

test("random formulas give what the same nodes give", async () => {
  const random = new Random(1);
  for (let round = 0; round < 300; round++) {
    const nodes = new GraphBuilder({ variables: VARIABLES });
    const [text, result] = grow(random, nodes, randomChoice(random, Object.keys(FORMS)), 4);
    nodes.on("OnStart", nodes.print(result));
    expect((await play(withFormula(text))).prints, text).toEqual((await play(nodes)).prints);
  }
});

test("each operator and function compiles to the code of its node", () => {
  for (const [written, meaning, pins] of Object.values(FORMS).flat()) {
    const nodes = new GraphBuilder({ variables: VARIABLES });
    const unused = Object.keys(VARIABLES);
    const take = (type) =>
      unused.splice(
        unused.findIndex((name) => VARIABLES[name].type === type),
        1,
      )[0];
    const names = Object.values(pins).map(take);
    const [type, output] = meaning.split(".");
    const wires = Object.fromEntries(Object.keys(pins).map((pin, index) => [pin, nodes.get(names[index])]));
    nodes.on("OnStart", nodes.print(nodes.add(type, wires).out(output)));
    expect(codeOf(withFormula(names.reduce((text, name) => text.replace("_", name), written)))).toBe(
      codeOf(nodes),
    );
  }
});

test("any text gives a result, or one diagnostic with a column in that text", async () => {
  const random = new Random(2);
  const pieces = [
    ...Array.from("()[],.?:+-*/%^<>=!&|\"'`\\;{}$ \n\0é😀\ud800"),
    ..."a t v x z 0 1.5 1e 0x pi true not and or expression __proto__ </script>".split(" "),
    ...Array.from(VOCABULARY.functionNames, (name) => `${name}(`).filter((_, index) => index % 4 === 0),
  ];
  const outcomes = { results: 0, mistakes: 0 };
  for (let round = 0; round < 4000; round++) {
    let [text] =
      round % 4 === 0 ? [""] : grow(random, new GraphBuilder(), randomChoice(random, Object.keys(FORMS)), 3);
    for (let edits = randomInteger(random, 1, text ? 2 : 12); edits > 0; edits--) {
      const at = randomInteger(random, 0, text.length);
      text = text.slice(0, at) + randomChoice(random, pieces) + text.slice(at + randomInteger(random, 0, 1));
    }
    const graph = new GraphBuilder();
    graph.on("OnStart", graph.print(graph.add("Formula", { expression: text }).out("result")));
    const { diagnostics } = analyse(graph);
    if (diagnostics.length === 0) {
      outcomes.results++;
      expect((await play(graph)).prints, text).toHaveLength(1);
    } else {
      outcomes.mistakes++;
      expect(diagnostics, text).toMatchObject([{ code: "bad-formula" }]);
      expect(diagnostics[0].column, text).toSatisfy((column) => column >= 1 && column <= text.length + 1);
    }
  }
  expect(Math.min(outcomes.results, outcomes.mistakes)).toBeGreaterThan(100);
});
