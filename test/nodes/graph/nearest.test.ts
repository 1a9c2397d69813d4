import { expect, test } from "vitest";
import { nearest } from "../../../nodes/graph/nearest.ts";
import { KEY_NAMES } from "../../../runtime/input/keys.ts";

test.for([
  ["Escpae", "Escape"],
  ["space", "Space"],
  ["Esc", "Escape"],
  ["Del", "Delete"],
  ["ArrowLeft", "Left"],
  ["Spacebar", "Space"],
  ["Turbocharger", undefined],
])("the key nearest to %s is %s", ([typed, meant]) => {
  expect(nearest(typed, KEY_NAMES)).toBe(meant);
});
