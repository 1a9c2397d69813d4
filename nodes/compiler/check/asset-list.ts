import picomatch from "picomatch/posix.js";
import { cleanPath, PathIndex } from "../../../runtime/assets/path.ts";
import type { AssetFamily, AssetUse } from "../../../runtime/core/program.ts";
import type { Problem } from "../../declaration/node.ts";
import { sortedEntries } from "../../graph/document.ts";
import { nearest } from "../../graph/nearest.ts";

function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).toLowerCase();
}

/** Collects the files that a game uses, out of those in its folder. */
export class AssetList {
  readonly #files: Iterable<string>;
  readonly #families = new Map<string, Set<AssetFamily>>();
  #lazyIndex: PathIndex | undefined;

  constructor(files: Iterable<string>) {
    this.#files = files;
  }

  get #index(): PathIndex {
    return (this.#lazyIndex ??= new PathIndex(this.#files));
  }

  get uses(): AssetUse[] {
    return sortedEntries(this.#families).map(([path, families]) => ({
      path,
      families: [...families].sort(),
    }));
  }

  /** Adds a file that must be there. */
  require(path: string, family: AssetFamily): Problem | undefined {
    const found = this.offer(path);
    if (found !== undefined) {
      this.#families.get(found)!.add(family);
      return undefined;
    }
    const quoted = JSON.stringify(path);
    const clean = cleanPath(path);
    if (clean === undefined) {
      const remedy = "Copy the file into that folder, and give its path from there.";
      return { code: "path-outside", message: `${quoted} is outside the graph's folder`, remedy };
    }
    const { paths } = this.#index;
    const guess = paths.find((each) => baseName(each) === baseName(clean)) ?? nearest(clean, paths);
    const remedy = guess
      ? `Did you mean ${JSON.stringify(guess)}?`
      : "Paths start from the graph file's folder.";
    return { code: "missing-asset", message: `there is no file ${quoted}`, remedy };
  }

  /** Adds a file if there is one, and returns its own spelling. */
  offer(path: string): string | undefined {
    const found = this.#index.find(path);
    if (found !== undefined && !this.#families.has(found)) this.#families.set(found, new Set());
    return found;
  }

  addGlob(glob: string): Problem | undefined {
    const subject = `${JSON.stringify(glob)} in "assets"`;
    const clean = cleanPath(glob);
    if (clean === undefined)
      return { code: "path-outside", message: `${subject} is outside the graph's folder` };
    if (this.offer(clean) !== undefined) return undefined;
    const matches = picomatch([clean.normalize() || "**", `${clean.normalize()}/**`], { nocase: true });
    const paths = this.#index.paths.filter((path) => matches(path.normalize()));
    for (const path of paths) this.offer(path);
    return paths.length > 0
      ? undefined
      : { severity: "warning", code: "empty-glob", message: `${subject} matches no file` };
  }
}
