import type { ServerResponse } from "node:http";
import { relative, sep } from "node:path";
import { watch } from "chokidar";
import { isIgnored } from "./served-folder.ts";

/** A checkout touches many files at once. This long after the last, the page is told once. */
const SETTLE_MS = 80;

/** Sends an event whenever anything under a folder changes, and one at the start, until the page goes away. */
export function streamChanges(folder: string, response: ServerResponse): void {
  response.writeHead(200, { "Content-Type": "text/event-stream" });
  response.write("retry: 1000\n\n");
  let timer: NodeJS.Timeout | undefined;
  const announce = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => response.write("data: changed\n\n"), SETTLE_MS);
  };
  const watcher = watch(folder, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    followSymlinks: false,
    ignored: (path) => relative(folder, path).split(sep).some(isIgnored),
  });
  watcher.on("all", announce).on("ready", announce);
  watcher.on("error", (error) => console.error(`Changes on disk may go unnoticed: ${String(error)}`));
  response.on("close", () => {
    clearTimeout(timer);
    void watcher.close();
  });
}
