const MAX_CALLS_UNDER_A_NODE = 500;

/**
 * A mistake of the running graph, such as an index out of range. Throw it from anywhere under a
 * node's call: the game adds the file, the node and the frame. Write the message as what is wrong,
 * with the value and the limit: "index 3 is outside the list, which has 2 items".
 */
export class Fault extends Error {
  constructor(message = "") {
    // The node is found in the stack trace, which engines otherwise cut off after ten calls.
    const engine = Error as { stackTraceLimit?: number | undefined };
    const { stackTraceLimit } = engine;
    engine.stackTraceLimit = MAX_CALLS_UNDER_A_NODE;
    super(message);
    engine.stackTraceLimit = stackTraceLimit;
  }
}

/** What an error that stopped a game means to its author. */
export function explain(error: Error): string {
  if (error instanceof Fault) return error.message;
  // Very large functions, or a debug build's extra calls, can fill the stack before a limit of ours is reached.
  const isOverflow = /call stack size|too much recursion/.test(error.message);
  return isOverflow
    ? "calls went deeper than there is room for. Check that the recursion ends"
    : `${error.name}: ${error.message}`;
}

export function assert(condition: boolean, message: string): void {
  if (!condition) throw new Fault(message === "" ? "its condition is false" : message);
}

/** Where in a file a node stands: among the file's own nodes, or in a function or an object type. */
export type GraphRef =
  { readonly kind: "main" } | { readonly kind: "function" | "object"; readonly name: string };

/** A string that is equal for equal references. */
export function graphKey(ref: GraphRef): string {
  return ref.kind === "main" ? "main" : `${ref.kind} ${ref.name}`;
}

export interface NodeRef {
  readonly graph: GraphRef;
  readonly id: string;
  readonly type: string;
}

/** The error that stopped a game. Plain data, so it can cross from a frame to the editor. */
export interface Failure {
  readonly file: string;
  readonly frame: number;
  readonly message: string;
  /** Absent when the error came from a built-in update rather than from a node. */
  readonly node: NodeRef | undefined;
}

export function describeNode({ graph, id, type }: NodeRef): string {
  return `${id} (${type})${graph.kind === "main" ? "" : ` in ${graph.kind} ${graph.name}`}`;
}

export function describeFailure({ file, frame, message, node }: Failure): string {
  return `${file}: ${node ? `${describeNode(node)} failed` : "the game failed"} in frame ${frame}: ${message}`;
}
