import type { AssetFamily } from "../../runtime/core/program.ts";
import type { GraphDocument } from "../graph/document.ts";
import type { Json } from "../graph/json.ts";
import type { PinType } from "../graph/types.ts";

/** What a handle pin carries or takes. Its name labels the pin, and its kinds are those of `Handle`. */
export interface Role {
  readonly name: string;
  readonly kinds: readonly string[];
}

export interface PinOptions {
  readonly type: PinType;
  /** A phrase, where the name does not say it all: the unit, the range, what unwired means. */
  readonly help?: string;
  readonly default?: Json | undefined;
  /** For a handle, or a list of them. An input is checked before the node's code sees it. */
  readonly role?: Role;
  /** On an input, none has a meaning, and reaches the code as null. On an output, it can be none. */
  readonly optional?: boolean;
  /** Unwired in an object's graph, it is that object. A pin that requires an object is so without saying. */
  readonly orSelf?: boolean;
  /** The kinds of handle that the node can destroy on this input. Those are then checked at every use. */
  readonly destroys?: Role;
  /** The only strings allowed. Literals are checked here; the runtime must check wired ones. */
  readonly choices?: readonly string[];
  /** The string is the path of such a file. It must exist, and is loaded before frame 0. If `optional`, it may be empty. */
  readonly asset?: AssetFamily;
  /** The string may be the name of an object type, and then follows its renaming. */
  readonly mentions?: "object";
  /** The names that the editor offers while this string is typed. */
  readonly suggests?: (document: GraphDocument) => Iterable<string> | null | undefined;
  /** The editor's control, where the type does not decide it. */
  readonly control?: "key" | "lines" | "formula" | "shader";
  /** The list is of the names of keys and buttons, so the editor offers to capture one. */
  readonly listsControls?: boolean;
  /** Having no value means something that no value does, so the editor shows none. */
  readonly mayBeUnset?: boolean;
  /** Rarely used: the editor hides it until it is set or the node is unfolded. */
  readonly folded?: boolean;
  /** Takes a literal only, since the node's pins or code depend on it. */
  readonly fixed?: boolean;
  /** Computed only if, and each time that, the node's code reaches it. Use it once in that code. */
  readonly lazy?: boolean;
  /** An `N` pin that also takes a plain number while the others are vectors. */
  readonly orNumber?: boolean;
}

export type PinSpec = PinType | PinOptions;
export type PinSpecs = Readonly<Record<string, PinSpec>>;

export interface Pin extends PinOptions {
  readonly name: string;
}

export interface Exit {
  readonly name: string;
  /**
   * After a `last` exit the node has no more to do. After a `nested` one it carries on, and a `loop`
   * exit is a nested one that Break leaves.
   */
  readonly mode: "last" | "nested" | "loop";
}

export const THEN: readonly Exit[] = [{ name: "then", mode: "last" }];

export function toPins(specs: PinSpecs = {}): Pin[] {
  return Object.entries(specs).map(([name, spec]) =>
    typeof spec === "string" ? { name, type: spec } : { name, ...spec },
  );
}

/** A handle pin: `handle("sprite")` for one kind, or `handle(DRAWABLE)` for a role of several. */
export function handle(role: string | Role, options: Omit<PinOptions, "type" | "role"> = {}): PinOptions {
  return {
    type: "handle",
    role: typeof role === "string" ? { name: role, kinds: [role] } : role,
    ...options,
  };
}
