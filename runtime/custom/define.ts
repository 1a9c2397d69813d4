// What a module of custom nodes imports from "tickwire". It is public, and it imports nothing.

declare const state: unique symbol;
declare const opaque: unique symbol;

/** A kind of handle that custom nodes make and take. Their functions get the `State` itself. */
export interface HandleKind<State extends object> {
  readonly kind: string;
  readonly [state]?: State;
}

/** What a pin of each type carries. */
interface SimpleValues {
  number: number;
  boolean: boolean;
  string: string;
  Vector2: { readonly x: number; readonly y: number };
  Vector3: { readonly x: number; readonly y: number; readonly z: number };
  Rect: { readonly left: number; readonly top: number; readonly width: number; readonly height: number };
  /** Each from 0 to 255. */
  Color: { readonly r: number; readonly g: number; readonly b: number; readonly a: number };
  Transform: Readonly<Record<"a" | "b" | "tx" | "c" | "d" | "ty", number>>;
  /** Any handle, to keep or to pass on. Null is none. */
  handle: { readonly [opaque]: true } | null;
}

type PinType = keyof SimpleValues | `List<${string}>` | `Map<${string}>` | HandleKind<object>;

type Pin =
  | PinType
  | {
      readonly type: PinType;
      /** A literal, as a graph file writes it. */
      readonly default?: unknown;
      readonly help?: string;
      /** The only strings that it takes. */
      readonly choices?: readonly string[];
    };

type Pins = Readonly<Record<string, Pin>>;

type ValueOf<Type> = Type extends keyof SimpleValues
  ? SimpleValues[Type]
  : Type extends `List<${infer Item}>`
    ? readonly ValueOf<Item>[]
    : Type extends `Map<${infer Item}>`
      ? ReadonlyMap<string, ValueOf<Item>>
      : Type extends { readonly choices: readonly (infer Choice)[] }
        ? Choice
        : Type extends { readonly type: infer Inner }
          ? ValueOf<Inner>
          : Type extends HandleKind<infer State>
            ? State
            : never;

type Values<Some> = { readonly [Name in keyof Some]: ValueOf<Some[Name]> };

/** What a node's function may know of the game. */
interface Context {
  readonly frame: number;
  /** Seconds per frame. */
  readonly dt: number;
}

interface ActionContext extends Context {
  /** From 0 up to 1, out of the game's seeded generator, so that replays stay exact. */
  random(): number;
}

interface NodeSpec<Kind, Inputs, Outputs> {
  /** Its name in graph files, such as "RollDice". */
  readonly type: string;
  /** A pure node is computed when needed, and must change nothing. An action runs when an exit leads to it. */
  readonly kind: Kind;
  readonly help: string;
  /** Defaults to `type` in words. */
  readonly title?: string;
  /** Its heading in the palette. Defaults to "Custom". */
  readonly category?: string;
  readonly inputs?: Inputs;
  readonly outputs?: Outputs;
  /** Returns its outputs by name. What it throws stops the game, with the node's id. */
  run(
    inputs: Values<NoInfer<Inputs>>,
    context: Kind extends "action" ? ActionContext : Context,
  ): keyof Outputs extends never ? void : Values<NoInfer<Outputs>>;
}

export interface CustomNode<Kind = "pure" | "action", Inputs = Pins, Outputs = Pins> extends NodeSpec<
  Kind,
  Inputs,
  Outputs
> {
  readonly isTickwireNode: true;
}

/** Declares a node type. Export it from a module that a graph lists under `modules`. */
export function defineNode<
  Kind extends "pure" | "action",
  const Inputs extends Pins = Record<never, never>,
  const Outputs extends Pins = Record<never, never>,
>(spec: NodeSpec<Kind, Inputs, Outputs>): CustomNode<Kind, Inputs, Outputs> {
  return { ...spec, isTickwireNode: true };
}

/** Declares a kind of handle, to use as a pin's type. `kind` is a noun for labels and messages, such as "deck". */
export function defineHandle<State extends object>(kind: string): HandleKind<State> {
  return { kind };
}
