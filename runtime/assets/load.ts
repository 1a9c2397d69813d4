import { AUDIO_DECODERS } from "../audio/decoders.ts";
import type { AssetFamily, Program } from "../core/program.ts";
import { GRAPHICS_DECODERS } from "../graphics/decoders.ts";
import { type AssetFile, Assets, type Decoder, type PartLoader } from "./assets.ts";
import { type Part, type PartName, PARTS } from "./parts.ts";
import { TEXT_DECODER } from "./text-decoder.ts";

const DECODERS: readonly Decoder<unknown>[] = [...GRAPHICS_DECODERS, ...AUDIO_DECODERS, TEXT_DECODER];

export interface AssetProblem {
  readonly path: string;
  readonly message: string;
}

export interface LoadedAssets {
  readonly assets: Assets;
  /** Every file that could not be read or decoded. With any, the game must not start. */
  readonly problems: readonly AssetProblem[];
}

/** Reads and decodes all that a program can use. `assets.parts` then holds just the parts that it needs. */
export async function loadAssets(
  program: Pick<Program, "assets" | "parts">,
  read: (path: string) => Uint8Array | Promise<Uint8Array>,
  onProgress?: (done: number, total: number) => void | Promise<void>,
): Promise<LoadedAssets> {
  const parts = new Map<PartName, unknown>();
  const loadPart: PartLoader = async <Name extends PartName>(name: Name) => {
    const load: () => Promise<unknown> = PARTS[name];
    if (!parts.has(name)) parts.set(name, await load());
    return parts.get(name) as Part<Name>;
  };
  for (const name of program.parts) await loadPart(name);

  const files: AssetFile[] = [];
  const problems: AssetProblem[] = [];
  for (const { path, families } of program.assets) {
    try {
      const bytes = await read(path);
      const decoded = new Map<AssetFamily, unknown>();
      for (const decoder of DECODERS) {
        const wanted = families.length > 0 ? families.includes(decoder.family) : decoder.recognises(bytes);
        if (wanted) decoded.set(decoder.family, await decoder.decode(bytes, loadPart, program.parts));
      }
      files.push({ path, bytes, decoded });
    } catch (error) {
      problems.push({ path, message: error instanceof Error ? error.message : String(error) });
    }
    await onProgress?.(files.length + problems.length, program.assets.length);
  }
  return { assets: new Assets(files, parts), problems };
}
