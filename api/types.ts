/** A value as a graph file writes it: a vector is `[x, y]`. A handle is its kind, as `"<sprite>"`. */
export type Literal = null | boolean | number | string | Literal[] | { [key: string]: Literal };

export interface LoadOptions {
  /** Lets the graph's modules of custom nodes run, in this process. */
  readonly trust?: boolean;
}

/** A mistake in a graph file or its assets. */
export interface Problem {
  readonly severity: "error" | "warning";
  /** A stable name for the kind of mistake, such as "unknown-pin". */
  readonly code: string;
  /** The whole line that `tickwire check` prints. Its wording may change. */
  readonly message: string;
  /** The id of the node, if it is about one. */
  readonly node: string | undefined;
}

/** A graph that is checked and compiled, with its assets loaded. */
export interface Graph {
  /** The JavaScript that it became, for reading. */
  readonly code: string;
  readonly warnings: readonly Problem[];
  /** A new game that has run no frame. The seed defaults to 0. Games share nothing that changes. */
  createGame(options?: { readonly seed?: number }): Game;
}

/** An event as an input file writes it, with no frame: `{ type: "KeyPressed", key: "Right" }`. */
export interface GameEvent {
  readonly type: string;
  readonly [output: string]: Literal;
}

export interface GameObject {
  readonly position: [x: number, y: number];
  readonly rotation: number;
  readonly scale: [x: number, y: number];
  readonly fields: Record<string, Literal>;
}

/** A headless game. It has no clock and no network, and runs only when it is stepped. */
export interface Game {
  /** The count of frames run. */
  readonly frame: number;
  /** Every line printed so far. */
  readonly prints: readonly string[];
  /** What the game carried on past. */
  readonly warnings: readonly string[];
  /** A copy of the file's variables. */
  readonly variables: Record<string, Literal>;
  /** The code given to Quit, once that has ended the game. */
  readonly quitCode: number | undefined;
  /** Queues input for the next frame. Throws if there is no such event. */
  send(event: GameEvent): void;
  /** Runs frames, one by default, and stops early at Quit. Throws if the game fails, naming the node and the frame. */
  step(frames?: number): void;
  /** Copies of the living objects of a type, in order of spawning. */
  objects(type: string): GameObject[];
}
