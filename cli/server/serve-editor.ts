import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { editorAddress, isGraphFile } from "../../editor/project/api.ts";
import { Refused } from "../failure.ts";
import { PACKAGE_ROOT } from "../package-root.ts";
import { print, tell } from "../terminal.ts";
import { isTest } from "./projects.ts";
import { asRefusal, Refusal } from "./refusal.ts";
import { startServer } from "./server.ts";

/** The folder to serve for a path, and the graph to open at once: the one named, or a project folder's only one. */
function targetOf(path: string): { folder: string; file: string | undefined } {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return { folder: dirname(path), file: basename(path) };
  if (!stats) throw new Refusal(404, "There is no such file or folder.");
  const graphs = readdirSync(path).filter((name) => isGraphFile(name) && !isTest(name));
  return { folder: path, file: graphs.length === 1 ? graphs[0] : undefined };
}

export interface ServeOptions {
  readonly port?: number;
  readonly open: boolean;
  /** Makes the folder if there is none. */
  readonly mayCreate: boolean;
}

/** Serves the editor until the process is stopped. */
export async function serveEditor(path: string, options: ServeOptions): Promise<void> {
  let address: string;
  try {
    if (options.mayCreate && !/\.json$/i.test(path) && !existsSync(path)) mkdirSync(path);
    const { folder, file } = targetOf(resolve(path));
    const { origin } = await startServer({
      projects: folder,
      examples: join(PACKAGE_ROOT, "graphs"),
      pages: join(PACKAGE_ROOT, "dist", "editor"),
      port: options.port,
    });
    address = `${origin}${file === undefined ? "/" : editorAddress(file)}`;
  } catch (error) {
    throw new Refused(`${path}: error: it cannot be edited. ${asRefusal(error).message}`);
  }
  print(`The editor is at ${address}`);
  tell("Press Ctrl+C to stop it.");
  if (!options.open) return;
  const { default: open } = await import("open");
  await open(address).catch(() => tell("No browser could be started. Open that address in one."));
}
