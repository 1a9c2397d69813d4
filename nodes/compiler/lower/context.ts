import type { Analysis, CheckedGraph, CheckedNode, Input } from "../analysis.ts";
import type { Dominators } from "../dominators.ts";
import type { LoopFacts, Member, Name, Unit } from "../ir.ts";
import type { Regions } from "./regions.ts";
import type { Helper } from "./sharing.ts";
import type { Storage } from "./storage.ts";

/** What lowering knows of the whole file. */
export interface ProgramContext {
  readonly analysis: Analysis;
  readonly variables: ReadonlyMap<string, Member>;
  readonly functions: ReadonlyMap<string, Name>;
  readonly objectTypes: ReadonlyMap<string, Name>;
  /** The kinds of handle that can be destroyed. */
  readonly mortalKinds: ReadonlySet<string>;
  /** The functions that an object may call and that may destroy it. They take it as `self`, to stop if they do. */
  readonly functionsWithSelf: ReadonlySet<string>;
  readonly isDebug: boolean;
}

/** What lowering knows of one graph. */
export interface GraphContext extends ProgramContext {
  readonly graph: CheckedGraph;
  readonly takesSelf: boolean;
  readonly dominators: Dominators;
  readonly regions: Regions;
  readonly storage: Storage;
  readonly helpers: ReadonlyMap<CheckedNode, Helper>;
  /** Each node's position in `byWires`. */
  readonly wireOrder: ReadonlyMap<CheckedNode, number>;
  /** The unit of each part and helper. */
  readonly units: ReadonlyMap<CheckedNode, Unit>;
  readonly lateInputs: ReadonlyMap<Input, Unit>;
  /** The loops around the code that is being lowered, outermost first. */
  readonly loops: LoopFacts[];
}

/** Notes that the code being lowered lets other nodes run, which may read variables and use fuel. */
export function disturbLoops({ loops }: GraphContext): void {
  for (const facts of loops) facts.isQuiet = false;
}
