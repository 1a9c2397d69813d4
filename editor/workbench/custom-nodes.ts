import { libraryWith } from "../../nodes/custom/library.ts";
import { LIBRARY } from "../../nodes/library/index.ts";
import { Observable } from "../document/observable.ts";
import type { EditorStore } from "../document/store.ts";
import { Frame } from "../preview/frame.ts";
import type { ProjectFiles } from "../project/project-files.ts";
import { messageOf, type Server } from "../project/server.ts";
import type { Preference } from "../theme/preference.ts";

const CODE_FILE = /(\.[cm]?[jt]s|(?<!\.graph|\.replay|\.input)\.json)$/i;
const LOADING_SECONDS = 20;

/** Runs modules in a frame of their own, never in this page, and gives what they declare. */
function declareInSandbox(code: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const finish = (answer: string | Error): void => {
      clearTimeout(timer);
      frame.close();
      if (answer instanceof Error) reject(answer);
      else resolve(answer);
    };
    const frame = new Frame("Custom nodes", (message) => {
      if (message.type === "declared") finish(String(message.declarations));
      else if (message.type === "refused") finish(new Error(message.message));
    });
    const late = new Error(`the modules were still loading after ${LOADING_SECONDS} seconds`);
    const timer = setTimeout(() => finish(late), LOADING_SECONDS * 1000);
    // Not in the body, which is replaced as the editor opens.
    document.head.append(frame.element);
    frame.send({ type: "declare", code });
  });
}

/** Keeps the store's library in step with the graph's modules, once the user trusts them. */
export class CustomNodes extends Observable {
  /** Why the modules did not load. The nodes that they last gave stay meanwhile. */
  problem: string | undefined;
  /** What they declared, for the server, which does not run them. */
  declarations = "";

  readonly #store: EditorStore;
  readonly #files: ProjectFiles;
  readonly #server: Server;
  /** The modules that the user has agreed to run. */
  readonly #trusted: Preference<readonly string[]>;
  #stamp = "";
  #code = "";

  constructor(
    store: EditorStore,
    files: ProjectFiles,
    server: Server,
    trusted: Preference<readonly string[]>,
  ) {
    super();
    this.#store = store;
    this.#files = files;
    this.#server = server;
    this.#trusted = trusted;
    for (const part of [store, files]) part.subscribe(() => this.#follow());
    this.#follow();
  }

  /** The modules that wait for the user's word. With any, none runs. */
  get untrusted(): string[] {
    return this.#store.document.modules.filter((path) => !this.#trusted.get().includes(path));
  }

  get isTrusted(): boolean {
    return this.#store.document.modules.length > 0 && this.untrusted.length === 0;
  }

  setTrusted(isTrusted: boolean): void {
    this.#trusted.set(isTrusted ? this.#store.document.modules : []);
    this.#follow();
    this.changed();
  }

  #follow(): void {
    const { modules } = this.#store.document;
    const stamp = this.isTrusted
      ? JSON.stringify([modules, this.#files.entries.filter(({ path }) => CODE_FILE.test(path))])
      : "";
    if (stamp === this.#stamp) return;
    this.#stamp = stamp;
    if (stamp !== "") return void this.#load(modules, stamp);
    this.problem = undefined;
    this.declarations = this.#code = "";
    this.#store.setLibrary(LIBRARY);
  }

  async #load(modules: readonly string[], stamp: string): Promise<void> {
    try {
      const query = { path: this.#files.folder, modules: modules.join("\n") };
      const code = await this.#server.get<string>("modules", query);
      const declarations = code === this.#code ? this.declarations : await declareInSandbox(code);
      if (stamp !== this.#stamp) return;
      if (code !== this.#code) this.#store.setLibrary(libraryWith(code, declarations));
      this.#code = code;
      this.declarations = declarations;
      this.problem = undefined;
    } catch (error) {
      if (stamp === this.#stamp) this.problem = messageOf(error);
    }
    this.changed();
  }
}
