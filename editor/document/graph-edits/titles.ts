// The words that the canvas uses for nodes and pins.
import type { CheckedNode } from "../../../nodes/compiler/analysis.ts";
import { inWords } from "../../../nodes/declaration/define.ts";
import type { NodeDeclaration } from "../../../nodes/declaration/node.ts";
import type { Pin } from "../../../nodes/declaration/pin.ts";
import type { PinType } from "../../../nodes/graph/types.ts";

const REFERENT_WORD = /\b(Variable|Field|Function|Signal|Objects?)\b/;

/** "Set Variable" of "score" is "Set score", and "Spawn" of "Zombie" is "Spawn Zombie". */
export function titleFor({ title }: NodeDeclaration, of: string | undefined): string {
  if (!of) return title;
  return REFERENT_WORD.test(title) ? title.replace(REFERENT_WORD, () => of) : `${title} ${of}`;
}

export function titleOf({ declaration, node }: CheckedNode): string {
  return declaration ? titleFor(declaration, node.of) : [node.type, node.of].join(" ").trim();
}

const labels = new Map<string, string>();

/** "texCoords" is "Tex Coords", and "then0" is "Then 0". */
export function pinLabel(name: string): string {
  let label = labels.get(name);
  if (label === undefined) labels.set(name, (label = inWords(name).replace(/([a-z]{2})(\d+)$/, "$1 $2")));
  return label;
}

/** What a pin carries: "number", "sprite", "List<sprite>". */
export function typeLabel(type: PinType, { role }: Pick<Pin, "role">): string {
  if (type === "List<T>" || type === "Map<T>") return `any ${type === "List<T>" ? "list" : "map"}`;
  if (type === "N") return "number or vector";
  return type.replace(/\bT\b/, "any").replace("handle", role?.name ?? "handle");
}
