// Between JSON and the values on wires.
import { isJsonArray, isJsonObject, type Json, showJson } from "../assets/json.ts";
import { compoundOf } from "../core/compound.ts";
import { Fault } from "../core/fault.ts";
import { describeHandle, Handle, withArticle } from "../core/handle.ts";
import { type Single, type Value, writeValue } from "../core/value.ts";
import { parseColor } from "../math/color.ts";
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
