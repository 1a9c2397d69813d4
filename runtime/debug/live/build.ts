import { Assets } from "../../assets/assets.ts";
import { loadAssets } from "../../assets/load.ts";
import type { LinkedProgram } from "../../core/link.ts";
import type { AssetUse, Program } from "../../core/program.ts";
import type { Pixels } from "../../graphics/image.ts";

/** A graph that is ready to run: its code and its files. */
export interface Build {
  readonly linked: LinkedProgram;
  readonly assets: Assets;
}

/**
 * The assets for an edited program. Only what is new or changed is decoded, and files that are no
 * longer named stay, for runs that still wait in older code. Throws if a file cannot be used.
 */
export async function updateAssets(
  { linked: { program: before }, assets: old }: Build,
  program: Program,
  changed: ReadonlyMap<string, Uint8Array>,
): Promise<Assets> {
  // A decoder may make more of a file when the graph asks for another part, such as a sound's samples.
  const hasNewParts = program.parts.some((part) => !before.parts.includes(part));
  const isStale = ({ path, families }: AssetUse): boolean =>
    changed.has(path) || !families.every((family) => old.files.get(path)?.decoded.has(family));
  const stale = program.assets.filter((use) => hasNewParts || isStale(use));
  if (stale.length === 0 && !hasNewParts) return old;

  const read = (path: string): Promise<Uint8Array> =>
    Promise.resolve(changed.get(path) ?? old.file(path).bytes);
  const { assets, problems } = await loadAssets({ assets: stale, parts: program.parts }, read);
  if (problems.length > 0)
    throw new Error(problems.map(({ path, message }) => `${path}: ${message}`).join("\n"));
  return new Assets(
    [...new Map([...old.files, ...assets.files]).values()],
    new Map([...old.parts, ...assets.parts]),
  );
}

/** The path of an image that has another size than it had, if one has. Sprites keep the rectangle that they were made with. */
export function resizedImage(before: Assets, now: Assets): string | undefined {
  const sizeIn = (assets: Assets, path: string): string | undefined => {
    const image = assets.files.get(path)?.decoded.get("image") as Pixels | undefined;
    return image && `${image.width} ${image.height}`;
  };
  return [...before.files.keys()].find(
    (path) => sizeIn(before, path) && sizeIn(before, path) !== sizeIn(now, path),
  );
}
