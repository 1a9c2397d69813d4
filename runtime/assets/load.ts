import { AUDIO_DECODERS } from "../audio/decoders.ts";
import { Fault } from "../core/fault.ts";
import type { AssetFamily, AssetUse, Program } from "../core/program.ts";
import { GRAPHICS_DECODERS } from "../graphics/decoders.ts";
import { MAP_DECODER } from "../world/tiles/map-decoder.ts";
import { type AssetFile, Assets, type Decoder, type PartLoader } from "./assets.ts";
import { type Part, type PartName, PARTS } from "./parts.ts";
import { TEXT_DECODER } from "./text-decoder.ts";

const DECODERS: readonly Decoder<unknown>[] = [
  ...GRAPHICS_DECODERS,
  ...AUDIO_DECODERS,
  TEXT_DECODER,
  MAP_DECODER,
];

type Reader = (path: string) => Uint8Array | Promise<Uint8Array>;

export interface AssetProblem {
  readonly path: string;
  readonly message: string;
}

export interface LoadedAssets {
  readonly assets: Assets;
  /** Every file that could not be read or decoded. With any, the game must not start. */
  readonly problems: readonly AssetProblem[];
  /** The program's files, and then those that they name. */
  readonly uses: readonly AssetUse[];
}

/** Reads and decodes all that a program can use. `assets.parts` then holds just the parts that it needs. */
export async function loadAssets(
  program: Pick<Program, "assets" | "parts">,
  read: Reader,
  onProgress?: (done: number, total: number) => void | Promise<void>,
): Promise<LoadedAssets> {
  const parts = new Map<PartName, unknown>();
  const loadPart: PartLoader = async <Name extends PartName>(name: Name) => {
    const load: () => Promise<unknown> = PARTS[name];
    if (!parts.has(name)) parts.set(name, await load());
    return parts.get(name) as Part<Name>;
  };
  for (const name of program.parts) await loadPart(name);

  const uses = new Map(program.assets.map(({ path, families }) => [path, families]));
  const contents = new Map<string, Uint8Array>();
  const readOnce = async (path: string): Promise<Uint8Array> =>
    contents.get(path) ?? contents.set(path, await read(path)).get(path)!;
  const include = (path: string, family: AssetFamily): void => {
    if (!uses.has(path)) uses.set(path, [family]);
  };
  const readLinked = async (path: string): Promise<Uint8Array> => {
    const bytes = await readOnce(path).catch((error: unknown) => {
      throw new Fault(`it needs ${JSON.stringify(path)}: ${messageOf(error)}`);
    });
    include(path, "text");
    return bytes;
  };

  const files: AssetFile[] = [];
  const problems: AssetProblem[] = [];
  // The loop also reaches what is included on the way.
  for (const [path, families] of uses) {
    try {
      const bytes = await readOnce(path);
      const links = { path, include, read: readLinked };
      const decoded = new Map<AssetFamily, unknown>();
      for (const decoder of DECODERS) {
        // An MP3 file has no signature, and uncompressed pixels can pass for one.
        const isKnown = decoded.has("image") || decoded.has("font");
        const wanted =
          families.length > 0 ? families.includes(decoder.family) : !isKnown && decoder.recognises(bytes);
        if (wanted) decoded.set(decoder.family, await decoder.decode(bytes, loadPart, program.parts, links));
      }
      files.push({ path, bytes, decoded });
    } catch (error) {
      problems.push({ path, message: messageOf(error) });
    }
    await onProgress?.(files.length + problems.length, uses.size);
  }
  return {
    assets: new Assets(files, parts),
    problems,
    uses: Array.from(uses, ([path, families]) => ({ path, families })),
  };
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A program whose `assets` also lists the files that its files name, such as the tilesets of a map. */
export async function withLinkedFiles(program: Program, read: Reader): Promise<Program> {
  if (!program.parts.includes("tiled")) return program;
  const maps = program.assets.filter(({ families }) => families.length === 0 || families.includes("map"));
  const { uses } = await loadAssets({ assets: maps, parts: ["tiled"] }, read);
  const isNew = ({ path }: AssetUse): boolean => !program.assets.some((use) => use.path === path);
  return { ...program, assets: [...program.assets, ...uses.filter(isNew)] };
}
