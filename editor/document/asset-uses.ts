import { type GraphDocument, type Variable } from "../../nodes/graph/document.ts";
import { entriesOf, isJsonArray, isJsonObject, type Json, type JsonObject } from "../../nodes/graph/json.ts";
import { PathIndex } from "../../runtime/assets/path.ts";
import type { NodeRef } from "../../runtime/core/fault.ts";
import type { Edit } from "./edit.ts";
import { mapItems, rewriteNodes } from "./rewrite-nodes.ts";
import { nodesWhere } from "./uses.ts";

/** Whether some text leads to a file as the runtime would find it, with backslashes or in another case. */
function namesFile(files: readonly string[], path: string): (text: string) => boolean {
  const index = new PathIndex(new Set([...files, path]));
  return (text) => index.find(text) === path;
}

/** The same value if none of its strings change. */
function mapStrings(json: Json, change: (text: string) => string): Json {
  if (typeof json === "string") return change(json);
  if (!isJsonArray(json) && !isJsonObject(json)) return json;
  const before = entriesOf(json as JsonObject);
  const after = before.map(
    ([key, item]) => [key, item === undefined ? item : mapStrings(item, change)] as const,
  );
  if (after.every(([, item], at) => item === before[at]![1])) return json;
  return isJsonArray(json) ? after.map(([, item]) => item) : Object.fromEntries(after);
}

/** The nodes with a value that names a file. */
export function usesOfAsset(document: GraphDocument, files: readonly string[], path: string): NodeRef[] {
  const isIt = namesFile(files, path);
  const holdsIt = (value: Json): boolean => mapStrings(value, (text) => (isIt(text) ? "" : text)) !== value;
  return nodesWhere(document, ({ values }) => [...values.values()].some(holdsIt));
}

/** Changes a file's path wherever the document gives it: on pins, in variables, in object types and in the settings. */
export function followAsset(files: readonly string[], from: string, to: string): Edit {
  const isIt = namesFile(files, from);
  return (document) => {
    let isUsed = false;
    const follow = <Value extends Json>(json: Value): Value =>
      mapStrings(json, (text) => {
        if (!isIt(text)) return text;
        isUsed = true;
        return to;
      }) as Value;
    const inSlot = <Slot extends Variable>(slot: Slot): Slot =>
      slot.value === undefined ? slot : { ...slot, value: follow(slot.value) };
    const followed = rewriteNodes(
      {
        ...document,
        window: follow(document.window),
        assets: follow(document.assets),
        variables: mapItems(document.variables, inSlot),
        functions: mapItems(document.functions, (func) => ({
          ...func,
          inputs: func.inputs.map(inSlot),
          variables: mapItems(func.variables, inSlot),
        })),
        objects: mapItems(document.objects, (type) => ({
          ...type,
          fields: mapItems(type.fields, inSlot),
          extra: follow(type.extra),
        })),
      },
      (node) => {
        const values = mapItems(node.values, follow);
        return values === node.values ? node : { ...node, values };
      },
    );
    return isUsed ? followed : document;
  };
}
