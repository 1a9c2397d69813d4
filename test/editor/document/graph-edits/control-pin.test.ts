import { expect, test } from "vitest";
import { controlPin } from "../../../../editor/document/graph-edits/layout/field-shape.ts";
import { nodeOf } from "../../../../editor/document/graph-edits/scope.ts";
import { parseLiteral } from "../../../../editor/document/graph-edits/value-text.ts";
import { scopeOf } from "../../../support/graph-editing.ts";

function typeInto(node, text) {
  const scope = scopeOf({ nodes: { node, frame: { type: "GetFrame" } } });
  return parseLiteral(text, controlPin(nodeOf(scope, "node").inputs[0]).type);
}

test.each([
  ["RandomChoice", '["a", "b"]'],
  ["RandomChoice", "[[1, 2], [3, 4]]"],
  ["MapKeys", '{"a": true}'],
])("the collection of an unwired %s takes %s", (type, text) => {
  expect(typeInto({ type }, text)).toEqual(JSON.parse(text));
});

test("it still takes only a collection, and only of what a wire has settled", () => {
  expect(typeInto({ type: "RandomChoice" }, "5")).toBeUndefined();
  expect(typeInto({ type: "ListContains", wires: { item: "frame.frame" } }, '["a"]')).toBeUndefined();
});
