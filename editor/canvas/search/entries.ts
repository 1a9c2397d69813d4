import type { NodeDeclaration, NodeKind } from "../../../nodes/declaration/node.ts";
import { definedNames, findVariable, typeOf } from "../../../nodes/graph/references.ts";
import { canWire } from "../../../nodes/graph/types.ts";
import type { Scope } from "../../document/graph-edits/scope.ts";
import { type NodeSeed, whyMisplaced } from "../../document/graph-edits/seed.ts";
import { titleFor } from "../../document/graph-edits/titles.ts";
import { OTHER_NAMES } from "./other-names.ts";
import type { Searchable } from "./rank.ts";

/** A node that could be added to a graph. */
export interface NodeEntry extends Searchable {
  readonly seed: NodeSeed;
  readonly category: string;
  readonly help: string;
  readonly kind: NodeKind;
}

type Place = Pick<Scope, "document" | "graph" | "library">;

/** Only a number or a vector can be added to. */
function suits({ type }: NodeDeclaration, { document, graph }: Place, of: string): boolean {
  return type !== "AddToVariable" || canWire(typeOf(findVariable(document, graph, of)), "N");
}

/** Every node that may stand in a graph, in the library's order, with one for each thing that a type can refer to. */
export function nodeEntries(place: Place): NodeEntry[] {
  return [...place.library.values()].flatMap((declaration) => {
    const { type, title, category, help, kind, refersTo } = declaration;
    const keywords = [...(declaration.keywords ?? []), ...(OTHER_NAMES[type] ?? [])];
    if (whyMisplaced(declaration, place.graph)) return [];
    if (!refersTo) return [{ seed: { type }, title, category, help, kind, keywords }];
    return [...new Set(definedNames(place.document, place.graph, refersTo))]
      .filter((of) => suits(declaration, place, of))
      .map((of) => ({
        seed: { type, of },
        title: titleFor(declaration, of),
        category,
        help,
        kind: declaration.calls && place.document.functions.get(of)?.pure ? "pure" : kind,
        keywords: [of, title, ...keywords],
      }));
  });
}
