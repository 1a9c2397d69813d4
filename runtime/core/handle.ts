import { Fault } from "./fault.ts";

/** Kind 0 is that of every destroyed handle, so one test finds both a wrong kind and a dead handle. */
const kindNames = ["destroyed"];

function kindId(kind: string): number {
  const known = kindNames.indexOf(kind);
  return known >= 0 ? known : kindNames.push(kind) - 1;
}

/** What the pin type `handle` carries: a reference to a runtime object that knows its kind. */
export abstract class Handle {
  declare kindId: number;

  /** @param kind A noun as users read it, such as "render texture". Node declarations use the same word. */
  constructor(kind: string) {
    this.kindId = kindId(kind);
  }

  /** Subclasses that can be destroyed override this, to keep their name afterwards. */
  get kind(): string {
    return kindNames[this.kindId]!;
  }

  get alive(): boolean {
    return this.kindId !== 0;
  }

  /** From now on, every pin that needs a particular kind refuses this handle. */
  protected markDestroyed(): void {
    this.kindId = 0;
  }
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** "a sprite, a view or an object" */
export function describeKinds(kinds: readonly string[]): string {
  const nouns = kinds.map(withArticle);
  return nouns.length > 1 ? `${nouns.slice(0, -1).join(", ")} or ${nouns.at(-1)}` : nouns.join("");
}

export function describeHandle(handle: Handle | null): string {
  if (handle === null) return "none";
  return handle.alive ? withArticle(handle.kind) : `${withArticle(handle.kind)} that was destroyed`;
}

/** Makes the check that compiled code runs on a handle whose kind could not be proved. */
export function expecting(...kinds: string[]): (handle: Handle | null) => Handle {
  const ids = kinds.map(kindId);
  const accepted = new Uint8Array(Math.max(kindNames.length, 64));
  for (const id of ids) accepted[id] = 1;
  return (handle) => {
    if (handle !== null && accepted[handle.kindId] === 1) return handle;
    throw new Fault(`it needs ${describeKinds(kinds)}, but got ${describeHandle(handle)}`);
  };
}

/** The same check for a pin that gives none a meaning. */
export function expectingOrNone(...kinds: string[]): (handle: Handle | null) => Handle | null {
  const expect = expecting(...kinds);
  return (handle) => (handle === null ? null : expect(handle));
}
