import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { followAsset, usesOfAsset } from "../../../editor/document/asset-uses.ts";
import {
  addDefinition,
  moveParameter,
  removeDefinition,
  setPure,
  setSlotType,
  setSlotValue,
  unusedDefinition,
} from "../../../editor/document/definition-edits.ts";
import { allDefinitions } from "../../../editor/document/definitions.ts";
import { findText } from "../../../editor/document/find.ts";
import { editSetupList } from "../../../editor/document/object-setup.ts";
import { rename } from "../../../editor/document/rename.ts";
import { EditorStore } from "../../../editor/document/store.ts";
import { usesOf } from "../../../editor/document/uses.ts";
import { readGraph } from "../../../nodes/graph/read.ts";
import { writeGraph } from "../../../nodes/graph/write.ts";
import { LIBRARY } from "../../../nodes/library/index.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { play } from "../../support/play.ts";
import { SAMPLE_PRINTS, sampleGame } from "../../support/sample-game.ts";

function open(graph = sampleGame(), files = []) {
  const store = new EditorStore(readGraph(JSON.stringify(graph.json)).document, LIBRARY, files);
  const notices = [];
  store.subscribe((event) => event.type === "notice" && notices.push(event.text));
  const named = (name) => allDefinitions(store.document).find((each) => each.name === name);
  const json = () => JSON.parse(writeGraph(store.document));
  return {
    store,
    notices,
    named,
    json,
    apply: (edit) => store.apply("Edit", edit),
    prints: async () => (await play(json())).prints,
  };
}

const NAMES = fc.constantFrom(
  "a",
  "b",
  "score",
  "kept",
  "x.y",
  "__proto__",
  "7",
  "<b>é</b>",
  "position",
  "then",
  "Zombie",
  "",
);
const SEEDED = { seed: 6, numRuns: 150 };

describe("renaming", () => {
  test("any renames and reorderings leave a game that does the same, with no problems", async () => {
    const steps = fc.array(fc.tuple(fc.nat(), NAMES, fc.boolean()), { minLength: 1, maxLength: 8 });
    const property = fc.asyncProperty(steps, async (all) => {
      const { store, apply, prints } = open();
      for (const [pick, name, moves] of all) {
        const definitions = allDefinitions(store.document);
        const definition = definitions[pick % definitions.length];
        apply(
          moves && definition.kind === "input"
            ? moveParameter(definition, 1)
            : rename(LIBRARY, definition, name),
        );
      }
      expect(store.analysis.diagnostics).toEqual([]);
      expect(await prints()).toEqual(SAMPLE_PRINTS);
    });
    await fc.assert(property, SEEDED);
  });

  test("renaming everything gives the file that would have been written with those names", () => {
    const { store, apply, named } = open();
    for (const { name } of allDefinitions(store.document))
      expect(apply(rename(LIBRARY, named(name), `${name}2`))).toBe(true);
    const expected = open(sampleGame((name) => (name === "Sample" ? name : `${name}2`)));
    expect(writeGraph(store.document)).toBe(writeGraph(expected.store.document));
  });

  test("is refused, with the reason, where it would change the game", () => {
    const graph = sampleGame();
    graph.json.functions.Minus.nodes.peek = { type: "GetVariable", of: "score" };
    graph.json.objects.Zombie.tags = ["enemy"];
    const { apply, named, notices } = open(graph);
    for (const [from, to] of [
      ["a", "b"],
      ["a", ""],
      ["score", "kept"],
      ["kept", "score"],
      ["health", "position"],
      ["Zombie", "enemy"],
    ]) {
      expect(apply(rename(LIBRARY, named(from), to))).toBe(false);
    }
    expect(
      notices.map((notice) => /already called|empty|would hide|of its own|also a tag/.exec(notice)?.[0]),
    ).toEqual(["already called", "empty", "would hide", "would hide", "of its own", "also a tag"]);
  });

  test("a local hides the file's variable from a rename", () => {
    const { apply, json } = open(sampleGame((name) => (name === "kept" ? "score" : name)));
    apply(rename(LIBRARY, { kind: "variable", owner: "", name: "score" }, "points"));
    expect([json().nodes.getVariable1.of, json().functions.Minus.nodes.getVariable1.of]).toEqual([
      "points",
      "score",
    ]);
  });
});

