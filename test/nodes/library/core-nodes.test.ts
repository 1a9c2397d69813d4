// Files and scripts depend on the core nodes. A node may gain pins after those in the table, but loses and moves none.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LIBRARY } from "../../../nodes/library/index.ts";
import { nodeData } from "../../../nodes/reference/describe.ts";

/** A line is: type | kind | inputs | outputs | the exits of a flow node. */
const ROWS = readFileSync(new URL("core-nodes.txt", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("|").map((cell) => cell.trim()));

const words = (cell = "") => cell.split(" ").filter(Boolean);
const isZero = (value) => [value ?? 0].flat().every((each) => !each);

/** Whether a pin takes all that the table says, and has the same default. */
function expectInput(pin, word) {
  const [, name, type, literal] = /^(\w+):([^=]+)(?:=(.*))?$/.exec(word);
  expect(pin?.name).toBe(name);
  expect(type === "number" ? ["number", "N"] : [type]).toContain(pin.type);
  expect(isZero(pin.default) ? undefined : JSON.stringify(pin.default)).toBe(literal);
}

test("the table is whole", () => {
  expect(ROWS).toHaveLength(152);
});

test.for(ROWS)("%s keeps its kind, pins, types and defaults", ([type, kind, inputs, outputs, exits]) => {
  const node = nodeData(LIBRARY.get(type));
  expect(node.kind).toBe(kind);
  expect(node.exits).toEqual(kind === "action" || kind === "event" ? ["then"] : words(exits));
  words(inputs).forEach((word, index) => expectInput(node.inputs[index], word));
  words(outputs).forEach((word, index) => {
    const pin = node.outputs[index];
    expect([`${pin?.name}:${pin?.type}`, `${pin?.name}:${pin?.type === "N" && "number"}`]).toContain(word);
  });
});
