import { loadAssets } from "../../runtime/assets/load.ts";
import type { AssetUse } from "../../runtime/core/program.ts";
import { followAsset } from "../document/asset-uses.ts";
import { Observable } from "../document/observable.ts";
import { type FileEntry, folderOf, isGraphFile, joinPath, nameOf, taggedPath, trashPath } from "./api.ts";
import { GRAPH_FORMAT } from "./file-formats.ts";
import { hasStatus, NOT_FOUND, type Server, STALE } from "./server.ts";

const ASSET_FOLDER = "assets";

/** The files in and under the folder of one graph file. Their paths here are from that folder, as in the graph. */
export class ProjectFiles extends Observable {
  entries: readonly FileEntry[] = [];
  readonly folder: string;
  readonly #graphFile: string;
  readonly #server: Server;

  constructor(server: Server, graphPath: string) {
    super();
    this.#server = server;
    this.folder = folderOf(graphPath);
    this.#graphFile = nameOf(graphPath);
  }

  get paths(): string[] {
    return this.entries.map(({ path }) => path);
  }

  /** The other graph files that share these assets. */
  get siblings(): FileEntry[] {
    return this.entries.filter(
      ({ path }) => isGraphFile(path) && !path.includes("/") && path !== this.#graphFile,
    );
  }

  entry(path: string): FileEntry | undefined {
    return this.entries.find((entry) => entry.path === path);
  }

  /** The path from the served folder. */
  served(path: string): string {
    return joinPath(this.folder, path);
  }

  /** It differs after each change to the file, so that pictures of it load again. */
  readonly urlOf = (path: string): string =>
    this.#server.address("file", { path: this.served(path), modified: `${this.entry(path)?.modified}` });

  async read(path: string): Promise<Uint8Array<ArrayBuffer>> {
    return (await this.#server.read(this.served(path))).bytes;
  }

  /** The files that tile maps among some assets name, such as their tilesets. */
  async linkedFrom(assets: readonly AssetUse[]): Promise<string[]> {
    const maps = assets.filter(({ families }) => families.includes("map"));
    if (maps.length === 0) return [];
    const { uses } = await loadAssets({ assets: maps, parts: ["tiled"] }, (path) => this.read(path));
    return uses.map(({ path }) => path).filter((path) => !maps.some((map) => map.path === path));
  }

  async refresh(): Promise<void> {
    const entries = await this.#server.list(this.folder);
    if (JSON.stringify(entries) === JSON.stringify(this.entries)) return;
    this.entries = entries;
    this.changed();
  }

  /** Copies a file into the assets folder, under another name if a different file has its own. Returns its path. */
  async import(name: string, file: Blob): Promise<string> {
    const wanted = `${ASSET_FOLDER}/${name.replace(/^\.+/, "").replace(/[/\\]/g, "-")}`;
    if (this.entry(wanted)?.size === file.size) {
      const [ours, theirs] = [await this.read(wanted), new Uint8Array(await file.arrayBuffer())];
      if (ours.every((byte, at) => byte === theirs[at])) return wanted;
    }
    return this.create(wanted, file);
  }

  /** Writes a new file at a path, or else at the nearest free one, and returns that. */
  async create(wanted: string, body: Blob | string): Promise<string> {
    const nameFor = (count: number): string =>
      this.served(count === 1 ? wanted : taggedPath(wanted, `${count}`));
    const path = await this.#server.writeNew(nameFor, body);
    await this.refresh();
    return path.slice(this.served("").length);
  }

  async move(from: string, to: string): Promise<void> {
    await this.#server.move(this.served(from), this.served(to));
  }

  /** Returns where in the trash it went. */
  async discard(path: string): Promise<string> {
    for (let count = 1; ; count++) {
      try {
        await this.move(path, trashPath(path, count));
        return trashPath(path, count);
      } catch (error) {
        if (!hasStatus(error, STALE)) throw error;
      }
    }
  }

  /** Changes an asset's path in the other graph files. A broken one is left alone. */
  async followInSiblings(from: string, to: string): Promise<void> {
    const follow = followAsset(this.paths, from, to);
    for (const path of this.siblings.map((sibling) => this.served(sibling.path))) {
      try {
        const { bytes, version } = await this.#server.read(path);
        const result = GRAPH_FORMAT.read(bytes, path);
        if ("problems" in result) continue;
        const followed = follow(result.content);
        if (followed === result.content) continue;
        if (GRAPH_FORMAT.dropsComments(bytes))
          await this.#server.writeNew((count) => trashPath(path, count), bytes);
        await this.#server.write(path, GRAPH_FORMAT.write(followed), version);
      } catch (error) {
        if (!hasStatus(error, NOT_FOUND)) throw error;
      }
    }
  }
}
