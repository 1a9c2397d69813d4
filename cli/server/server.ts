import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { EDITOR_POLICY, FILE_POLICY, previewPolicy, requireLoopbackHost, requireOwnOrigin } from "./guard.ts";
import { asRefusal, errorCode, Refusal } from "./refusal.ts";
import { ONLY_READING, ROUTES, send } from "./routes.ts";
import { ServedFolder } from "./served-folder.ts";

/** Browsers keep unsaved edits by port, so the editor comes back to the same one when it can. */
export const USUAL_PORT = 8425;
const PORTS_TO_TRY = 20;

export interface ServerOptions {
  /** The user's folder: the only one that is written. */
  readonly projects: string;
  readonly examples: string;
  /** The built editor. */
  readonly pages: string;
  /** Zero for any. If undefined, the first free one from the usual. */
  readonly port: number | undefined;
}

export interface RunningServer {
  readonly origin: string;
  close(): Promise<void>;
}

type Folders = Readonly<Record<"projects" | "examples" | "pages", ServedFolder>>;

async function answer(folders: Folders, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("Cache-Control", "no-store");
  response.setHeader("Content-Security-Policy", FILE_POLICY);
  const origin = requireLoopbackHost(request);
  const { pathname, searchParams: query } = new URL(request.url ?? "/", origin);

  if (!pathname.startsWith("/api/")) {
    if (request.method !== "GET" && !ONLY_READING.includes(pathname))
      throw new Refusal(405, "The editor's own files can only be read.");
    const page = pathname === "/" ? "index.html" : pathname.slice(1);
    response.setHeader(
      "Content-Security-Policy",
      page === "preview.html" ? previewPolicy(origin, query.has("network")) : EDITOR_POLICY,
    );
    return send(response, page, folders.pages.read(page));
  }

  requireOwnOrigin(request, origin);
  response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
  const route = ROUTES.get(`${request.method} ${pathname.slice("/api/".length)}`);
  if (!route) throw new Refusal(404, "The server has no such route.");
  const { projects, examples } = folders;
  if ((query.get("folder") ?? projects.root) !== projects.root) {
    throw new Refusal(409, `The server now serves another folder, ${projects.root}.`);
  }
  const volume = query.get("volume") === "examples" ? examples : projects;
  if (volume === examples && request.method !== "GET")
    throw new Refusal(403, "Examples cannot be changed. Save a copy first.");
  const parameter = (name: string): string => {
    const value = query.get(name);
    if (value === null) throw new Refusal(400, `The request lacks "${name}".`);
    return value;
  };
  return route({ request, response, projects, examples, volume, parameter });
}

async function listen(server: Server, wanted: number | undefined): Promise<void> {
  for (let port = wanted ?? USUAL_PORT; ; port++) {
    try {
      await once(server.listen(port, "127.0.0.1"), "listening");
      return;
    } catch (error) {
      if (errorCode(error) !== "EADDRINUSE") throw error;
      if (wanted !== undefined || port >= USUAL_PORT + PORTS_TO_TRY) {
        throw new Refusal(503, `Port ${port} is in use. Choose another with --port.`);
      }
    }
  }
}

/** Serves the editor and one folder's files, on loopback only. */
export async function startServer({
  projects,
  examples,
  pages,
  port,
}: ServerOptions): Promise<RunningServer> {
  const folders = {
    projects: new ServedFolder(projects),
    examples: new ServedFolder(examples),
    pages: new ServedFolder(pages),
  };
  const server = createServer((request, response) => {
    answer(folders, request, response).catch((error: unknown) => {
      const { status, message } = asRefusal(error);
      if (response.headersSent) response.destroy();
      else response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(message);
    });
  });
  await listen(server, port);
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
