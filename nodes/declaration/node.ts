import type { PartName } from "../../runtime/assets/parts.ts";
import type { Diagnostic } from "../graph/diagnostic.ts";
import type { GraphDocument, GraphNode, GraphRef } from "../graph/document.ts";
import type { Referent } from "../graph/references.ts";
import type { PinType } from "../graph/types.ts";
import type { Code, Operand } from "./code.ts";
import type { Control } from "./control.ts";
import type { Exit, Pin } from "./pin.ts";

export type NodeKind = "event" | "flow" | "action" | "pure";

export type { Referent };

/** A problem that a declaration finds with one of its nodes. It is an error unless it says otherwise. */
export type Problem = Pick<Diagnostic, "code" | "message" | "remedy" | "pin" | "column"> &
  Partial<Pick<Diagnostic, "severity">>;

/** One node in its place in a document. If it refers to something, that exists. */
export interface Site {
  readonly id: string;
  readonly node: GraphNode;
  /** `node.of`, or empty. */
  readonly of: string;
  readonly graph: GraphRef;
  readonly document: GraphDocument;
  report(problem: Problem): void;
}

/** Pins that depend on the site. They come after the declared ones. */
export interface SitePins {
  readonly kind?: NodeKind;
  readonly inputs?: readonly Pin[];
  readonly outputs?: readonly Pin[];
  /** Replaces the declared exits. */
  readonly exits?: readonly Exit[];
}

/** What a declaration can ask of the compiler while it emits one node. */
export interface Emitter {
  readonly site: Site;
  /** Every input, those from `pins` included, in order. */
  readonly inputs: ReadonlyMap<string, Operand>;
  outputType(name: string): PinType;
  /** Gives a value a name, so that using it in several places computes it once. */
  bind(code: Code, name: string): Code;
  /** Like `bind`, and makes the value an operand, to hand to the `emit` of another declaration. */
  operand(code: Code, type: PinType, name?: string): Operand;
  /** An operand that is computed only if it is reached, along with all that `make` binds. Use it once. */
  lazily(make: () => Code, type: PinType): Operand;
  /** The object whose graph this is, or null outside one. */
  readonly self: Code;
  /** The place where this node keeps what its declaration's `memory` made. */
  readonly memory: Code;
  /** The place of a variable, to read or assign. */
  variable(name: string): Code;
  /** `object.name`, for a name that a user chose. */
  member(object: Code, name: string): Code;
  /** Calls a function, waiting if it does. Several outputs come back as a record. */
  call(name: string, inputs: readonly Code[]): Code;
  /** A `Routine` that will run a function when it is started. */
  routine(name: string, inputs: readonly Code[]): Code;
  /** The `ObjectType` of a name. */
  objectType(name: string): Code;
}

/** Operands by pin name. */
export type Operands = Readonly<Record<string, Operand>>;

/** Code for each output by name; or else the value of the only output, or a record with all of them. */
export type Results<Name extends string = string> = Code | { readonly [Output in Name]: Code };

/** What every kind of declaration may say. */
export interface Traits {
  /** The name in files. Never changes once released. */
  readonly type: string;
  /** Defaults to `type` in words: "Load Texture". */
  readonly title?: string;
  /** A sentence or two for users: what it does, and what is not obvious. */
  readonly help: string;
  /** Other words that people search it by. */
  readonly keywords?: readonly string[];
  readonly refersTo?: Referent;
  /** The only kind of graph that it may stand in. */
  readonly within?: "function" | "object";
  /** It works differently in an object's graph than elsewhere, with no pin that says so. */
  readonly usesSelf?: boolean;
  readonly pins?: (site: Site) => SitePins;
  /** Those of `pins` that every use has, for listings of node types. */
  readonly listedPins?: SitePins;
  /** For a node whose output types follow from its inputs in a way that `T` and `N` cannot say. */
  readonly inferOutputs?: (
    inputs: ReadonlyMap<string, PinType>,
    site: Site,
  ) => Readonly<Record<string, PinType>>;
  /** Further checks, made once the types are known. */
  readonly validate?: (site: Site, inputs: ReadonlyMap<string, PinType>) => void;
  /** Lazily loaded parts of the runtime that it needs. */
  readonly parts?: (site: Site) => readonly PartName[];
  /** What it needs of the host, such as "network". */
  readonly capabilities?: (site: Site) => readonly string[];
  /** Its code may `yield`. */
  readonly waits?: boolean;
  /** It runs the function that it refers to, as part of the same run. */
  readonly calls?: boolean;
  /** While it runs, other nodes may run or objects be destroyed: it fires an event, say. */
  readonly reenters?: boolean;
  /**
   * What an action changes, if that is little enough for a pure function to hold it: nothing, the
   * variable that it refers to, or the list or map on one input. An action that does not say may
   * change anything, and a flow node nothing.
   */
  readonly changes?: "nothing" | "variable" | { readonly pin: string } | "anything";
  /** What a flow node jumps out of. */
  readonly leaves?: "loop" | "function";
  /** A pure node that only reads a place or passes an input on, so its lists and maps are never new ones. */
  readonly reads?: boolean;
  /** The start of state that each node keeps: per game, per object in an object, per call in a function. */
  readonly memory?: Code;
}

/** When an event node fires. */
export interface Trigger {
  /** The name given to `game.fire`. Undefined for the start of a function. */
  readonly channel: (site: Site) => string | undefined;
  /** It comes from outside, so an input file may hold it. */
  readonly isInput: boolean;
  /** Lets only some firings through. `event` is the payload. */
  readonly when: ((inputs: Operands, event: Code, emitter: Emitter) => Code | undefined) | undefined;
}

/** A node type. The palette, the checker, the compiler and the reference all read this one object. */
export interface NodeDeclaration extends Traits {
  readonly kind: NodeKind;
  readonly title: string;
  readonly category: string;
  readonly inputs: readonly Pin[];
  readonly outputs: readonly Pin[];
  readonly exits: readonly Exit[];
  /** Of a custom node: the project's bundled modules, which a program that uses it must carry. */
  readonly modules?: string;
  /** Of an action or a pure node. */
  readonly emit?: (inputs: Operands, emitter: Emitter) => Results;
  /** Of a flow node. */
  readonly control?: (inputs: Operands, emitter: Emitter) => Control;
  /** Of an event. */
  readonly trigger?: Trigger;
}

/** Node types by name. */
export type Library = ReadonlyMap<string, NodeDeclaration>;
