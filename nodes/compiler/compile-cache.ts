import { type GraphDocument, graphAt, graphKey } from "../graph/document.ts";
import type { CheckedGraph } from "./analysis.ts";
import type { Lines } from "./emit/text.ts";
import type { Usage } from "./emit/usage.ts";
import type { LoweredGraph } from "./ir.ts";
import type { ProgramContext } from "./lower/context.ts";

/** One graph on its way to being text. */
export interface Section {
  readonly lowered: LoweredGraph;
  usage?: Usage;
  written?: {
    readonly paragraphs: readonly Lines[];
    /** In a debug build, the class of what a run keeps. */
    readonly runClass: Lines;
    /** The identifiers of the top level that it names. */
    readonly names: string;
    /** Those that it tried for its locals, and whether the top level had each. */
    readonly tried: ReadonlyMap<string, boolean>;
  };
}

/** All that a graph's code may depend on outside its own nodes. Documents are immutable, so `===` compares these. */
function outlineOf({ analysis, isDebug, functionsWithSelf }: ProgramContext): unknown[] {
  const { document, library, waitingFunctions } = analysis;
  const functions = [...document.functions].flatMap(([name, { pure, inputs, outputs, variables }]) => [
    name,
    pure,
    inputs,
    outputs,
    variables,
    waitingFunctions.has(name),
    functionsWithSelf.has(name),
  ]);
  const objects = [...document.objects].flatMap(([name, { fields, extra }]) => [name, fields, extra]);
  return [library, isDebug, document.variables, document.signals, ...functions, ...objects];
}

/** Lets a compile take over the graphs that an edit left alone from the one before. The program is the same either way. */
export class CompileCache {
  #context: ProgramContext | undefined;
  readonly #sections = new Map<string, { nodes: GraphDocument["nodes"]; section: Section }>();

  /** Begins a compile. Returns the context to lower with, which has the names that the kept sections hold. */
  begin(fresh: ProgramContext): ProgramContext {
    const earlier = this.#context;
    const [before, now] = [earlier ? outlineOf(earlier) : [], outlineOf(fresh)];
    const isSame = before.length === now.length && now.every((part, at) => part === before[at]);
    if (!isSame) this.#sections.clear();
    return (this.#context = earlier && isSame ? { ...earlier, analysis: fresh.analysis } : fresh);
  }

  sectionFor({ ref }: CheckedGraph, lower: () => LoweredGraph): Section {
    const { nodes } = graphAt(this.#context!.analysis.document, ref)!;
    let kept = this.#sections.get(graphKey(ref));
    if (kept?.nodes !== nodes)
      this.#sections.set(graphKey(ref), (kept = { nodes, section: { lowered: lower() } }));
    return kept.section;
  }

  forget({ lowered }: Section): void {
    this.#sections.delete(lowered.key);
  }
}
