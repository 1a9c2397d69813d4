import type { Diagnostic } from "./diagnostic.ts";
import {
  EMPTY,
  FORMAT_VERSION,
  type FunctionDefinition,
  type Graph,
  type GraphDocument,
  type GraphNode,
  type GraphRef,
  graphsOf,
  MAIN,
  type Note,
  type ObjectDefinition,
  type Parameter,
  type Point,
  type Variable,
} from "./document.ts";
import {
  isJsonArray,
  isJsonObject,
  type Json,
  JsonError,
  type JsonObject,
  parseJson,
  showJson,
} from "./json.ts";

export const MAX_NODES = 500_000;

export interface ReadResult {
  /** Absent if the text is no graph file at all. */
  readonly document: GraphDocument | undefined;
  /** With any, `document` lacks the parts that they name: check it, but never save it over the file. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads a graph file's shape. What its nodes mean is for `check`. */
export function readGraph(input: Uint8Array | string): ReadResult {
  const refuse = (code: string, message: string, more: Partial<Diagnostic> = {}): ReadResult => ({
    document: undefined,
    diagnostics: [{ severity: "error", code, message, ...more }],
  });
  let json: Json;
  try {
    json = parseJson(input);
  } catch (error) {
    if (error instanceof JsonError) return refuse("syntax", error.message, { line: error.line });
    throw error;
  }
  if (!isJsonObject(json) || json["format"] !== "tickwire")
    return refuse("not-a-graph", whatItIsInstead(json));

  const { version } = json;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    const message = `the file has format version ${version}, and this Tickwire reads up to version ${FORMAT_VERSION}`;
    return refuse("newer-version", message, { remedy: "Update Tickwire to open it." });
  }
  if (version !== FORMAT_VERSION) {
    return refuse("not-a-graph", `"version" must be ${FORMAT_VERSION}, but is ${showJson(version)}`);
  }

  const reader = new ShapeReader();
  const document = reader.document(json);
  const count = graphsOf(document).reduce((sum, [, graph]) => sum + graph.nodes.size, 0);
  if (count > MAX_NODES) return refuse("limit", `the file has ${count} nodes, and the limit is ${MAX_NODES}`);
  return { document, diagnostics: reader.diagnostics };
}

function whatItIsInstead(json: Json): string {
  if (isJsonObject(json)) {
    const isComfyPrompt = Object.values(json).some((node) => isJsonObject(node) && "class_type" in node);
    if (isComfyPrompt || (isJsonArray(json["nodes"]) && "links" in json)) {
      return "this is a litegraph or ComfyUI workflow, not a Tickwire graph";
    }
    if (isJsonArray(json["events"])) return "this is an input file, not a graph";
  }
  return 'this is not a Tickwire graph: it lacks "format": "tickwire"';
}

const NOTHING: JsonObject = {};

function without(object: JsonObject, known: readonly string[]): JsonObject {
  const rest = Object.keys(object).filter((key) => !known.includes(key));
  return rest.length === 0 ? NOTHING : Object.fromEntries(rest.map((key) => [key, object[key]]));
}

function isNumbers(json: Json | undefined, count: number): boolean {
  return isJsonArray(json) && json.length === count && json.every((item) => typeof item === "number");
}

const GRAPH_KEYS = ["nodes", "layout", "notes"];
const NODE_KEYS = ["type", "of", "values", "wires", "next"];
const FILE_KEYS = [
  "format",
  "version",
  "window",
  "loopLimit",
  "assets",
  "modules",
  "variables",
  "signals",
  "functions",
  "objects",
];

/** Takes what has the right shape, and reports the rest. */
class ShapeReader {
  readonly diagnostics: Diagnostic[] = [];
  #place: Partial<Diagnostic> = {};

  document(json: JsonObject): GraphDocument {
    if (json["nodes"] === undefined) this.#wrong('"nodes"', "an object", undefined);
    const { loopLimit } = json;
    const limitFits = loopLimit === undefined || (typeof loopLimit === "number" && loopLimit >= 1);
    return {
      window: this.#object(json["window"], '"window"') ?? NOTHING,
      loopLimit: limitFits ? loopLimit : this.#wrong('"loopLimit"', "a number from 1 up", loopLimit),
      assets: this.#list(json["assets"], '"assets"', (glob) => this.#text(glob, 'each of "assets"')),
      modules: this.#list(json["modules"], '"modules"', (path) => this.#text(path, 'each of "modules"')),
      variables: this.#variables(json, "variables"),
      signals: this.#variables(json, "signals"),
      ...this.#graph(json, MAIN),
      functions: this.#map(json["functions"], '"functions"', (value, name) => this.#function(value, name)),
      objects: this.#map(json["objects"], '"objects"', (value, name) => this.#objectType(value, name)),
      extra: without(json, [...FILE_KEYS, ...GRAPH_KEYS]),
    };
  }

