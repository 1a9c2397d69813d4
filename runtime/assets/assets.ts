import { Fault } from "../core/fault.ts";
import type { AssetFamily } from "../core/program.ts";
import type { Part, PartName } from "./parts.ts";
import { PathIndex } from "./path.ts";

export interface AssetFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** What the file was decoded to, for each family that it can serve. */
  readonly decoded: ReadonlyMap<AssetFamily, unknown>;
}

/**
 * A game's files and parts, all loaded and decoded before frame 0. Read-only, so games can share one:
 * copy what a node may change.
 */
export class Assets {
  readonly files: ReadonlyMap<string, AssetFile>;
  readonly parts: ReadonlyMap<PartName, unknown>;
  readonly #index: PathIndex;

  constructor(files: readonly AssetFile[], parts: ReadonlyMap<PartName, unknown>) {
    this.files = new Map(files.map((file) => [file.path, file]));
    this.parts = parts;
    this.#index = new PathIndex(this.files.keys());
  }

  file(path: string): AssetFile {
    const file = this.files.get(path) ?? this.files.get(this.#index.find(path) ?? "");
    if (file) return file;
    throw new Fault(
      `the game has no file ${JSON.stringify(path)}. For a path that the graph computes, list it under "assets"`,
    );
  }

  /** What `decoder` made of a file. */
  get<Decoded>(decoder: Pick<Decoder<Decoded>, "family" | "decode">, path: string): Decoded {
    const decoded = this.file(path).decoded.get(decoder.family);
    if (decoded === undefined) throw new Fault(`${JSON.stringify(path)} is no ${decoder.family} file`);
    return decoded as Decoded;
  }

  /** A part that a node's declaration asked for. */
  part<Name extends PartName>(name: Name): Part<Name> {
    if (!this.parts.has(name)) throw new Error(`Expected the part ${String(name)} to be loaded`);
    return this.parts.get(name) as Part<Name>;
  }
}

export type PartLoader = <Name extends PartName>(name: Name) => Promise<Part<Name>>;

/** How a file that names other files gets at them. */
export interface Links {
  /** Of the file that is being decoded. */
  readonly path: string;
  /** Makes another file one of the game's. */
  include(path: string, family: AssetFamily): void;
  /** Includes a text file, and reads it now. */
  read(path: string): Promise<Uint8Array>;
}

/** Turns the bytes of one family of files into what the simulation uses. */
export interface Decoder<Decoded> {
  readonly family: AssetFamily;
  /** Whether bytes look like this family. Asked of files that no node names. */
  recognises(bytes: Uint8Array): boolean;
  /**
   * Throws a `Fault` that says what the file is instead, or that it is damaged.
   * @param asked The parts that the graph's nodes asked for.
   */
  decode(
    bytes: Uint8Array,
    loadPart: PartLoader,
    asked: readonly PartName[],
    links?: Links,
  ): Decoded | Promise<Decoded>;
}
