import type { Library, NodeDeclaration, NodeKind, Problem, Site, SitePins } from "../../declaration/node.ts";
import { type Exit, type Pin, THEN } from "../../declaration/pin.ts";
import type { Diagnostic } from "../../graph/diagnostic.ts";
import type { Graph, GraphDocument, GraphNode, GraphRef } from "../../graph/document.ts";
import { showJson } from "../../graph/json.ts";
import { didYouMean } from "../../graph/nearest.ts";
import { definedNames, isDefined } from "../../graph/references.ts";
import type { CheckedNode, Edge, Input, Output } from "../analysis.ts";

const REFERENT_NOUNS = {
  variable: "variable",
  function: "function",
  object: "object type",
  field: "field",
  signal: "signal",
};

class ResolvedNode implements CheckedNode {
  readonly id: string;
  readonly node: GraphNode;
  readonly of: string;
  readonly graph: GraphRef;
  readonly document: GraphDocument;
  readonly declaration: NodeDeclaration | undefined;
  kind: NodeKind;
  readonly inputs: Input[];
  readonly outputs: Output[];
  readonly edges: Edge[];
  readonly entrances: Edge[] = [];
  readonly isGuessed: boolean;
  isReachable = false;
  readonly #report: (diagnostic: Diagnostic) => void;

  constructor(
    place: Omit<Site, "of" | "report">,
    library: Library,
    report: (diagnostic: Diagnostic) => void,
  ) {
    const { node } = place;
    this.id = place.id;
    this.node = node;
    this.of = node.of ?? "";
    this.graph = place.graph;
    this.document = place.document;
    this.declaration = library.get(node.type);
    this.#report = report;

    const { declaration } = this;
    this.isGuessed = !(declaration ? fitsItsPlace(this, declaration) : reportUnknownType(this, library));
    const more = this.isGuessed ? guessPins(node, declaration) : declaration?.pins?.(this);
    this.kind = more?.kind ?? declaration?.kind ?? "pure";
    this.inputs = join(declaration?.inputs, more?.inputs).map((pin) => {
      return { node: this, pin, type: pin.type, source: undefined, value: node.values.get(pin.name) };
    });
    this.outputs = join(declaration?.outputs, more?.outputs).map((pin) => {
      return { node: this, pin, type: pin.type, readers: [] };
    });
    const exits = this.kind === "pure" ? [] : (more?.exits ?? declaration?.exits ?? THEN);
    this.edges = exits.map((exit) => ({ from: this, exit, to: undefined }));
  }

  report(problem: Problem): void {
    this.#report({
      severity: "error",
      ...problem,
      graph: this.graph,
      node: this.id,
      nodeType: this.node.type,
    });
  }
}

function join(declared: readonly Pin[] = [], more: readonly Pin[] | undefined): readonly Pin[] {
  return more ? [...declared, ...more] : declared;
}

function reportUnknownType(site: Site, library: Library): false {
  const { type } = site.node;
  const remedy =
    didYouMean(type, library.keys()) ??
    (site.document.modules.length > 0
      ? "If it is a custom node, its module must be trusted, and export it."
      : "`tickwire nodes` lists the types.");
  site.report({ code: "unknown-node-type", message: `there is no node type ${showJson(type)}`, remedy });
  return false;
}

/** Whether the node may stand in its graph, and what it refers to exists. */
function fitsItsPlace(site: Site, { within, refersTo, kind }: NodeDeclaration): boolean {
  const { document, graph, node, of } = site;
  if (within && within !== graph.kind) {
    site.report({
      code: "wrong-graph",
      message: `it can only stand inside ${within === "object" ? "an object type" : "a function"}`,
    });
    return false;
  }
  if (kind === "event" && graph.kind === "function" && within !== "function") {
    const remedy = "Move it to the main graph or an object type, and call the function from there.";
    site.report({ code: "wrong-graph", message: "an event cannot stand inside a function", remedy });
    return false;
  }
  if (!refersTo || (node.of !== undefined && isDefined(document, graph, refersTo, of))) return true;
  const noun = REFERENT_NOUNS[refersTo];
  site.report({
    code: "unknown-reference",
    message: node.of === undefined ? `it names no ${noun} in "of"` : `there is no ${noun} ${showJson(of)}`,
    remedy:
      didYouMean(of, definedNames(document, graph, refersTo)) ?? `Add the ${noun}, or delete this node.`,
  });
  return false;
}

/** The pins that a node's own keys imply. `connect` adds the outputs that others wire from. */
function guessPins(node: GraphNode, declaration: NodeDeclaration | undefined): SitePins {
  const declared = new Set(declaration?.inputs.map(({ name }) => name));
  const names = [...new Set([...node.wires.keys(), ...node.values.keys()])].filter(
    (name) => !declared.has(name),
  );
  const inputs = names.map((name): Pin => ({ name, type: "any" }));
  if (declaration) return { inputs };
  const exits = [...node.next.keys()].map((name): Exit => ({ name, mode: "last" }));
  return { kind: exits.length > 0 ? "action" : "pure", inputs, exits };
}

/** Gives each node of a graph its declaration and its pins. */
export function resolve(
  document: GraphDocument,
  ref: GraphRef,
  graph: Graph,
  library: Library,
  report: (diagnostic: Diagnostic) => void,
): Map<string, CheckedNode> {
  const nodes = new Map<string, CheckedNode>();
  for (const [id, node] of graph.nodes) {
    const resolved = new ResolvedNode({ id, node, graph: ref, document }, library, report);
    if (id.includes("."))
      resolved.report({ code: "dot-in-id", message: "an id cannot have a dot", remedy: "Rename it." });
    nodes.set(id, resolved);
  }
  return nodes;
}
