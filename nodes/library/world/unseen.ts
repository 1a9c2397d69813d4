// Nothing is drawn unless the graph says so. These checks find the two ways to get a black window in silence.
import type { Site } from "../../declaration/node.ts";
import { type Graph, graphAt, type GraphDocument, graphsOf } from "../../graph/document.ts";
import { isJsonArray } from "../../graph/json.ts";

const firstUndrawn = new WeakMap<GraphDocument, Site["node"] | undefined>();

/** The first Spawn of a type that has a look, in a file that could not draw it and is no server. */
function findUndrawn(document: GraphDocument): Site["node"] | undefined {
  const nodes = graphsOf(document).flatMap(([, graph]) => [...graph.nodes.values()]);
  const ownDrawing = [...document.objects.values()].flatMap((type) => [...type.nodes.values()]);
  if (
    nodes.some(({ type }) => type === "DrawWorld" || type === "Listen") ||
    ownDrawing.some(({ type }) => type === "Draw")
  )
    return undefined;
  return nodes.find(({ type, of = "" }) => {
    const parts = type === "Spawn" ? document.objects.get(of)?.extra.parts : undefined;
    return isJsonArray(parts) && parts.length > 0;
  });
}

const readOutputs = new WeakMap<Graph["nodes"], ReadonlySet<string>>();

function isRead({ document, graph, id }: Site, output: string): boolean {
  const { nodes } = graphAt(document, graph)!;
  if (!readOutputs.has(nodes))
    readOutputs.set(nodes, new Set([...nodes.values()].flatMap(({ wires }) => [...wires.values()])));
  return readOutputs.get(nodes)!.has(`${id}.${output}`);
}

/** A `validate` for Spawn. One whose object is wired somewhere may be drawn by hand, if the file draws at all. */
export function warnIfUndrawn(site: Site): void {
  const { document, node } = site;
  if (!firstUndrawn.has(document)) firstUndrawn.set(document, findUndrawn(document));
  if (firstUndrawn.get(document) !== node) return;
  if (
    isRead(site, "object") &&
    graphsOf(document).some(([, { nodes }]) => [...nodes.values()].some(({ type }) => type === "Draw"))
  )
    return;
  site.report({
    severity: "warning",
    code: "undrawn-world",
    message: "nothing draws the objects, so they cannot be seen",
    remedy: "Put Draw World after On Draw.",
  });
}

/** A `validate` for Follow. */
export function warnIfViewUnused(site: Site): void {
  if (site.node.wires.has("view") || isRead(site, "view")) return;
  site.report({
    severity: "warning",
    code: "unused-view",
    message: "nothing is drawn through its view, so the picture does not follow",
    remedy: "Give the view to Set View in On Draw.",
  });
}