  #function(value: Json, name: string): FunctionDefinition | undefined {
    const ref: GraphRef = { kind: "function", name };
    this.#place = { graph: ref };
    const json = this.#object(value, "a function");
    if (!json) return undefined;
    const { pure = false } = json;
    if (typeof pure !== "boolean") this.#wrong('"pure"', "true or false", pure);
    return {
      pure: pure === true,
      inputs: this.#list(json["inputs"], '"inputs"', (item) => this.#parameter(item)),
      outputs: this.#list(json["outputs"], '"outputs"', (item) => this.#parameter(item)),
      variables: this.#variables(json, "variables"),
      ...this.#graph(json, ref),
      extra: without(json, ["pure", "inputs", "outputs", "variables", ...GRAPH_KEYS]),
    };
  }

  #objectType(value: Json, name: string): ObjectDefinition | undefined {
    const ref: GraphRef = { kind: "object", name };
    this.#place = { graph: ref };
    const json = this.#object(value, "an object type");
    if (!json) return undefined;
    const fields = this.#variables(json, "fields");
    return { fields, ...this.#graph(json, ref), extra: without(json, ["fields", ...GRAPH_KEYS]) };
  }

  #graph(json: JsonObject, graph: GraphRef): Graph {
    const nodes = this.#map(json["nodes"], '"nodes"', (value, id) => this.#node(value, id, graph));
    this.#place = { graph };
    const layout = this.#map(json["layout"], '"layout"', (value, id) =>
      isNumbers(value, 2)
        ? (value as Point)
        : this.#wrong(`the position of ${showJson(id)}`, "[x, y]", value),
    );
    return {
      nodes,
      layout,
      notes: this.#map(json["notes"], '"notes"', (value, id) => this.#note(value, id)),
    };
  }

  #node(value: Json, id: string, graph: GraphRef): GraphNode | undefined {
    this.#place = { graph, node: id };
    const json = this.#object(value, "a node");
    const type = json && this.#text(json["type"], '"type"');
    if (!json || type === undefined) return undefined;
    this.#place = { graph, node: id, nodeType: type };
    return {
      type,
      of: json["of"] === undefined ? undefined : this.#text(json["of"], '"of"'),
      values: this.#map(json["values"], '"values"', (literal) => literal),
      wires: this.#map(json["wires"], '"wires"', (wire) => this.#text(wire, 'each of "wires"')),
      next: this.#map(json["next"], '"next"', (next) => this.#text(next, 'each of "next"')),
      extra: without(json, NODE_KEYS),
    };
  }

  #note(value: Json, id: string): Note | undefined {
    const json = isJsonObject(value) ? value : NOTHING;
    const { kind = "note", text = "", rect, color } = json;
    const colorFits = color === undefined || typeof color === "string";
    if (
      (kind !== "note" && kind !== "group") ||
      typeof text !== "string" ||
      !isNumbers(rect, 4) ||
      !colorFits
    ) {
      return this.#wrong(`the note ${showJson(id)}`, 'an object with a "text" and a "rect"', value);
    }
    return {
      kind,
      text,
      rect: rect as Note["rect"],
      color,
      extra: without(json, ["kind", "text", "rect", "color"]),
    };
  }

  #variables(owner: JsonObject, key: string): ReadonlyMap<string, Variable> {
    return this.#map(owner[key], `"${key}"`, (value, name) => {
      const json = this.#object(value, `${showJson(name)} in "${key}"`);
      const type = json && this.#text(json["type"], `the "type" of ${showJson(name)}`);
      if (!json || type === undefined) return undefined;
      return { type, value: json["value"], extra: without(json, ["type", "value"]) };
    });
  }

  #parameter(value: Json): Parameter | undefined {
    const json = isJsonObject(value) ? value : NOTHING;
    const { name, type } = json;
    if (typeof name !== "string" || typeof type !== "string") {
      return this.#wrong("each input and output", 'an object with a "name" and a "type"', value);
    }
    return { name, type, value: json["value"], extra: without(json, ["name", "type", "value"]) };
  }

  #map<Item>(
    value: Json | undefined,
    what: string,
    readItem: (item: Json, key: string) => Item | undefined,
  ): ReadonlyMap<string, Item> {
    const json = this.#object(value, what);
    if (!json) return EMPTY;
    const items = new Map<string, Item>();
    for (const key of Object.keys(json)) {
      const item = readItem(json[key]!, key);
      if (item !== undefined) items.set(key, item);
    }
    return items;
  }

  #list<Item>(value: Json | undefined, what: string, readItem: (item: Json) => Item | undefined): Item[] {
    if (value !== undefined && !isJsonArray(value)) this.#wrong(what, "a list", value);
    return isJsonArray(value) ? value.map(readItem).filter((item) => item !== undefined) : [];
  }

  #object(value: Json | undefined, what: string): JsonObject | undefined {
    return value === undefined || isJsonObject(value) ? value : this.#wrong(what, "an object", value);
  }

  #text(value: Json | undefined, what: string): string | undefined {
    return typeof value === "string" ? value : this.#wrong(what, "text", value);
  }

  #wrong(what: string, expected: string, got: Json | undefined): undefined {
    const message = `${what} must be ${expected}, but is ${got === undefined ? "missing" : showJson(got)}`;
    this.diagnostics.push({ severity: "error", code: "shape", message, ...this.#place });
    return undefined;
  }
}
