import type { FunctionDefinition, GraphDocument } from "../../graph/document.ts";
import type { CheckedGraph, CheckedNode } from "../analysis.ts";

/** Why a node may not stand in a pure function, if it may not. `assigned` holds the variables that the function sets. */
function impurity(
  node: CheckedNode,
  definition: FunctionDefinition,
  assigned: ReadonlySet<string>,
): string | undefined {
  const { kind, declaration } = node;
  if (!declaration || node.isGuessed || kind === "event") return undefined;
  const { changes, waits } = declaration;
  if (waits) return "it waits";
  if (changes === "nothing" || (kind === "flow" && changes === undefined)) return undefined;
  if (changes === "variable")
    return definition.variables.has(node.of) ? undefined : "it sets a variable of the file";
  if (changes === undefined || changes === "anything") return "it changes things outside the function";

  // A local variable that is never set still holds the list or map that this very call made.
  const holder = node.inputs.find(({ pin }) => pin.name === changes.pin)?.source?.node;
  const isOwn =
    holder?.declaration?.refersTo === "variable" &&
    definition.variables.has(holder.of) &&
    !assigned.has(holder.of);
  return isOwn ? undefined : `its ${changes.pin} may belong to the caller`;
}

/** Holds a pure function to changing nothing that outlives its call. */
export function checkPurity({ ref, byExits }: CheckedGraph, document: GraphDocument): void {
  const definition = ref.kind === "function" ? document.functions.get(ref.name) : undefined;
  if (!definition?.pure) return;
  const assigned = new Set(
    byExits.filter(({ declaration }) => declaration?.changes === "variable").map(({ of }) => of),
  );
  for (const node of byExits) {
    const reason = impurity(node, definition, assigned);
    if (!reason) continue;
    const remedy = "Make the function an ordinary one, or work only on its own variables.";
    node.report({ code: "impure", message: `it cannot stand in a pure function, since ${reason}`, remedy });
  }
}
