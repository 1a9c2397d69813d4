// The form between the graph and its JavaScript: functions of structured statements over `Code`.
import type { Code, Reference, Shared } from "../declaration/code.ts";
import type { CheckedNode } from "./analysis.ts";

/** An identifier. Emitting picks its text, as near to the hint as is free. */
export class Name implements Reference {
  readonly kind = "reference";
  readonly hint: string;
  text: string | undefined;
  uses = 0;

  constructor(hint: string) {
    this.hint = hint;
  }
}

/** A value computed once for one action. Emitting drops it, folds it into its one use, or gives it a name. */
export class Temp implements Reference {
  readonly kind = "reference";
  readonly code: Code;
  readonly name: Name;
  readonly node: CheckedNode;
  /** What it is computed for: an action, or one of the lazy inputs under that. */
  readonly scope: object;
  /** An alias costs nothing to repeat, so it never gets a name. A pinned one must keep its moment, so it always does. */
  form: "free" | "alias" | "pinned";
  /** It can fail and something needed it, so it runs even if its value is not used in the end. */
  mustRun = false;

  constructor(code: Code, hint: string, node: CheckedNode, scope: object, form: Temp["form"]) {
    this.code = code;
    this.name = new Name(hint);
    this.node = node;
    this.scope = scope;
    this.form = form;
  }
}

/** An expression with temps of its own, which are computed only when it is. */
export class Lazy implements Reference {
  readonly kind = "reference";
  readonly temps: readonly Temp[];
  readonly result: Code;

  constructor(temps: readonly Temp[], result: Code) {
    this.temps = temps;
    this.result = result;
  }
}

/** `object.key`, for a key of any text. */
export class Member implements Reference {
  readonly kind = "reference";
  readonly object: Code;
  readonly key: string;

  constructor(object: Code, key: string) {
    this.object = object;
    this.key = key;
  }
}

/** A value that lasts as long as one run or call: a local if only its entry uses it, and else a field of the `run` record. */
export class Slot implements Reference {
  readonly kind = "reference";
  readonly name: Name;
  readonly initial: Code | undefined;
  readonly units = new Set<Unit>();

  constructor(hint: string, initial: Code | undefined) {
    this.name = new Name(hint);
    this.initial = initial;
  }

  /** A part may be called twice in one run, so even a slot that is its own cannot be a local of it. */
  get isInRun(): boolean {
    const [first] = this.units;
    return this.units.size > 1 || (first !== undefined && first.role !== "entry");
  }
}

/** A call from one unit of a graph to another. Emitting adds `self` and `run` where the graph has them. */
export class Invocation implements Reference {
  readonly kind = "reference";
  readonly unit: Unit;
  readonly memo: Code | undefined;

  constructor(unit: Unit, memo?: Code) {
    this.unit = unit;
    this.memo = memo;
  }
}

/** The places that one output of an action is stored in. Each exists only if some reader needs it. */
export interface Result {
  /** A constant, for readers that it surely comes before, in its own unit. */
  readonly direct: Name;
  unit: Unit | undefined;
  /** This run's value, for its other readers. */
  kept: Code | undefined;
  /** The latest value from any run. */
  latest: Member | undefined;
}

/** What a jump goes to. It is written only if a jump needs to name it. */
export interface Label {
  readonly name: Name;
}

/** What is inside a loop, which decides how it can be sped up. */
export interface LoopFacts {
  /** No other node can run meanwhile, so variables may stay in locals. */
  isQuiet: boolean;
  /** It holds no other loop and no early way out, so its rounds can be counted all at once. */
  runsThrough: boolean;
  /** The file's variables that it sets. */
  readonly assigned: Set<Member>;
}

export interface Loop {
  readonly kind: "loop";
  /** The counter runs from 0 up to a whole count. Without a count, the loop goes on until something in it breaks. */
  readonly rounds: { readonly counter: Name; readonly count: Code | undefined };
  /** Computed before each round. */
  readonly condition: Lazy | undefined;
  readonly body: Statement[];
  readonly facts: LoopFacts;
}

export type Statement = { readonly node: CheckedNode | undefined } & (
  | { readonly kind: "let"; readonly temp: Temp }
  | { readonly kind: "do"; readonly code: Code }
  /** Stores an output. With no readers, `code` still runs if it is an effect. */
  | { readonly kind: "produce"; readonly result: Result; readonly code: Code; readonly isEffect: boolean }
  | {
      readonly kind: "if";
      readonly condition: Code;
      readonly then: Statement[];
      readonly otherwise: Statement[];
    }
  | { readonly kind: "block"; readonly label: Label; readonly body: Statement[] }
  | { readonly kind: "jump"; readonly verb: "break" | "continue"; readonly label?: Label }
  | { readonly kind: "return"; readonly code: Code | undefined }
  | { readonly kind: "try"; readonly body: Statement[]; readonly cleanup: Code }
  | Loop
);

/**
 * One JavaScript function. An entry is an event or a function's start, a part is a stretch of actions
 * that several places lead to, and a helper is a calculation that several actions need.
 */
export interface Unit {
  readonly role: "entry" | "part" | "helper";
  readonly name: Name;
  readonly parameters: readonly Code[];
  readonly waits: boolean;
  readonly body: Statement[];
  /** Of an entry, the id of the node that it starts at. */
  readonly start?: string | undefined;
  /** For an event's entry, what `game.fire` calls the event. */
  readonly channel?: string | undefined;
}

/** A class with one field for each name, so that the engine gives its instances a shape of their own. */
export interface RecordClass {
  readonly name: Name;
  readonly fields: Map<string, { readonly type: string; readonly initial: Code }>;
}

export interface LoweredGraph {
  readonly key: string;
  /** Its units take the object whose run it is, or null. */
  readonly takesSelf: boolean;
  readonly units: Unit[];
  readonly slots: Slot[];
  /** The class of the `run` record. A debug build has fields here instead of slots. */
  readonly run: RecordClass;
  /** In a debug build, the part behind each exit that is looked up as it is taken, by `id.exit`. */
  readonly lateExits: Map<string, Unit>;
  /** In a debug build, the helper that computes each input that a waiting loop reads again, by `id.pin`. */
  readonly lateInputs: Map<string, Unit>;
  readonly latest: RecordClass;
  /** Of an object type. */
  readonly object?: {
    readonly name: string;
    readonly type: Name;
    readonly fields: RecordClass;
    readonly setup: Code | undefined;
  };
}

export interface LoweredProgram {
  /** In a debug build, the `Debug` system. */
  readonly debug: Shared | undefined;
  readonly variables: RecordClass;
  /** The names by which one graph knows another: of functions and object types. */
  readonly links: readonly Name[];
}

const word = (text: string): Code => ({ kind: "constant", text });

/** The identifiers that mean the same wherever they stand. */
export const SELF = word("self");
export const RUN = word("run");
export const EVENT = word("event");
export const MEMO = word("memo");
export const VARIABLES = word("variables");
export const LATEST = word("latest");
