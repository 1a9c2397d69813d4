// Every operator and function of a formula is a pure node, so the two cannot disagree.
import type { NodeDeclaration } from "../declaration/node.ts";
import type { Pin } from "../declaration/pin.ts";

/** One meaning of a name: a node, and which of its outputs. */
export interface Operation {
  readonly declaration: NodeDeclaration;
  readonly output: Pin;
}

/** Operators and short names, each with the nodes that it may stand for. */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  "+": ["Add"],
  "-": ["Subtract", "Negate"],
  "*": ["Multiply"],
  "/": ["Divide"],
  "%": ["Modulo"],
  "^": ["Power"],
  "**": ["Power"],
  "<": ["Less"],
  "<=": ["LessOrEqual"],
  ">": ["Greater"],
  ">=": ["GreaterOrEqual"],
  "==": ["Equal"],
  "!=": ["NotEqual"],
  "&&": ["And"],
  "||": ["Or"],
  "!": ["Not"],
  "?": ["Select"],
  "[ ]": ["MakeVector2", "MakeVector3"],
  angle: ["AngleOf"],
  fract: ["Fraction"],
  if: ["Select"],
  ln: ["Log"],
  log: ["LogBase"],
  mix: ["Lerp"],
  mod: ["Modulo"],
  polar: ["FromPolar"],
  pow: ["Power"],
  rotate: ["RotateVector"],
  trunc: ["Truncate"],
  vec: ["MakeVector2", "MakeVector3"],
};

export class Vocabulary {
  /** As the manual spells them. */
  readonly functionNames = new Set<string>();
  readonly #operations = new Map<string, Operation[]>();

  /** A node goes by its type, without any leading "Vector3". One that splits a vector goes by ".x" and so on. */
  constructor(nodes: readonly NodeDeclaration[]) {
    for (const declaration of nodes) {
      const { type, inputs, outputs } = declaration;
      if (inputs.some((pin) => pin.type === "string")) continue;
      const ownName = type.replace(/^(?:Vector3)?(.)/, (_, initial: string) => initial.toLowerCase());
      for (const output of outputs)
        this.#add(outputs.length > 1 ? `.${output.name}` : ownName, { declaration, output });
    }
    for (const [name, types] of Object.entries(OTHER_NAMES)) {
      for (const type of types) this.#add(name, this.meaningsOf(type)[0]!);
    }
  }

  #add(name: string, operation: Operation): void {
    this.#operations.set(name.toLowerCase(), [...this.meaningsOf(name), operation]);
    if (/^[a-z]/.test(name)) this.functionNames.add(name);
  }

  /** Letter case plays no part. */
  meaningsOf(name: string): readonly Operation[] {
    return this.#operations.get(name.toLowerCase()) ?? [];
  }
}

/** Whether a call may give this many operands. Folded pins may be left out. */
export function takes({ declaration: { inputs } }: Operation, count: number): boolean {
  return count <= inputs.length && inputs.slice(count).every((pin) => pin.folded);
}
