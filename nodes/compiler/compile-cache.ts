import { graphAt, graphKey } from "../graph/document.ts";
import { findField, findVariable, localsOf } from "../graph/references.ts";
import type { CheckedGraph, CheckedNode } from "./analysis.ts";
import type { Assembled } from "./emit/text.ts";
import type { Usage } from "./emit/usage.ts";
import type { LoweredGraph } from "./ir.ts";
import type { ProgramContext } from "./lower/context.ts";

/** One graph on its way to being text. */
export interface Section {
  readonly lowered: LoweredGraph;
  usage?: Usage;
  written?: {
    readonly code: Assembled;
    /** In a debug build, the text of its record classes. */
    readonly records: string;
    /** The identifiers of the top level that it names. */
    readonly names: string;
    /** Those that it tried for its locals, and whether the top level had each. */
    readonly tried: ReadonlyMap<string, boolean>;
  };
}

/** Documents are immutable, so `===` compares their parts. */
function isSame(before: readonly unknown[], now: readonly unknown[]): boolean {
  return before.length === now.length && now.every((part, at) => part === before[at]);
}

/** What the code of every graph depends on. */
function outlineOf({ analysis: { library }, isDebug, functions, objectTypes }: ProgramContext): unknown[] {
  return [library, isDebug, functions.size, ...functions.keys(), ...objectTypes.keys()];
}

function signatureOf({ analysis, functionsWithSelf }: ProgramContext, name: string): unknown[] {
  const { pure, inputs, outputs } = analysis.document.functions.get(name)!;
  return [pure, inputs, outputs, analysis.waitingFunctions.has(name), functionsWithSelf.has(name)];
}

/** What a node's code may depend on in the definition that it names. */
function referentOf(context: ProgramContext, { declaration, document, graph, of }: CheckedNode): unknown[] {
  switch (declaration!.refersTo) {
    case "variable":
      return [findVariable(document, graph, of)!.type];
    case "field": {
      const { object, field } = findField(document, of)!;
      return [object, field.type];
    }
    case "function":
      return signatureOf(context, of);
    case "object":
      return [document.objects.get(of)!.fields];
    case "signal":
      return [document.signals.get(of)];
    case undefined:
      return [];
  }
}

/** What one graph's code depends on: its nodes, its own definition, and those that its nodes name. */
function sourcesOf(context: ProgramContext, { ref, nodes }: CheckedGraph): unknown[] {
  const { document } = context.analysis;
  const sources: unknown[] = [graphAt(document, ref)!.nodes];
  if (ref.kind === "function") sources.push(localsOf(document, ref), ...signatureOf(context, ref.name));
  if (ref.kind === "object") {
    const { fields, extra } = document.objects.get(ref.name)!;
    sources.push(fields, extra);
  }
  for (const node of nodes.values()) sources.push(...referentOf(context, node));
  return sources;
}

const setupsOf = ({ analysis }: ProgramContext): unknown[] =>
  Array.from(analysis.document.objects.values(), ({ extra }) => extra);

/** Lets a compile take over the graphs that an edit left alone from the one before. The program is the same either way. */
export class CompileCache {
  #context: ProgramContext | undefined;
  readonly #sections = new Map<string, { sources: readonly unknown[]; section: Section }>();

  /** Begins a compile. Returns the context to lower with, which has the names that the kept sections hold. */
  begin(fresh: ProgramContext): ProgramContext {
    const earlier = this.#context;
    if (!earlier || !isSame(outlineOf(earlier), outlineOf(fresh))) {
      this.#sections.clear();
      return (this.#context = fresh);
    }
    if (!isSame(setupsOf(earlier), setupsOf(fresh))) {
      for (const { section } of this.#sections.values())
        if ([...(section.usage?.shared.values() ?? [])].some(({ readsSetups }) => readsSetups))
          this.forget(section);
    }
    return (this.#context = { ...fresh, functions: earlier.functions, objectTypes: earlier.objectTypes });
  }

  sectionFor(graph: CheckedGraph, lower: () => LoweredGraph): Section {
    const sources = sourcesOf(this.#context!, graph);
    let kept = this.#sections.get(graphKey(graph.ref));
    if (!kept || !isSame(kept.sources, sources))
      this.#sections.set(graphKey(graph.ref), (kept = { sources, section: { lowered: lower() } }));
    return kept.section;
  }

  forget({ lowered }: Section): void {
    this.#sections.delete(lowered.key);
  }
}
