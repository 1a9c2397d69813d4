// Follows the tutorial with the editor's own search and edits. `npm run pictures` does so in a browser.
import { existsSync } from "node:fs";
import { assert, expect, test } from "vitest";
import { nodeEntries } from "../../editor/canvas/search/entries.ts";
import { rankEntries } from "../../editor/canvas/search/rank.ts";
import { addDefinition } from "../../editor/document/definition-edits.ts";
import { KIND_WORDS } from "../../editor/document/definitions.ts";
import { addNode, addWired } from "../../editor/document/graph-edits/add.ts";
import { controlPin } from "../../editor/document/graph-edits/layout/field-shape.ts";
import { nodeOf } from "../../editor/document/graph-edits/scope.ts";
import { pinLabel } from "../../editor/document/graph-edits/titles.ts";
import { parseLiteral, partsOf } from "../../editor/document/graph-edits/value-text.ts";
import { setValue } from "../../editor/document/graph-edits/values.ts";
import { connect } from "../../editor/document/graph-edits/wiring.ts";
import { MAIN } from "../../nodes/graph/document.ts";
import { OBJECT_FIELDS, PART_FIELDS } from "../../runtime/world/setup.ts";
import { readExample } from "../support/example.ts";
import { addedBy, fileOf, scopeOf } from "../support/graph-editing.ts";
import { logicOf } from "../support/graph-logic.ts";
import { analyse, play } from "../support/play.ts";
import { followTutorial, nodesIn } from "../support/tutorial.ts";

const pong = readExample("pong");
const WINDOW_FIELDS = {
  width: { type: "number" },
  height: { type: "number" },
  background: { type: "Color" },
};

/** The key and the value for what is typed in a row of the inspector, given each row's type by its key. */
function entryFor(fields, label, text) {
  const key = Object.keys(fields).find((each) => pinLabel(each) === label);
  if (!key) throw new Error(`The inspector has no row "${label}"`);
  const { type } = fields[key];
  const literal = partsOf(type).length > 1 ? `[${text}]` : text;
  const value = type === "string" ? text : parseLiteral(literal, type);
  if (value === undefined) throw new Error(`"${label}" takes a ${type}, and refuses ${text}`);
  return [key, value];
}

class Project {
  file = {};
  files = {};
  graph = MAIN;
  runs = 0;

  get store() {
    return scopeOf(this.file, this.graph);
  }

  #apply(change) {
    this.file = fileOf(change);
    return change;
  }

  #inspect(values, fields) {
    this.set = (label, text) => Object.assign(values, Object.fromEntries([entryFor(fields, label, text)]));
  }

  click(name) {
    const kind = name.toLowerCase();
    const object = this.file.objects?.[this.graph.name];
    if (name === "Main") this.graph = MAIN;
    else if (this.file.objects?.[name]) this.graph = { kind: "object", name };
    else if (this.clicked === "Add part") {
      (object.parts ??= []).push({ kind });
      this.#inspect(object.parts.at(-1), PART_FIELDS[kind]);
    }
    this.clicked = name;
  }

  type(name) {
    if (this.clicked === "New project")
      return this.#inspect((this.file.window = { title: name }), WINDOW_FIELDS);
    const kind = Object.keys(KIND_WORDS).find(
      (each) => this.clicked.replace(/^(New|Add) /, "") === KIND_WORDS[each],
    );
    const owner = kind === "field" ? this.graph.name : "";
    this.#apply({ document: addDefinition({ kind, owner, name })(this.store.document) });
    if (kind === "object" || kind === "function") this.graph = { kind, name };
    if (kind === "object") this.#inspect(this.file.objects[name], OBJECT_FIELDS);
    if (kind === "variable") this.#inspect(this.file.variables[name], { type: { type: "string" } });
    if (kind === "field") this.chooseType = (type) => (this.file.objects[owner].fields[name].type = type);
  }

  select(id) {
    this.set = (label, text) => {
      const { store } = this;
      const fields = Object.fromEntries(
        nodeOf(store, id).inputs.map((input) => [input.pin.name, controlPin(input)]),
      );
      this.#apply(setValue(store, id, ...entryFor(fields, label, text)));
    };
  }

  add(title, exit) {
    const { store } = this;
    const [{ seed }] = rankEntries(nodeEntries(store), title);
    const id = addedBy(this.#apply(exit ? addWired(store, seed, exit) : addNode(store, seed, [0, 0])));
    this.select(id);
    return id;
  }

  connect(wires) {
    for (const [output, input] of wires) this.#apply(connect(this.store, output, input));
  }

  nodes() {
    return nodesIn(this);
  }

  drop(folder) {
    assert.equal(folder, "graphs/pong/assets");
    this.files = pong.files;
  }

  picture(path) {
    assert(existsSync(`docs/${path}`), `There is no ${path}`);
  }

  async run() {
    const { file, files } = this;
    assert.deepEqual(analyse(file, { files }).diagnostics, []);
    await play(file, { files, frames: 300 });
    this.runs++;
  }
}

test("the tutorial names real nodes and pins, runs after each step, and ends as graphs/pong", async () => {
  const project = new Project();
  await followTutorial(project);
  expect(project.runs).toBe(8);
  expect(logicOf(project.file)).toEqual(logicOf(pong.graph));
});
