import { expect, test } from "vitest";
import { isUnset } from "../../../../editor/document/graph-edits/unset.ts";
import { LIBRARY } from "../../../../nodes/library/index.ts";

test("the pins that show as unset are those where no value is not zero", () => {
  const found = [...LIBRARY.values()].flatMap(({ type, inputs }) =>
    inputs.filter((pin) => isUnset({ pin })).map(({ name }) => `${type}.${name}`),
  );
  expect(found.sort()).toEqual([
    "BurstParticles.endColor",
    "CreateEmitter.endColor",
    "DrawWorld.firstLayer",
    "DrawWorld.lastLayer",
    "FindNearest.from",
  ]);
});
