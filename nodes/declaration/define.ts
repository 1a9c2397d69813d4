// The four ways to declare a node. Pin names flow into the body, so a misspelt pin fails to compile.
import type { Code, Operand } from "./code.ts";
import type { Control } from "./control.ts";
import type { Emitter, Library, NodeDeclaration, NodeKind, Operands, Results, Site, Traits } from "./node.ts";
import { type Exit, type PinSpecs, THEN, toPins } from "./pin.ts";

type Named<Inputs> = { readonly [Name in keyof Inputs]: Operand };
type None = Record<never, never>;

interface Spec<Inputs, Outputs> extends Traits {
  readonly inputs?: Inputs;
  readonly outputs?: Outputs;
}

/** "SetVector2Length" gives "Set Vector2 Length". */
export function inWords(name: string): string {
  const spaced = name.replace(/([a-z0-9])([A-Z])/g, "$1 $2");
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

function declare(kind: NodeKind, spec: Spec<PinSpecs, PinSpecs>, exits: readonly Exit[]): NodeDeclaration {
  const title = spec.title ?? inWords(spec.type);
  return {
    ...spec,
    kind,
    title,
    category: "",
    inputs: toPins(spec.inputs),
    outputs: toPins(spec.outputs),
    exits,
  };
}

/** A node with no exits, computed when an action needs it. It must change nothing. */
export function definePure<const Inputs extends PinSpecs = None, const Outputs extends PinSpecs = None>(
  spec: Spec<Inputs, Outputs> & {
    readonly emit: (inputs: Named<Inputs>, emitter: Emitter) => Results<NoInfer<keyof Outputs & string>>;
  },
): NodeDeclaration {
  return declare("pure", spec, []);
}

/** A node that does one thing and leaves by `then`. Its code gives the value of its output, or a record of several. */
export function defineAction<const Inputs extends PinSpecs = None>(
  spec: Spec<Inputs, PinSpecs> & { readonly emit: (inputs: Named<Inputs>, emitter: Emitter) => Code },
): NodeDeclaration {
  return declare("action", spec, THEN);
}

/** A node that decides what runs next. */
export function defineFlow<const Inputs extends PinSpecs = None>(
  spec: Spec<Inputs, PinSpecs> & {
    readonly exits: Readonly<Record<string, Exit["mode"]>>;
    readonly control: (inputs: Named<Inputs>, emitter: Emitter) => Control;
  },
): NodeDeclaration {
  const exits = Object.entries(spec.exits).map(([name, mode]) => ({ name, mode }));
  return declare("flow", spec, exits);
}

/** A node that starts a run. Its outputs are the members of the same name in what `game.fire` was given. */
export function defineEvent<const Inputs extends PinSpecs = None>(
  spec: Spec<Inputs, PinSpecs> & {
    /** Defaults to the type without its `On`. */
    readonly channel?: (site: Site) => string | undefined;
    readonly isInput?: boolean;
    readonly when?: (inputs: Named<Inputs>, event: Code, emitter: Emitter) => Code | undefined;
  },
): NodeDeclaration {
  const trigger = {
    channel: spec.channel ?? ((): string => spec.type.replace(/^On/, "")),
    isInput: spec.isInput ?? false,
    when: spec.when as ((inputs: Operands, event: Code, emitter: Emitter) => Code | undefined) | undefined,
  };
  return { ...declare("event", spec, THEN), trigger };
}

/** Files some nodes under one heading of the palette and the reference. */
export function family(category: string, declarations: readonly NodeDeclaration[]): NodeDeclaration[] {
  return declarations.map((declaration) => ({ ...declaration, category }));
}

export function libraryOf(declarations: Iterable<NodeDeclaration>): Library {
  const library = new Map<string, NodeDeclaration>();
  for (const declaration of declarations) {
    if (library.has(declaration.type)) throw new Error(`Two node types are named ${declaration.type}`);
    library.set(declaration.type, declaration);
  }
  return library;
}
