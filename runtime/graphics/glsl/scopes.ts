import type { Type } from "./types.ts";

/** Every name of the user's gets this, so that none meets a word that GLSL ES reserves or defines. */
export function mangle(name: string): string {
  return `tw_u${name}`;
}

export interface Signature {
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export type Meaning =
  | {
      readonly kind: "variable";
      readonly type: Type;
      readonly isConstant: boolean;
      readonly value?: readonly number[] | undefined;
    }
  | { readonly kind: "struct"; readonly type: Type }
  | { readonly kind: "function"; readonly signatures: Signature[] };

export class Scopes {
  readonly #levels = [new Map<string, Meaning>()];

  get isGlobal(): boolean {
    return this.#levels.length === 1;
  }

  find(name: string): Meaning | undefined {
    return this.#levels.findLast((level) => level.has(name))?.get(name);
  }

  declare(name: string, meaning: Meaning): void {
    this.#levels.at(-1)!.set(name, meaning);
  }

  declareFunction(name: string, signature: Signature): void {
    const known = this.#levels[0]!.get(name);
    if (known?.kind === "function") known.signatures.push(signature);
    else this.#levels[0]!.set(name, { kind: "function", signatures: [signature] });
  }

  inside(read: () => void): void {
    this.#levels.push(new Map());
    read();
    this.#levels.pop();
  }
}
