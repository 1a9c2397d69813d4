import { expect, test } from "vitest";
import { printsOf, scopeOf } from "../../../support/graph-editing.ts";

const adding = (variable, values) =>
  scopeOf({
    variables: { total: variable },
    nodes: {
      start: { type: "OnStart", next: { then: "before" } },
      get: { type: "GetVariable", of: "total" },
      before: { type: "Print", wires: { value: "get.value" }, next: { then: "add" } },
      add: { type: "AddToVariable", of: "total", values, next: { then: "after" } },
      after: { type: "Print", wires: { value: "get.value" } },
    },
  });

test("it adds one unless told otherwise, to a number or a vector", async () => {
  expect(await printsOf(adding({ type: "number", value: 4 }))).toEqual(["4", "5"]);
  expect(await printsOf(adding({ type: "number", value: 4 }, { amount: -6 }))).toEqual(["4", "-2"]);
  expect(await printsOf(adding({ type: "Vector2", value: [1, 2] }, { amount: [10, 20] }))).toEqual([
    "[1,2]",
    "[11,22]",
  ]);
});

test("any other variable is an error", () => {
  expect(adding({ type: "string" }).analysis.diagnostics).toMatchObject([
    { code: "wrong-type", node: "add" },
  ]);
});
