import { Color } from "../../../runtime/math/color.ts";
import { type Code, js, quote, rt, vector } from "../../declaration/code.ts";
import { entriesOf, isJsonArray, type Json } from "../../graph/json.ts";
import { literalValue, naturalType } from "../../graph/literal.ts";
import { itemType, type PinType } from "../../graph/types.ts";

function constant(value: number | boolean | null): Code {
  return { kind: "constant", text: Object.is(value, -0) ? "-0" : String(value) };
}

/** Code that makes a literal afresh. It must fit the type. */
export function literalCode(json: Json, declared: PinType): Code {
  const type = declared === "any" ? naturalType(json) : declared;
  const color = type === "Color" ? literalValue(json, type) : undefined;
  if (color instanceof Color) return js`new ${rt.Color}(${color.toJSON().map(constant)})`;
  if (typeof json === "string") return quote(json);
  if (typeof json !== "object" || json === null) return constant(json);

  const item = itemType(type) ?? "number";
  if (!isJsonArray(json)) {
    const entries = entriesOf(json).map(([key, each]) => js`[${quote(key)}, ${literalCode(each, item)}]`);
    return entries.length > 0 ? js`new Map([${entries}])` : js`new Map()`;
  }
  const items = json.map((each) => literalCode(each, item));
  if (type === "Vector2") return vector(items[0]!, items[1]!);
  if (type === "Vector3") return vector(items[0]!, items[1]!, items[2]!);
  return type === "Rect" || type === "Transform" ? js`new ${rt[type]}(${items})` : js`[${items}]`;
}

/** Code that makes plain JSON data, in which arrays stay arrays and objects stay objects. */
export function jsonCode(json: Json): Code {
  if (typeof json !== "object" || json === null) return literalCode(json, "any");
  if (isJsonArray(json)) return js`[${json.map(jsonCode)}]`;
  // Written plainly, a key "__proto__" would set the prototype.
  const key = (name: string): Code => (name === "__proto__" ? js`[${quote(name)}]` : quote(name));
  const members = entriesOf(json).map(([name, each]) => js`${key(name)}: ${jsonCode(each)}`);
  return members.length > 0 ? js`{ ${members} }` : js`{}`;
}
