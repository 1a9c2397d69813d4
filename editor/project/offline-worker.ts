// A service worker that keeps the editor's own files, so that a reload works while the server is gone.
// It always asks the server first, and never touches a project's files.

interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The build fills this in. */
declare const EDITOR_FILES: readonly string[];
declare function skipWaiting(): Promise<void>;

const CACHE = "tickwire-editor";
const listen = addEventListener as unknown as (type: string, listener: (event: WorkerEvent) => void) => void;

async function keepFiles(): Promise<void> {
  await caches.delete(CACHE);
  await (await caches.open(CACHE)).addAll([...EDITOR_FILES]);
  await skipWaiting();
}

listen("install", (event) => event.waitUntil(keepFiles()));
listen("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin !== location.origin || !EDITOR_FILES.includes(pathname)) return;
  event.respondWith(
    fetch(event.request).catch(async () => (await caches.match(pathname)) ?? Response.error()),
  );
});

export {};
