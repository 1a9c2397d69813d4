// Between JSON and the values on wires.
import { isJsonArray, isJsonObject, type Json, showJson } from "../assets/json.ts";
import { Fault } from "../core/fault.ts";
import { describeHandle, Handle, withArticle } from "../core/handle.ts";
import { type Single, type Value, writeValue } from "../core/value.ts";
import { Color, parseColor } from "../math/color.ts";
import { Rect } from "../math/rect.ts";
import { Transform } from "../math/transform.ts";
import { Vector2 } from "../math/vector2.ts";
import { Vector3 } from "../math/vector3.ts";
import { counted } from "./arguments.ts";
import { checkMapSize } from "./limits.ts";
import { describeKeys } from "./maps.ts";

/** The keys and indexes that lead to a part of some JSON. */
type Trail = (string | number)[];

function writeSingle(value: Single): string {
  if (value instanceof Handle) throw new Fault(`JSON cannot hold ${describeHandle(value)}`);
  if (typeof value === "number" && !Number.isFinite(value))
    throw new Fault(`JSON cannot hold the number ${value}`);
  return JSON.stringify(value);
}

export function toJson(value: Value): string {
  return writeValue(value, writeSingle);
}

function describeJson(json: Json): string {
  if (isJsonArray(json)) return `an array of ${counted(json.length, "item")}`;
  if (isJsonObject(json)) return "an object";
  return typeof json === "string" ? `the text ${showJson(json)}` : String(json);
}

function describeTrail(trail: Trail): string {
  return trail.length === 0 ? "the JSON" : `the field ${showJson(trail.join("."))}`;
}

function compoundOf(type: string, numbers: readonly number[]): Value | undefined {
  const [a = 0, b = 0, c = 0, d = 255, e = 0, f = 0] = numbers;
  switch (`${type} ${numbers.length}`) {
    case "Vector2 2":
      return new Vector2(a, b);
    case "Vector3 3":
      return new Vector3(a, b, c);
    case "Rect 4":
      return new Rect(a, b, c, d);
    case "Color 3":
    case "Color 4":
      return numbers.every((channel) => channel >= 0 && channel <= 255) ? new Color(a, b, c, d) : undefined;
    case "Transform 6":
      return new Transform(a, b, c, d, e, f);
    default:
      return undefined;
  }
}

function convertPart(json: Json, type: string, trail: Trail): Value | undefined {
  if (typeof json === "string" && type === "Color") return parseColor(json);
  if (typeof json !== "object" || json === null)
    return type === "any" || type === typeof json ? json : undefined;

  const itemType = type === "any" ? type : type.slice(type.indexOf("<") + 1, -1);
  const convertItem = (item: Json, key: string | number): Value => {
    trail.push(key);
    const value = convert(item, itemType, trail);
    trail.pop();
    return value;
  };
  if (isJsonArray(json)) {
    if (type === "any" || type.startsWith("List<")) return json.map(convertItem);
    return json.every((item) => typeof item === "number") ? compoundOf(type, json) : undefined;
  }
  if (type !== "any" && !type.startsWith("Map<")) return undefined;
  const keys = Object.keys(json);
  checkMapSize(keys.length);
  return new Map(keys.map((key) => [key, convertItem(json[key] as Json, key)]));
}

function convert(json: Json, type: string, trail: Trail): Value {
  const value = convertPart(json, type, trail);
  if (value !== undefined) return value;
  throw new Fault(`${describeTrail(trail)} must be ${withArticle(type)}, but is ${describeJson(json)}`);
}

function memberOf(json: Json, key: string, trail: Trail): Json {
  const member = isJsonObject(json)
    ? json[key]
    : isJsonArray(json) && /^\d+$/.test(key)
      ? json[Number(key)]
      : undefined;
  if (member !== undefined) return member;
  const contents = isJsonObject(json) ? describeKeys(Object.keys(json)) : `It is ${describeJson(json)}`;
  throw new Fault(`${describeTrail(trail)} has no ${showJson(key)}. ${contents}`);
}

/**
 * A new value of a pin's type from one field, such as "enemies.0.speed" or "enemies[0].speed". The
 * JSON's objects must have no prototype.
 */
export function fromJson(whole: Json, field: string, type: string): Value {
  const trail: Trail = [];
  let json = whole;
  for (const [key] of field.matchAll(/[^.[\]]+/g)) {
    json = memberOf(json, key, trail);
    trail.push(key);
  }
  return convert(json, type, trail);
}
