import { type FileEntry, MAX_FILE_BYTES, type Volume } from "./api.ts";

/** Why the server did not do something, as a sentence. */
export class ServerError extends Error {
  /** The HTTP status, or 0 if there was no answer. */
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export const NOT_FOUND = 404;
/** The file is not as the writer last saw it. */
export const STALE = 412;

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ServerError && error.status === status;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export interface FileContents {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly version: string;
}

export type Body = Blob | string | Uint8Array<ArrayBuffer>;
type Query = Readonly<Record<string, string>>;

/** The editor's side of the file server. */
export class Server {
  readonly volume: Volume;
  /** The folder on disk that this page belongs to. Empty for whichever is served. */
  readonly folder: string;
  readonly #origin: string;

  constructor(origin: string, folder = "", volume: Volume = "projects") {
    this.#origin = origin;
    this.folder = folder;
    this.volume = volume;
  }

  address(route: string, query: Query = {}): string {
    const all = new URLSearchParams({ volume: this.volume, ...query });
    if (this.folder !== "") all.set("folder", this.folder);
    return `${this.#origin}/api/${route}?${all.toString()}`;
  }

  async request(route: string, query: Query = {}, init: RequestInit = {}): Promise<Response> {
    if (init.body instanceof Blob && init.body.size > MAX_FILE_BYTES) {
      throw new ServerError(413, `The file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB.`);
    }
    const response = await fetch(this.address(route, query), init).catch(() => {
      throw new ServerError(0, "The editor's server is not running.");
    });
    if (!response.ok) throw new ServerError(response.status, await response.text());
    return response;
  }

  async get<Answer>(route: string, query: Query = {}): Promise<Answer> {
    return (await (await this.request(route, query)).json()) as Answer;
  }

  async post<Answer>(route: string, query: Query, body?: Body): Promise<Answer> {
    return (await (await this.request(route, query, { method: "POST", body })).json()) as Answer;
  }

  list(path: string): Promise<FileEntry[]> {
    return this.get("files", { path });
  }

  async read(path: string): Promise<FileContents> {
    const response = await this.request("file", { path });
    return {
      bytes: new Uint8Array(await response.arrayBuffer()),
      version: response.headers.get("ETag") ?? "",
    };
  }

  /** Writes over the given version of a file, or else only a new file. Returns the new version. */
  async write(path: string, body: Body, over?: string): Promise<string> {
    const headers: Query = over === undefined ? {} : { "If-Match": over };
    return (await (await this.request("file", { path }, { method: "PUT", body, headers })).json()) as string;
  }

  /** Writes a new file under the first of `nameFor(1)`, `nameFor(2)`... that is free, and returns that. */
  async writeNew(nameFor: (count: number) => string, body: Body): Promise<string> {
    for (let count = 1; ; count++) {
      try {
        await this.write(nameFor(count), body);
        return nameFor(count);
      } catch (error) {
        if (!hasStatus(error, STALE)) throw error;
      }
    }
  }

  move(path: string, to: string): Promise<void> {
    return this.post("move", { path, to });
  }
}
