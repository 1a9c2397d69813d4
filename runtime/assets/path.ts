/**
 * A path as we store it: forward slashes, no `.` or `..`. Undefined if it is absolute or leaves the
 * graph's folder.
 */
export function cleanPath(path: string): string | undefined {
  if (/^([/\\]|[a-z][a-z0-9+.-]*:[/\\])/i.test(path)) return undefined;
  const names: string[] = [];
  for (const name of path.split(/[/\\]/)) {
    if (name === "" || name === ".") continue;
    if (name !== "..") names.push(name);
    else if (names.pop() === undefined) return undefined;
  }
  return names.join("/");
}

/** Finds files the same way on every system: whatever the Unicode form and, failing an exact match, the case. */
export class PathIndex {
  readonly paths: readonly string[];
  readonly #exact = new Map<string, string>();
  readonly #folded = new Map<string, string>();

  constructor(paths: Iterable<string>) {
    this.paths = [...paths].sort();
    for (const path of this.paths.toReversed()) {
      this.#exact.set(path.normalize(), path);
      this.#folded.set(path.normalize().toLowerCase(), path);
    }
  }

  /** The file's own spelling of a path that a graph gives. */
  find(path: string): string | undefined {
    const wanted = this.#exact.get(path) ?? cleanPath(path)?.normalize();
    if (wanted === undefined) return undefined;
    return this.#exact.get(wanted.normalize()) ?? this.#folded.get(wanted.toLowerCase());
  }
}
