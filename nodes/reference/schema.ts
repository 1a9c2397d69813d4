// The JSON Schema of graph files, for text editors. It allows unknown keys and node types, as the reader does.
import type { WindowSettings } from "../../runtime/core/program.ts";
import { MAX_WINDOW_SIDE } from "../../runtime/window/game-window.ts";
import { CLIP_FIELDS, OBJECT_FIELDS, PART_FIELDS, type SetupFields } from "../../runtime/world/setup.ts";
import type { NodeDeclaration } from "../declaration/node.ts";
import type { PinOptions } from "../declaration/pin.ts";
import { FORMAT_VERSION, NO_PAYLOAD } from "../graph/document.ts";
import type { JsonObject } from "../graph/json.ts";
import { zeroOf } from "../graph/literal.ts";
import { isList, itemType, leafType, type PinType, SIMPLE_TYPES } from "../graph/types.ts";
import { DEFAULT_WINDOW, MAX_TICK_RATE } from "../graph/window.ts";
import { LIBRARY } from "../library/index.ts";
import { signatureOf } from "./describe.ts";

type Schema = JsonObject;

const TEXT = { type: "string" };
const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const listOf = (items: Schema): Schema => ({ type: "array", items });
const mapOf = (item: Schema): Schema => ({ type: "object", additionalProperties: item });
const record = (properties: Schema, ...required: string[]): Schema => ({
  type: "object",
  properties,
  required,
});
const about = (description: string, schema: Schema): Schema => ({ description, ...schema });
const where = (key: string, value: string, then: Schema): Schema => ({
  if: { properties: { [key]: { const: value } }, required: [key] },
  then,
});

function numbers(least: number, most = least, range: Schema = {}): Schema {
  return { ...listOf({ type: "number", ...range }), minItems: least, maxItems: most };
}

function literal(type: PinType): Schema {
  const item = itemType(type);
  if (item) return (isList(type) ? listOf : mapOf)(literal(item));
  if (type === "number" || type === "boolean" || type === "string") return { type };
  if (type === "handle") return { type: "null" };
  if (type === "Color") {
    const hex = { type: "string", pattern: "^#([0-9a-fA-F]{2}){3,4}$" };
    return { anyOf: [hex, numbers(3, 4, { minimum: 0, maximum: 255 })] };
  }
  const zero = ["any", "T", "N"].includes(leafType(type)) ? undefined : zeroOf(type);
  return Array.isArray(zero) ? numbers(zero.length) : {};
}

/** Choices are only offered, since a pin may take more spellings than it lists. */
function valueOf({ type, help, choices, default: value }: PinOptions): Schema {
  return { description: help, default: value, examples: choices, ...literal(type) };
}

function setup(fields: SetupFields): Schema {
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, valueOf(field)]));
}

function pinsOf({ inputs, exits, pins, refersTo }: NodeDeclaration): Schema {
  const only = (entries: [string, Schema][]): Schema => ({
    properties: Object.fromEntries(entries),
    additionalProperties: pins !== undefined,
  });
  return {
    properties: {
      values: only(inputs.map((pin) => [pin.name, valueOf(pin)])),
      wires: only(inputs.map(({ name, type }) => [name, { description: type }])),
      next: only(exits.map(({ name }) => [name, {}])),
    },
    required: refersTo && ["of"],
  };
}

function nodeSchema(): Schema {
  const nodes = [...LIBRARY.values()];
  const types = nodes.map((node) => ({
    const: node.type,
    description: `${signatureOf(node)}\n${node.help}`,
  }));
  const keys = {
    type: { anyOf: [...types, TEXT] },
    of: about("The variable, function, object type, field or signal that it refers to.", TEXT),
    values: about("Literals, by input pin.", { type: "object" }),
    wires: about('"node.outputPin", by input pin.', mapOf({ ...TEXT, pattern: "\\." })),
    next: about("The node that runs next, by exit.", mapOf(TEXT)),
  };
  return { ...record(keys, "type"), allOf: nodes.map((node) => where("type", node.type, pinsOf(node))) };
}

function windowSchema(): Schema {
  const side = { type: "integer", minimum: 1, maximum: MAX_WINDOW_SIDE };
  const settings: Record<keyof WindowSettings, Schema> = {
    title: TEXT,
    width: side,
    height: side,
    background: literal("Color"),
    tickRate: { type: "number", exclusiveMinimum: 0, maximum: MAX_TICK_RATE },
    antialias: literal("boolean"),
    scaling: { enum: ["fit", "pixels", "resize"] },
    icon: TEXT,
  };
  const entries = Object.entries(settings) as [keyof WindowSettings, Schema][];
  return record(
    Object.fromEntries(entries.map(([key, each]) => [key, { ...each, default: DEFAULT_WINDOW[key] }])),
  );
}

export function graphSchema(): Schema {
  const pattern = `^ *((List|Map) *< *)*(any|${SIMPLE_TYPES.join("|")})[ >]*$`;
  const typed = { type: { ...TEXT, pattern, examples: [...SIMPLE_TYPES, "List<number>"] }, value: {} };
  const variables = mapOf(record(typed, "type"));
  const parameters = listOf(record({ name: TEXT, ...typed }, "name", "type"));
  const graph = {
    nodes: about("By id: any text without a dot.", {
      ...mapOf(ref("node")),
      propertyNames: { pattern: "^[^.]*$" },
    }),
    layout: about("Positions, by node.", mapOf(numbers(2))),
    notes: mapOf(
      record({ kind: { enum: ["note", "group"] }, text: TEXT, rect: numbers(4), color: TEXT }, "rect"),
    ),
  };
  const part = {
    ...record({ kind: { enum: Object.keys(PART_FIELDS) } }),
    allOf: Object.entries(PART_FIELDS).map(([kind, fields]) => where("kind", kind, record(setup(fields)))),
  };
  const objectType = {
    fields: variables,
    ...setup(OBJECT_FIELDS),
    parts: listOf(part),
    clips: listOf(record(setup(CLIP_FIELDS))),
    ...graph,
  };
  const file = {
    format: { const: "tickwire" },
    version: { const: FORMAT_VERSION },
    description: about("Shown on the editor's welcome screen.", TEXT),
    window: windowSchema(),
    loopLimit: about("The loop rounds and calls that one frame may take.", { type: "number", minimum: 1 }),
    assets: about("Globs of the files that computed paths can name.", listOf(TEXT)),
    modules: about("The paths of modules of custom nodes.", listOf(TEXT)),
    variables,
    signals: mapOf({
      anyOf: [record(typed, "type"), record({ type: { const: NO_PAYLOAD }, value: false }, "type")],
    }),
    functions: mapOf(
      record({ pure: literal("boolean"), inputs: parameters, outputs: parameters, variables, ...graph }),
    ),
    objects: mapOf(record(objectType)),
    ...graph,
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Tickwire graph",
    allowComments: true,
    allowTrailingCommas: true,
    ...record(file, "format", "version", "nodes"),
    definitions: { node: nodeSchema() },
  };
}
