import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { findFiles } from "../../../cli/project/find.ts";
import { check } from "../../../nodes/compiler/check.ts";
import { isError } from "../../../nodes/graph/diagnostic.ts";
import { parseJson } from "../../../nodes/graph/json.ts";
import { readGraph } from "../../../nodes/graph/read.ts";
import { LIBRARY } from "../../../nodes/library/index.ts";
import { graphSchema } from "../../../nodes/reference/schema.ts";

const ajv = new Ajv({ strict: false, allErrors: true, code: { optimize: false } });
const validate = ajv.compile(JSON.parse(JSON.stringify(graphSchema())));
const mistakesIn = (json) => (validate(json) ? [] : validate.errors.map(({ instancePath }) => instancePath));
const fileWith = (keys) => ({ format: "tickwire", version: 1, nodes: {}, ...keys });

test("every example, and every case whose nodes are right, fits the schema", () => {
  const isRight = (file) => {
    const { document, diagnostics } = readGraph(readFileSync(file));
    if (diagnostics.length > 0) return false;
    const errors = check(document, { library: LIBRARY, files: [] }).diagnostics.filter(isError);
    return errors.every(({ code }) => /asset|file/.test(code));
  };
  const examples = findFiles(["graphs"], /\.graph\.json$/);
  const cases = findFiles(["test/cases"], /\.graph\.json$/).filter(isRight);
  expect(examples.length).toBeGreaterThan(100);
  expect(cases.length).toBeGreaterThan(35);
  for (const file of [...examples, ...cases])
    expect(mistakesIn(parseJson(readFileSync(file))), file).toEqual([]);
});

test("unknown keys and custom node types fit", () => {
  expect(
    mistakesIn(fileWith({ $schema: "x", nodes: { a: { type: "Mine", values: { b: 1 }, tint: 2 } } })),
  ).toEqual([]);
});

test.for([
  [{ version: 2 }, "/version"],
  [{ window: { width: 0 } }, "/window/width"],
  [{ variables: { a: { type: "float" } } }, "/variables/a/type"],
  [{ nodes: { "a.b": { type: "Not" } } }, "/nodes"],
  [{ nodes: { a: { type: "GetVariable" } } }, "/nodes/a"],
  [{ nodes: { a: { type: "Move", values: { offset: [1] } } } }, "/nodes/a/values/offset"],
  [{ nodes: { a: { type: "Move", wires: { ofset: "b.c" } } } }, "/nodes/a/wires"],
  [{ nodes: { a: { type: "Branch", next: { then: "b" } } } }, "/nodes/a/next"],
  [{ objects: { A: { parts: [{ kind: "circle", radius: "big" }] } } }, "/objects/A/parts/0/radius"],
])("%j does not fit", ([keys, place]) => {
  expect(mistakesIn(fileWith(keys))).toContain(place);
});

test("only a signal can be of the type nothing, and then it has no value", () => {
  expect(mistakesIn(fileWith({ signals: { go: { type: "nothing" } } }))).toEqual([]);
  expect(mistakesIn(fileWith({ signals: { go: { type: "nothing", value: 1 } } }))).toContain("/signals/go");
  expect(mistakesIn(fileWith({ variables: { go: { type: "nothing" } } }))).toEqual(["/variables/go/type"]);
});
