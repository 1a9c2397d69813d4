import type { Links, PartLoader } from "../../../assets/assets.ts";
import { CONFLICT, conflictLine } from "../../../assets/conflict.ts";
import { JsonError, parseJson } from "../../../assets/parse-json.ts";
import { cleanPath } from "../../../assets/path.ts";
import { TEXT_DECODER } from "../../../assets/text-decoder.ts";
import { Fault } from "../../../core/fault.ts";
import { Element, inside } from "./element.ts";

/** One of the files that make up a map. It names the others by paths from its own folder. */
export class TiledFile {
  readonly root: Element;
  readonly #path: string;
  readonly #links: Links;
  readonly #loadPart: PartLoader;

  private constructor(root: Element, path: string, links: Links, loadPart: PartLoader) {
    this.root = root;
    this.#path = path;
    this.#links = links;
    this.#loadPart = loadPart;
  }

  /** Reads JSON, or Tiled's XML. */
  static async read(bytes: Uint8Array, path: string, links: Links, loadPart: PartLoader): Promise<TiledFile> {
    const text = await TEXT_DECODER.decode(bytes, loadPart, []);
    const conflict = conflictLine(text);
    if (conflict) throw new Fault(`line ${conflict}: ${CONFLICT}`);
    const json = /^\s*</.test(text) ? (await loadPart("tiledXml")).fromXml(text.trimStart()) : parse(text);
    return new TiledFile(new Element(json), path, links, loadPart);
  }

  /** Reads a tileset or a template that this file names. */
  async open(name: string): Promise<TiledFile> {
    const path = this.resolve(name);
    const bytes = await this.#links.read(path);
    return inside(JSON.stringify(path), () => TiledFile.read(bytes, path, this.#links, this.#loadPart));
  }

  /** Has an image that this file names loaded with the game, and returns its path. */
  image(name: string): string {
    const path = this.resolve(name);
    this.#links.include(path, "image");
    return path;
  }

  resolve(name: string): string {
    const isAbsolute = /^([/\\]|[a-z]*:)/i.test(name);
    const path = isAbsolute ? undefined : cleanPath(`${this.#path}/../${name}`);
    if (path !== undefined) return path;
    throw new Fault(
      `it uses ${JSON.stringify(name)}, which is outside the graph's folder. Copy that in, and choose the copy in Tiled`,
    );
  }
}

function parse(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    throw new Fault(error.line === undefined ? error.message : `line ${error.line}: ${error.message}`);
  }
}
