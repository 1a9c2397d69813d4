import type { PartName } from "../../../runtime/assets/parts.ts";
import type { AssetFamily } from "../../../runtime/core/program.ts";
import {
  CLIP_FIELDS,
  OBJECT_FIELDS,
  PART_FIELDS,
  type PartKind,
  type SetupField,
  type SetupFields,
} from "../../../runtime/world/setup.ts";
import type { Problem } from "../../declaration/node.ts";
import {
  entriesOf,
  isJsonArray,
  isJsonObject,
  type Json,
  type JsonObject,
  showJson,
} from "../../graph/json.ts";
import { literalFits, literalForm } from "../../graph/literal.ts";
import { didYouMean, nearest } from "../../graph/nearest.ts";

export interface SetupNeeds {
  readonly problems: Problem[];
  readonly assets: { readonly path: string; readonly family: AssetFamily }[];
  readonly parts: PartName[];
}

const CODE = "wrong-setup";

function complaintAbout(
  value: Json | undefined,
  field: SetupField,
): Pick<Problem, "message" | "remedy"> | undefined {
  const { type, choices, min = -Infinity, required } = field;
  if (required && (value === undefined || value === "")) return { message: "is missing" };
  if (value === undefined) return undefined;
  const found = `is ${showJson(value)}`;
  if (choices && !choices.includes(value as string)) {
    return {
      message: `${found}, which is not a choice`,
      remedy: didYouMean(typeof value === "string" ? value : "", choices),
    };
  }
  if (!literalFits(value, type))
    return { message: `${found}, but must be ${literalForm(type) ?? `a ${type}`}` };
  const isTooSmall = [value].flat().some((number) => typeof number === "number" && number < min);
  return isTooSmall ? { message: `${found}, but must be at least ${min}` } : undefined;
}

/** @param where Such as " of part 2". */
function checkFields(values: JsonObject, fields: SetupFields, where: string, needs: SetupNeeds): void {
  for (const [key, field] of Object.entries(fields)) {
    const value = values[key];
    const complaint = complaintAbout(value, field);
    if (complaint)
      needs.problems.push({ ...complaint, code: CODE, message: `"${key}"${where} ${complaint.message}` });
    else if (field.asset && value) needs.assets.push({ path: value as string, family: field.asset });
  }
}

/** Unknown keys are kept, since a later version may know them. Only a likely slip gets a warning. */
function warnOfSlips(values: JsonObject, known: readonly string[], where: string, needs: SetupNeeds): void {
  for (const [key] of entriesOf(values)) {
    const meant = known.includes(key) ? undefined : nearest(key, known);
    const message = `${showJson(key)}${where} means nothing`;
    if (meant)
      needs.problems.push({
        severity: "warning",
        code: "unknown-key",
        message,
        remedy: `Did you mean "${meant}"?`,
      });
  }
}

/** The items of `parts` or `clips` that are objects, each with its place for messages. */
function itemsOf(setup: JsonObject, noun: "part" | "clip", problems: Problem[]): [JsonObject, string][] {
  const list = setup[`${noun}s`] ?? [];
  if (!isJsonArray(list) || !list.every(isJsonObject)) {
    problems.push({
      code: CODE,
      message: `"${noun}s" is ${showJson(list)}, but must be a list of { } items`,
    });
    return [];
  }
  const names = new Set<Json>();
  return list.map((item, index) => {
    const { name = "" } = item;
    if (name !== "" && names.has(name))
      problems.push({ code: CODE, message: `two ${noun}s have the name ${showJson(name)}` });
    names.add(name);
    return [item, ` of ${noun} ${index + 1}`];
  });
}

export function isPartKind(kind: Json | undefined): kind is PartKind {
  return typeof kind === "string" && Object.hasOwn(PART_FIELDS, kind);
}

/** Checks the keys of an object type beside its fields and graph, and lists what they need. */
export function checkObjectSetup(setup: JsonObject): SetupNeeds {
  const needs: SetupNeeds = { problems: [], assets: [], parts: [] };
  checkFields(setup, OBJECT_FIELDS, "", needs);
  warnOfSlips(setup, [...Object.keys(OBJECT_FIELDS), "parts", "clips"], "", needs);

  const parts = itemsOf(setup, "part", needs.problems);
  for (const [part, where] of parts) {
    const { kind } = part;
    if (!isPartKind(kind)) {
      const remedy = didYouMean(typeof kind === "string" ? kind : "", Object.keys(PART_FIELDS));
      needs.problems.push({
        code: CODE,
        message: `"kind"${where} is ${showJson(kind)}, which is no kind of part`,
        remedy,
      });
      continue;
    }
    checkFields(part, PART_FIELDS[kind], where, needs);
    if (kind === "text" && !part.font) needs.parts.push("builtInFont");
    warnOfSlips(part, ["kind", ...Object.keys(PART_FIELDS[kind])], where, needs);
  }

  const clips = itemsOf(setup, "clip", needs.problems);
  for (const [clip, where] of clips) {
    checkFields(clip, CLIP_FIELDS, where, needs);
    warnOfSlips(clip, Object.keys(CLIP_FIELDS), where, needs);
  }
  const isSheet = ({ kind, frameSize }: JsonObject): boolean =>
    kind === "sprite" && isJsonArray(frameSize) && frameSize[0] !== 0;
  if (clips.length > 0 && !parts.some(([part]) => isSheet(part))) {
    needs.problems.push({
      code: CODE,
      message: "it has clips, but no sprite sheet to play them on",
      remedy: 'Give a sprite part a "frameSize".',
    });
  }
  return needs;
}

/** The items of one of the set-up's lists, for a document that may have mistakes. */
export function setupItems(setup: JsonObject, noun: "part" | "clip"): JsonObject[] {
  return itemsOf(setup, noun, []).map(([item]) => item);
}
