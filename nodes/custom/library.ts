// Turns what a project's modules declare into node types. It is data from code that is not ours, so all of it is checked.
import { Fault } from "../../runtime/core/fault.ts";
import { type Code, js, quote, rt, system } from "../declaration/code.ts";
import { inWords } from "../declaration/define.ts";
import type { Library, NodeDeclaration } from "../declaration/node.ts";
import { handle, type Pin, THEN } from "../declaration/pin.ts";
import { isJsonArray, isJsonObject, type Json, type JsonObject, parseJson, showJson } from "../graph/json.ts";
import { literalFits } from "../graph/literal.ts";
import { didYouMean } from "../graph/nearest.ts";
import { leafType, parseType, SIMPLE_TYPES } from "../graph/types.ts";
import { LIBRARY } from "../library/index.ts";

const NAME = /^[A-Za-z][A-Za-z0-9_]*$/;

type Refuse = (problem: string) => never;

function objectsIn(json: Json | undefined): JsonObject[] {
  return isJsonArray(json) ? json.filter(isJsonObject) : [];
}

function textOf(json: JsonObject, key: string, refuse: Refuse): string | undefined {
  const value = json[key];
  if (value === undefined || typeof value === "string") return value;
  return refuse(`"${key}" must be text, but is ${showJson(value)}`);
}

function nameOf(json: JsonObject, key: string, refuse: Refuse): string {
  const name = textOf(json, key, refuse) ?? "";
  return NAME.test(name) ? name : refuse(`its ${key} must be a letter, then letters, digits and _`);
}

function isBuiltInKind(kind: string): boolean {
  const pins = [...LIBRARY.values()].flatMap(({ inputs, outputs }) => [...inputs, ...outputs]);
  return kind === "destroyed" || pins.some(({ role }) => role?.kinds.includes(kind));
}

function readPin(json: JsonObject, refuse: Refuse): Pin {
  const name = nameOf(json, "name", refuse);
  const help = textOf(json, "help", refuse);
  const kind = textOf(json, "kind", refuse);
  if (kind !== undefined) {
    if (isBuiltInKind(kind)) refuse(`${showJson(kind)} is a built-in kind of handle`);
    return { name, ...handle(kind, { help }) };
  }
  const written = textOf(json, "type", refuse) ?? "";
  const type = parseType(written);
  if (!type || leafType(type) === "any")
    return refuse(`there is no type ${showJson(written)}. ${didYouMean(written, SIMPLE_TYPES) ?? ""}`.trim());
  const { choices } = json;
  const areTexts = isJsonArray(choices) && choices.every((choice) => typeof choice === "string");
  if (choices !== undefined && !(areTexts && type === "string"))
    refuse('"choices" must be a list of texts, on a string');
  const value = json["default"] ?? (areTexts ? choices[0] : undefined);
  if (value !== undefined && !literalFits(value, type))
    refuse(`its default, ${showJson(value)}, is no ${type}`);
  return { name, type, help, default: value, choices: areTexts ? choices : undefined };
}

function readNode(json: JsonObject, modules: string): NodeDeclaration {
  const refuse: Refuse = (problem) => {
    throw new Fault(`the custom node ${showJson(json["type"])}: ${problem}`);
  };
  const type = nameOf(json, "type", refuse);
  const { kind } = json;
  if (kind !== "pure" && kind !== "action")
    return refuse(`"kind" must be "pure" or "action", but is ${showJson(kind)}`);
  if (json["run"] !== "function") refuse('"run" must be a function');
  const pinsOn = (side: string): Pin[] =>
    objectsIn(json[side]).map((pin) =>
      readPin(pin, (problem) => refuse(`the pin ${showJson(pin["name"])}: ${problem}`)),
    );
  const call: Code = {
    kind: "shared",
    key: `custom ${type}`,
    hint: type[0]!.toLowerCase() + type.slice(1),
    code: js`${system(rt.CustomNodes)}.callOf(runtime.modules, ${quote(type)})`,
  };
  return {
    type,
    kind,
    modules,
    title: textOf(json, "title", refuse) ?? inWords(type),
    category: textOf(json, "category", refuse) ?? "Custom",
    help: textOf(json, "help", refuse) ?? "",
    inputs: pinsOn("inputs"),
    outputs: pinsOn("outputs"),
    exits: kind === "action" ? THEN : [],
    emit: (_, { inputs }) => js`${call}(${[...inputs.values()]})`,
  };
}

/**
 * The built-in node types and a project's own. Throws a `Fault` that names what is wrong with those.
 * @param code The bundled modules, which are not run here.
 * @param declarations What `declarationsIn` made of them.
 */
export function libraryWith(code: string, declarations: string): Library {
  const library = new Map(LIBRARY);
  for (const node of objectsIn(parseJson(declarations)).map((json) => readNode(json, code))) {
    if (library.has(node.type)) {
      const other = LIBRARY.has(node.type) ? "a built-in node" : "another custom node";
      throw new Fault(`the custom node ${showJson(node.type)} has the type of ${other}`);
    }
    library.set(node.type, node);
  }
  if (library.size === LIBRARY.size) throw new Fault("the modules export nothing that defineNode made");
  return library;
}
