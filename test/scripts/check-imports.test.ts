import { expect, test } from "vitest";
import { wrongImports } from "../../scripts/check-imports.js";

test.for([
  ["runtime/core/a.ts", 'import { b } from "../../nodes/b.ts";'],
  ["nodes/a.ts", 'export type { B } from "../editor/b.ts";'],
  ["nodes/a.ts", 'await import("node:fs");'],
  ["editor/panels/a.ts", 'import "litegraph.js/build/litegraph.core.js";'],
  ["runtime/graphics/a.ts", 'import "pixi.js";'],
  ["runtime/core/a.ts", 'import "../browser/b.ts";'],
  ["cli/a.ts", 'import "../test/b.ts";'],
])("%s may not have: %s", ([file, source]) => {
  expect(wrongImports(file, source)).toHaveLength(1);
});

test("imports downwards, and libraries in their place, pass", () => {
  expect(
    wrongImports("editor/canvas/a.ts", 'import "litegraph.js"; import "../../runtime/browser/b.ts";'),
  ).toEqual([]);
});
