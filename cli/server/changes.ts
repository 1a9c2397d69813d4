import type { ServerResponse } from "node:http";
import { relative, sep } from "node:path";
import { watch } from "chokidar";
import { isIgnored } from "./served-folder.ts";

/** A checkout touches many files at once. This long after the last, the page is told once. */
const SETTLE_MS = 80;
/** A graph may sit in a home folder, and the system has only so many watches. Its top is watched first. */
const MAX_WATCHED = 10_000;

/** Sends an event whenever anything under a folder changes, and one at the start, until the page goes away. */
export function streamChanges(folder: string, response: ServerResponse): void {
  response.writeHead(200, { "Content-Type": "text/event-stream" });
  response.write("retry: 1000\n\n");
  let timer: NodeJS.Timeout | undefined;
  const announce = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => response.write("data: changed\n\n"), SETTLE_MS);
  };
  const watched = new Set<string>();
  const isSkipped = (path: string): boolean => {
    if (relative(folder, path).split(sep).some(isIgnored)) return true;
    if (watched.size < MAX_WATCHED) watched.add(path);
    return !watched.has(path);
  };
  const watcher = watch(folder, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    followSymlinks: false,
    ignored: isSkipped,
  });
  watcher.on("all", announce).on("ready", announce);
  watcher.on("error", (error) => console.error(`Changes on disk may go unnoticed: ${String(error)}`));
  response.on("close", () => {
    clearTimeout(timer);
    void watcher.close();
  });
}
