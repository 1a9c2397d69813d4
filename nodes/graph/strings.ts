import { type GraphDocument, graphsOf } from "./document.ts";
import { isJsonArray, isJsonObject, type Json } from "./json.ts";

/** Every distinct string among a document's literals. Any of them may be, or become, a path. */
export function literalStrings(document: GraphDocument): Set<string> {
  const strings = new Set<string>();
  const visit = (json: Json | undefined): void => {
    if (typeof json === "string") strings.add(json);
    else if (isJsonArray(json)) json.forEach(visit);
    else if (isJsonObject(json)) Object.values(json).forEach(visit);
  };
  const variables = [...document.variables.values()];
  for (const definition of document.functions.values())
    variables.push(...definition.inputs, ...definition.variables.values());
  for (const { fields, extra } of document.objects.values()) {
    variables.push(...fields.values());
    visit(extra);
  }
  for (const { value } of variables) visit(value);
  for (const [, { nodes }] of graphsOf(document))
    for (const { values } of nodes.values()) values.forEach(visit);
  visit(document.window);
  return strings;
}