test("any edits, undone, restore the file byte for byte, and saving and loading changes nothing", () => {
  const edits = [
    (document, definition) => addDefinition(unusedDefinition(document, definition)),
    (_, definition) => removeDefinition(LIBRARY, definition),
    (_, definition, name) => rename(LIBRARY, definition, name),
    (_, definition, name) =>
      definition.kind === "function"
        ? setPure(LIBRARY, definition.name, name < "b")
        : definition.kind === "object"
          ? editSetupList(definition.name, "parts", (parts) => [...parts, { kind: "text", string: name }])
          : name < "b"
            ? setSlotType(definition, "List<string>")
            : setSlotValue(definition, [name]),
  ];
  const property = fc.property(
    fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(), NAMES), { maxLength: 8 }),
    (steps) => {
      const { store, apply } = open();
      const original = writeGraph(store.document);
      for (const [edit, pick, name] of steps) {
        const definitions = allDefinitions(store.document);
        if (definitions.length > 0) apply(edit(store.document, definitions[pick % definitions.length], name));
        const text = writeGraph(store.document);
        expect(writeGraph(readGraph(text).document)).toBe(text);
      }
      const edited = writeGraph(store.document);
      while (store.undoLabel) store.undo();
      expect(writeGraph(store.document)).toBe(original);
      while (store.redoLabel) store.redo();
      expect(writeGraph(store.document)).toBe(edited);
    },
  );
  fc.assert(property, SEEDED);
});

test("removing a parameter takes its wires with it", () => {
  const { store, apply, named, json } = open();
  apply(removeDefinition(LIBRARY, named("a")));
  expect([json().nodes.call1.wires, json().functions.Minus.nodes.subtract1.wires]).toEqual([
    undefined,
    { b: "functionStart1.b" },
  ]);
  expect(store.analysis.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
});

test("making a function pure closes the chains over its calls", async () => {
  const { apply, json, prints } = open();
  apply(setPure(LIBRARY, "Minus", true));
  expect([json().nodes.sendSignal1.next, json().nodes.call1.next]).toEqual([{ then: "print1" }, undefined]);
  expect(await prints()).toEqual(SAMPLE_PRINTS);
});

test("uses are the nodes that name a thing, have it as a pin or look for it", () => {
  const { store, named } = open();
  const uses = (name) =>
    usesOf(store.document, LIBRARY, named(name))
      .map(({ type }) => type)
      .sort();
  expect(["a", "result", "health", "Zombie", "hit"].map(uses)).toEqual([
    ["Call", "FunctionStart"],
    ["Call", "Return"],
    ["GetField", "Spawn"],
    ["CountObjects", "GetField", "Spawn"],
    ["OnSignal", "SendSignal"],
  ]);
});

test("find looks in names, titles, values and notes", () => {
  const graph = sampleGame();
  graph.json.notes = { n: { text: "When HIT", rect: [0, 0, 9, 9] } };
  const found = findText(open(graph).store.analysis, "hit");
  expect(
    found.map((match) => match.definition?.name ?? match.note ?? `${match.node} ${match.pin}`).sort(),
  ).toEqual(["concat1 a", "hit", "n", "onSignal1 undefined", "sendSignal1 undefined"]);
});

test("an asset's new path reaches every place that gave the old one, however it was spelt", () => {
  const graph = new GraphBuilder({
    window: { icon: "art/a.png" },
    variables: { skins: { type: "List<string>", value: ["art/a.png", "art/b.png"] } },
  });
  graph.object("Hero", { parts: [{ kind: "sprite", texture: "./art/a.png" }] });
  graph.add("LoadTexture", { path: "Art\\A.png" });
  graph.add("LoadTexture", { path: "art/b.png" });
  const { store, apply, json } = open(graph, ["art/a.png", "art/b.png"]);
  expect(usesOfAsset(store.document, store.files, "art/a.png").map(({ id }) => id)).toEqual(["loadTexture1"]);
  expect(followAsset(store.files, "art/c.png", "d.png")(store.document)).toBe(store.document);
  apply(followAsset(store.files, "art/a.png", "hero.png"));
  expect(JSON.stringify(json()).match(/[^"]+\.png/g)).toEqual([
    "hero.png",
    "hero.png",
    "art/b.png",
    "hero.png",
    "hero.png",
    "art/b.png",
  ]);
});
