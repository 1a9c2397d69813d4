import type { PartName } from "../assets/parts.ts";
import type { NodeRef } from "./fault.ts";

export interface WindowSettings {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  /** Red, green and blue, 0 to 255. */
  readonly background: readonly [number, number, number];
  readonly tickRate: number;
  readonly antialias: boolean;
  /** How the window fills the page: kept in aspect, in whole multiples, or resized with it. */
  readonly scaling: "fit" | "pixels" | "resize";
  /** The path of an image, or empty. */
  readonly icon: string;
}

/** What a node expects an asset file to hold. Text covers JSON and shaders too. */
export type AssetFamily = "image" | "sound" | "music" | "font" | "text" | "map";

export interface AssetUse {
  /** The file's own spelling, relative to the graph's folder, with forward slashes. */
  readonly path: string;
  /** Empty for a file that only a computed path can name. */
  readonly families: readonly AssetFamily[];
}

/** Which node each stretch of the source came from. */
export interface SourceMap {
  readonly nodes: readonly NodeRef[];
  /** Triples of start offset, end offset and index into `nodes`. A span comes before those inside it. */
  readonly spans: readonly number[];
  /** For each node in a loop's body, that loop. Both are indices into `nodes`. */
  readonly loops: Readonly<Record<number, number>>;
}

/** A compiled graph. Plain data, so it can be posted to a frame or written into a page. */
export interface Program {
  /** The graph file's name, for messages. */
  readonly file: string;
  /** One function, `program(game, runtime)`, that registers the graph's events with a game. */
  readonly source: string;
  /** The text of a function that runs the modules of custom nodes, if the source uses any. */
  readonly modules?: string | undefined;
  /**
   * In a debug build, the text of a function that makes the classes of its variables, fields and outputs.
   * Rewinding runs many games. With classes for each, the engine would meet too many shapes to stay fast.
   */
  readonly records?: string | undefined;
  readonly map: SourceMap;
  /** The exports of runtime/api.ts that the source uses. */
  readonly imports: readonly string[];
  readonly window: WindowSettings;
  readonly loopLimit: number;
  readonly assets: readonly AssetUse[];
  /** Lazily loaded parts that nodes asked for. Assets add the decoders of their own formats. */
  readonly parts: readonly PartName[];
  /** What the graph needs of its host, such as "network" or "shader", with the nodes that need it. */
  readonly capabilities: Readonly<Record<string, readonly NodeRef[]>>;
}
