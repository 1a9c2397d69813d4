// Edits to what an object type starts as. The keys and their defaults are in runtime/world/setup.ts.
import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../../nodes/graph/json.ts";
import { writeJson } from "../../nodes/graph/write.ts";
import { PART_FIELDS, type SetupFields } from "../../runtime/world/setup.ts";
import { type Edit, withEntry } from "./edit.ts";

export type SetupList = "parts" | "clips";

/** A copy with one key set. A value that is the default is left out of the file. */
export function withKey(
  object: JsonObject,
  key: string,
  value: Json | undefined,
  fallback?: Json,
): JsonObject {
  const isDefault =
    value === undefined || (fallback !== undefined && writeJson(value) === writeJson(fallback));
  if (!isDefault) return { ...object, [key]: value };
  return Object.fromEntries(Object.entries(object).filter(([each]) => each !== key));
}

export function itemsOf(setup: JsonObject, list: SetupList): readonly Json[] {
  const items = setup[list];
  return isJsonArray(items) ? items : [];
}

/** Undefined for what is no part of a known kind. */
export function fieldsOfPart(part: Json): SetupFields | undefined {
  return Object.entries(PART_FIELDS).find(([kind]) => isJsonObject(part) && part["kind"] === kind)?.[1];
}

export function editSetup(name: string, change: (setup: JsonObject) => JsonObject): Edit {
  return (document) => {
    const type = document.objects.get(name)!;
    return {
      ...document,
      objects: withEntry(document.objects, name, { ...type, extra: change(type.extra) }),
    };
  };
}

export function editSetupList(
  name: string,
  list: SetupList,
  change: (items: readonly Json[]) => readonly Json[],
): Edit {
  return editSetup(name, (setup) => withKey(setup, list, change(itemsOf(setup, list)), []));
}
