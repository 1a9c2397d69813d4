// Copied nodes say which project they are from, so that pasting them into another can fetch their files.
import { isJsonObject, type JsonObject } from "../../nodes/graph/json.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import type { AssetUse } from "../../runtime/core/program.ts";
import { followAsset } from "../document/asset-uses.ts";
import { isGraphFile } from "./api.ts";
import { ProjectFiles } from "./project-files.ts";
import { Server } from "./server.ts";

/** The keys to add to the clipboard's text. */
export function originOf({ volume }: Server, graphPath: string): JsonObject {
  return { copiedFrom: { volume, path: graphPath } };
}

/** Copies in the files that pasted text names and that the project lacks. Returns their paths. Nothing is replaced. */
export async function bringAssets(text: string, server: Server, files: ProjectFiles): Promise<string[]> {
  const { document: clip } = readGraph(text);
  const origin = clip?.extra["copiedFrom"];
  if (!clip || !isJsonObject(origin) || typeof origin["path"] !== "string") return [];
  const volume = origin["volume"] === "examples" ? "examples" : "projects";
  const source = new ProjectFiles(new Server(location.origin, server.folder, volume), origin["path"]);
  if (volume === server.volume && source.folder === files.folder) return [];
  await source.refresh();

  const isWanted = (path: string): boolean => !files.entry(path) && !isGraphFile(path);
  const { paths } = source;
  const named = paths.filter((path) => isWanted(path) && followAsset(paths, path, "")(clip) !== clip);
  const maps = named
    .filter((path) => /\.tm[jx]$/i.test(path))
    .map((path): AssetUse => ({ path, families: ["map"] }));
  const wanted = [...new Set([...named, ...(await source.linkedFrom(maps)).filter(isWanted)])];
  for (const path of wanted) await server.write(files.served(path), await source.read(path));
  await files.refresh();
  return wanted;
}
