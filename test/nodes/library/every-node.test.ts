// Rules that hold across the whole library.
import { describe, expect, test, vi } from "vitest";
import { findFiles } from "../../../cli/project/find.ts";
import { loadProject } from "../../../cli/project/load.ts";
import { runTestGraph } from "../../../cli/testing/test-graph.ts";
import { literalFits } from "../../../nodes/graph/literal.ts";
import { parseType, substitute, typeVariableOf } from "../../../nodes/graph/types.ts";
import { LIBRARY } from "../../../nodes/library/index.ts";
import { Debug } from "../../../runtime/debug/debug.ts";

const nodes = [...LIBRARY.values()];

describe("every declaration", () => {
  const failing = (isRight) => nodes.filter((node) => !isRight(node)).map(({ type }) => type);
  const pinsOf = ({ inputs, outputs }) => [...inputs, ...outputs];

  test("has a category, and help in whole sentences", () => {
    expect(nodes.length).toBeGreaterThan(400);
    expect(failing(({ category, help }) => category !== "" && /^.{10,}\.$/s.test(help))).toEqual([]);
  });

  test("has pins of known types, with names in camel case", () => {
    const isSound = ({ name, type }) =>
      /^[a-z][A-Za-z0-9]*$/.test(name) && parseType(substitute(type, "number"));
    expect(failing((node) => /^[A-Z][A-Za-z0-9]*$/.test(node.type) && pinsOf(node).every(isSound))).toEqual(
      [],
    );
  });

  test("has defaults that fit their pins", () => {
    const fits = (pin) =>
      pin.default === undefined || typeVariableOf(pin.type) || literalFits(pin.default, pin.type);
    expect(failing((node) => pinsOf(node).every(fits))).toEqual([]);
  });

  test("takes only kinds of handle that some node makes", () => {
    const kindsOn = (pins) => pins.flatMap(({ role }) => role?.kinds ?? []);
    const made = new Set(nodes.flatMap(({ outputs }) => kindsOn(outputs)));
    expect(failing(({ inputs }) => kindsOn(inputs).every((kind) => made.has(kind)))).toEqual([]);
  });
});

/** Plays an example, and notes each action that runs and each pure node whose output is read. */
async function playExample(file, executed) {
  const project = await loadProject(file, { debug: true });
  const nodeAt = (run, id) => project.analysis.graphs.get(run.graph).nodes.get(id);
  const open = vi.spyOn(Debug.prototype, "open");
  open.mockImplementationOnce(function (...inputs) {
    this.observer = {
      action: (run) => executed.add(nodeAt(run, run.node).node.type),
      wire(run, id, pin) {
        const { kind, node } = nodeAt(run, id).inputs.find((input) => input.pin.name === pin).source.node;
        if (kind === "pure") executed.add(node.type);
      },
    };
    return this.open(...inputs);
  });
  const { failure } = await runTestGraph(file, project);
  open.mockRestore();
  return { failure, diagnostics: project.analysis.diagnostics };
}

test("the examples pass with no warning, and between them execute every node type", async () => {
  const executed = new Set();
  const files = findFiles(["graphs/node-examples"], /\.test\.graph\.json$/);
  expect(files.length).toBeGreaterThan(100);

  for (const file of files)
    expect.soft(await playExample(file, executed), file).toEqual({ failure: undefined, diagnostics: [] });
  expect([...LIBRARY.keys()].filter((type) => !executed.has(type))).toEqual([]);
});
