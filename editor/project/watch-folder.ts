import type { Server } from "./server.ts";

const RECONNECT_MS = 1500;

/** Calls back when files under a folder may have changed, and when the server goes or comes back. */
export function watchFolder(server: Server, path: string, onChange: () => void): void {
  let events: EventSource | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const connect = (): void => {
    events?.close();
    clearTimeout(timer);
    // A browser allows six connections to a server, so tabs that held theirs while hidden would starve the rest.
    if (document.hidden) return;
    events = new EventSource(server.address("changes", { path }));
    events.onmessage = onChange;
    events.onerror = () => {
      events?.close();
      timer = setTimeout(connect, RECONNECT_MS);
      onChange();
    };
  };
  document.addEventListener("visibilitychange", connect);
  connect();
}
