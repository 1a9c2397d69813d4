import {
  FORMAT_VERSION,
  type FunctionDefinition,
  type Graph,
  type GraphDocument,
  type GraphNode,
  type Note,
  type ObjectDefinition,
  type Parameter,
  sortedEntries,
  type Variable,
} from "./document.ts";
import { entriesOf, isJsonArray, isJsonObject, type Json, type JsonObject } from "./json.ts";

/** A key with its value already written. One with no value is left out. */
type Member = readonly [key: string, text: string | undefined];

function written(members: readonly Member[]): string[] {
  return members.flatMap(([key, text]) => (text === undefined ? [] : [`${JSON.stringify(key)}: ${text}`]));
}

function inline(members: readonly Member[]): string {
  return `{${written(members).join(", ")}}`;
}

function block(members: readonly Member[]): string {
  const lines = written(members);
  return lines.length === 0 ? "{}" : `{\n  ${lines.join(",\n").replaceAll("\n", "\n  ")}\n}`;
}

function membersOf(object: JsonObject): Member[] {
  return entriesOf(object).map(([key, value]) => [key, optional(value)]);
}

/** A value on one line, as the graph file spells it. */
export function writeJson(value: Json): string {
  if (isJsonArray(value)) return `[${value.map(writeJson).join(", ")}]`;
  if (isJsonObject(value)) return inline(membersOf(value));
  return Object.is(value, -0) ? "-0" : JSON.stringify(value);
}

function optional(value: Json | undefined): string | undefined {
  return value === undefined ? undefined : writeJson(value);
}

function named<Item>(
  map: ReadonlyMap<string, Item>,
  writeItem: (item: Item) => string,
  form = block,
): string | undefined {
  return map.size === 0 ? undefined : form(sortedEntries(map).map(([key, item]) => [key, writeItem(item)]));
}

function writeNode(node: GraphNode): string {
  return inline([
    ["type", writeJson(node.type)],
    ["of", optional(node.of)],
    ["values", named(node.values, writeJson, inline)],
    ["wires", named(node.wires, writeJson, inline)],
    ["next", named(node.next, writeJson, inline)],
    ...membersOf(node.extra),
  ]);
}

function writeNote({ kind, text, rect, color, extra }: Note): string {
  return inline([...membersOf({ kind, text, rect, color }), ...membersOf(extra)]);
}

function writeVariable({ type, value, extra }: Variable): string {
  return inline([...membersOf({ type, value }), ...membersOf(extra)]);
}

function writeParameters(parameters: readonly Parameter[]): string {
  const items = parameters.map(({ name, type, value, extra }) =>
    inline([...membersOf({ name, type, value }), ...membersOf(extra)]),
  );
  return `[${items.join(", ")}]`;
}

function graphMembers(graph: Graph): Member[] {
  return [
    ["nodes", named(graph.nodes, writeNode) ?? "{}"],
    ["layout", named(graph.layout, writeJson)],
    ["notes", named(graph.notes, writeNote)],
  ];
}

function writeFunction(definition: FunctionDefinition): string {
  return block([
    ["pure", definition.pure ? "true" : undefined],
    ["inputs", writeParameters(definition.inputs)],
    ["outputs", writeParameters(definition.outputs)],
    ["variables", named(definition.variables, writeVariable)],
    ...membersOf(definition.extra),
    ...graphMembers(definition),
  ]);
}

function writeObjectType(definition: ObjectDefinition): string {
  return block([
    ["fields", named(definition.fields, writeVariable)],
    ...membersOf(definition.extra),
    ...graphMembers(definition),
  ]);
}

/**
 * The text of a graph file: one node per line, and everything named in sorted order, so that the
 * same document always gives the same bytes and two branches seldom touch the same line.
 */
export function writeGraph(document: GraphDocument): string {
  const window = membersOf(document.window);
  const text = block([
    ["format", '"tickwire"'],
    ["version", `${FORMAT_VERSION}`],
    ["window", written(window).length > 0 ? inline(window) : undefined],
    ["loopLimit", optional(document.loopLimit)],
    ["assets", document.assets.length > 0 ? writeJson(document.assets) : undefined],
    ["modules", document.modules.length > 0 ? writeJson(document.modules) : undefined],
    ...membersOf(document.extra),
    ["variables", named(document.variables, writeVariable)],
    ["signals", named(document.signals, writeVariable)],
    ["functions", named(document.functions, writeFunction)],
    ["objects", named(document.objects, writeObjectType)],
    ...graphMembers(document),
  ]);
  return `${text}\n`;
}
