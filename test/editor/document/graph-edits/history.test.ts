import fc from "fast-check";
import { expect, test } from "vitest";
import { addNode, addWired } from "../../../../editor/document/graph-edits/add.ts";
import { perform } from "../../../../editor/document/graph-edits/change.ts";
import { copyText } from "../../../../editor/document/graph-edits/clipboard/copy.ts";
import { duplicate, paste } from "../../../../editor/document/graph-edits/clipboard/paste.ts";
import { collapse } from "../../../../editor/document/graph-edits/collapse/collapse.ts";
import { align, distribute, moveBy } from "../../../../editor/document/graph-edits/move.ts";
import { addGroup, addNote, changeNote } from "../../../../editor/document/graph-edits/notes.ts";
import { OPPOSITE, pinsOn, wiresAt } from "../../../../editor/document/graph-edits/pins.ts";
import { promote } from "../../../../editor/document/graph-edits/promote.ts";
import { remove } from "../../../../editor/document/graph-edits/remove.ts";
import { checkedGraphOf, graphOf } from "../../../../editor/document/graph-edits/scope.ts";
import { addInWire, reroute, splice } from "../../../../editor/document/graph-edits/splice.ts";
import { tidy } from "../../../../editor/document/graph-edits/tidy.ts";
import { setValue } from "../../../../editor/document/graph-edits/values.ts";
import { connect, cutWire, disconnect } from "../../../../editor/document/graph-edits/wiring.ts";
import { nodeEntries } from "../../../../editor/canvas/search/entries.ts";
import { EditRefused } from "../../../../editor/document/edit.ts";
import { EditorStore } from "../../../../editor/document/store.ts";
import { graphsOf } from "../../../../nodes/graph/document.ts";
import { readGraph } from "../../../../nodes/graph/read.ts";
import { writeGraph } from "../../../../nodes/graph/write.ts";
import { LIBRARY } from "../../../../nodes/library/index.ts";
import { scopeOf, selectionOf } from "../../../support/graph-editing.ts";
import { randomGraph } from "../../../support/random-graph.ts";

/** Picks the arguments of one edit from a list of numbers. */
function chooser(scope, numbers) {
  const left = [...numbers];
  const number = () => (left.push(left.shift()), left.at(-1));
  const pick = (items) => {
    if (items.length === 0) throw new EditRefused("There is nothing to pick.");
    return items[number() % items.length];
  };
  const nodes = [...checkedGraphOf(scope).nodes.values()];
  const notes = [...graphOf(scope).notes.keys()];
  const pins = (side) => nodes.flatMap((node) => pinsOn(node, side));
  return {
    pick,
    node: () => pick(nodes).id,
    note: () => pick(notes),
    point: () => [(number() % 2000) - 500.25, (number() % 1000) - 500],
    seed: () => pick(nodeEntries(scope)).seed,
    pin: (side = pick(Object.keys(OPPOSITE))) => pick(pins(side)),
    wire: () =>
      pick(
        nodes.flatMap((node) =>
          ["exit", "input"].flatMap((side) => pinsOn(node, side)).flatMap((pin) => wiresAt(node, pin)),
        ),
      ),
    some: () =>
      selectionOf(
        Array.from({ length: 1 + (number() % 4) }, () => pick(nodes).id),
        notes.filter(() => number() % 2),
      ),
  };
}

const EDITS = {
  addNode: (scope, any) => addNode(scope, any.seed(), any.point()),
  addWired: (scope, any) => addWired(scope, any.seed(), any.pin()),
  addInWire: (scope, any) => addInWire(scope, any.wire(), any.seed(), any.point()),
  connect(scope, any) {
    const pin = any.pin();
    return connect(scope, pin, any.pin(OPPOSITE[pin.side]));
  },
  cutWire: (scope, any) => cutWire(scope, any.wire()),
  disconnect: (scope, any) => disconnect(scope, any.pin()),
  splice: (scope, any) =>
    splice(
      scope,
      any.wire(),
      any.pick([...checkedGraphOf(scope).nodes.values()].filter(({ isReachable }) => !isReachable)).id,
      any.point(),
    ),
  reroute: (scope, any) => reroute(scope, any.wire(), any.point()),
  remove: (scope, any) => remove(scope, any.some()),
  setValue(scope, any, value) {
    const { node, name } = any.pin("input");
    return setValue(scope, node, name, value);
  },
  move: (scope, any) => moveBy(scope, any.some(), any.point()),
  align: (scope, any) => align(scope, any.some().nodes, any.pick(["x", "y"]), any.pick([0, 0.5, 1])),
  distribute: (scope, any) => distribute(scope, any.some().nodes, "x"),
  duplicate: (scope, any) => duplicate(scope, any.some()),
  paste: (scope, any) => paste(scope, copyText(scope, any.some()), any.point()),
  addNote: (scope, any, value) => addNote(scope, any.point(), JSON.stringify(value)),
  addGroup: (scope, any) => addGroup(scope, any.some(), any.point()),
  changeNote: (scope, any, value) =>
    changeNote(scope, any.note(), { text: `"\n${JSON.stringify(value)}`, color: "red" }),
  promote: (scope, any) => promote(scope, any.pin()),
  collapse: (scope, any) => collapse(scope, new Set([any.node()])),
  tidy: (scope, any) => tidy(scope, any.pick([undefined, any.some()])),
};

const step = fc.record({
  name: fc.constantFrom(...Object.keys(EDITS)),
  numbers: fc.array(fc.noBias(fc.nat(99_999)), { minLength: 12, maxLength: 12 }),
  value: fc.jsonValue({ maxDepth: 2 }),
});

test("any sequence of edits, undone, restores the file byte for byte, and saving and loading changes nothing", () => {
  const made = new Set();
  const property = fc.property(fc.nat(), fc.array(step, { minLength: 20, maxLength: 40 }), (seed, steps) => {
    const graph = randomGraph(seed, 6);
    Object.assign(graph.json, { later: { kept: true } }).nodes.odd = {
      type: "Future",
      secret: [1],
      next: { out: graph.print("odd").id },
    };
    const store = new EditorStore(scopeOf(graph).document, LIBRARY, []);
    const history = [writeGraph(store.document)];
    for (const { name, numbers, value } of steps) {
      const graphs = graphsOf(store.document);
      store.open(graphs[numbers[11] % 4 === 0 ? numbers[10] % graphs.length : 0][0]);
      const before = store.document;
      perform(store, name, (scope) => EDITS[name](scope, chooser(scope, numbers), value));
      if (store.document === before) continue;
      made.add(name);
      const text = writeGraph(store.document);
      history.push(text);
      const loaded = readGraph(text);
      expect(loaded.diagnostics).toEqual([]);
      expect(writeGraph(loaded.document)).toBe(text);
      // No edit leaves a wire with a loose end, or a cycle.
      expect(
        store.analysis.diagnostics.filter(({ code }) =>
          ["unknown-node", "unknown-reference", "cycle"].includes(code),
        ),
        name,
      ).toEqual([]);
    }
    for (const text of history.toReversed()) {
      expect(writeGraph(store.document)).toBe(text);
      store.undo();
    }
    for (const text of history) {
      expect(writeGraph(store.document)).toBe(text);
      store.redo();
    }
  });
  fc.assert(property, { seed: 6, numRuns: 40, endOnFailure: true });
  expect([...made].sort()).toEqual(Object.keys(EDITS).sort());
});
