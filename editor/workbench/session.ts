import type { Analysis } from "../../nodes/compiler/analysis.ts";
import { compile } from "../../nodes/compiler/compile.ts";
import { isError } from "../../nodes/graph/diagnostic.ts";
import type { GraphDocument } from "../../nodes/graph/document.ts";
import { LIBRARY } from "../../nodes/library/index.ts";
import { withLinkedFiles } from "../../runtime/assets/load.ts";
import type { Program } from "../../runtime/core/program.ts";
import { GraphCanvas } from "../canvas/canvas.ts";
import { CommandList } from "../commands/command-list.ts";
import { GAME_SHORTCUTS } from "../commands/run-commands.ts";
import { Debugging } from "../debug/debugging.ts";
import type { Definition } from "../document/definitions.ts";
import { Observable } from "../document/observable.ts";
import { EditorStore } from "../document/store.ts";
import { Preview } from "../preview/preview.ts";
import type { Bundle } from "../preview/protocol.ts";
import { isGraphFile, nameOf } from "../project/api.ts";
import type { Drafts } from "../project/drafts.ts";
import { TEXT_FORMAT } from "../project/file-formats.ts";
import type { ProjectFiles } from "../project/project-files.ts";
import { SavedFile } from "../project/saved-file.ts";
import { messageOf, type Server } from "../project/server.ts";
import { preference } from "../theme/preference.ts";
import { toast } from "../ui/toast.ts";
import { CustomNodes } from "./custom-nodes.ts";
import { Layout } from "./layout.ts";
import { NO_TABS, Tabs } from "./tabs.ts";

/** Text to look for, or the thing whose uses are wanted. */
export type Search = string | Definition | { readonly kind: "asset"; readonly name: string };

export interface OpenProject {
  readonly server: Server;
  readonly drafts: Drafts;
  /** It has been read. */
  readonly file: SavedFile<GraphDocument>;
  readonly files: ProjectFiles;
}

/** All that the editor holds while one graph file is open. It announces every change of any part of it. */
export class Session extends Observable {
  readonly server: Server;
  readonly file: SavedFile<GraphDocument>;
  readonly files: ProjectFiles;
  readonly store: EditorStore;
  readonly customNodes: CustomNodes;
  readonly tabs: Tabs;
  readonly preview: Preview;
  readonly debugging: Debugging;
  readonly layout = new Layout();
  readonly canvas = new GraphCanvas();
  readonly commands = new CommandList();
  /** The text files that have been opened, by path. */
  readonly texts = new Map<string, SavedFile<string>>();
  search: Search = "";

  readonly #drafts: Drafts;
  readonly #programs = new WeakMap<Analysis, Program>();

  constructor({ server, drafts, file, files }: OpenProject) {
    super();
    this.server = server;
    this.file = file;
    this.files = files;
    this.#drafts = drafts;
    const place = JSON.stringify([server.folder, server.volume, file.path]);
    const store = (this.store = new EditorStore(file.content!, LIBRARY, files.paths));
    this.customNodes = new CustomNodes(
      store,
      files,
      server,
      preference<readonly string[]>(`trusted ${place}`, []),
    );
    this.tabs = new Tabs(store, preference(`tabs ${place}`, NO_TABS));
    this.preview = new Preview({
      savedData: preference(`saved-data ${place}`, ""),
      shortcuts: GAME_SHORTCUTS,
      onShortcut: (shortcut) => {
        const command = this.commands.withShortcut((each) => each === shortcut);
        if (command) this.commands.run(command.id);
      },
      onFailure: (node) => {
        this.layout.show("bottom", "console");
        if (node) store.reveal(node.graph, node.id);
      },
      onNews: (news) => this.debugging.hear(news),
    });
    this.canvas.store = store;
    this.canvas.assetUrl = files.urlOf;

    store.subscribe((event) => {
      if (event.type === "notice") toast(event.text);
      file.edit(store.document);
      this.changed();
    });
    file.subscribe(() => {
      if (file.content !== store.document) store.apply("Reload from disk", () => file.content!);
    });
    files.subscribe(() => {
      const { paths } = files;
      if (paths.join("\0") !== store.files.join("\0")) store.setFiles(paths);
    });
    this.debugging = new Debugging(this, () => this.changed());
    for (const part of [file, files, this.customNodes, this.tabs, this.layout, this.preview])
      part.subscribe(() => this.changed());

    // Unsaved edits of a shader come back with the graph, rather than wait unseen until it is next opened.
    const home = files.served("");
    for (const path of file.isReadOnly ? [] : drafts.orphaned()) {
      if (path.startsWith(home) && !isGraphFile(path)) this.attempt(this.openText(path.slice(home.length)));
    }
  }

  get openFiles(): SavedFile<unknown>[] {
    return [this.file, ...this.texts.values()];
  }

  /** Undefined while the graph has errors. */
  get program(): Program | undefined {
    const { analysis } = this.store;
    if (analysis.diagnostics.some(isError)) return undefined;
    if (!this.#programs.has(analysis))
      this.#programs.set(analysis, compile(analysis, { file: nameOf(this.file.path) }));
    return this.#programs.get(analysis);
  }

  /** A file that is open for editing is as the editor has it, saved or not. */
  readonly readAsset = async (path: string): Promise<Uint8Array> => {
    const text = this.texts.get(path);
    return text?.hasEdits ? new TextEncoder().encode(text.text) : this.files.read(path);
  };

  /** A program with its assets. */
  async bundle(compiled: Program, read = this.readAsset): Promise<Bundle> {
    const program = await withLinkedFiles(compiled, read);
    const files = await Promise.all(
      program.assets.map(async ({ path }) => [path, await read(path)] as const),
    );
    return { program, files: new Map(files) };
  }

  /** Brings every open file into step with the disk. Says whether all is saved. */
  async sync(): Promise<boolean> {
    await Promise.all(this.openFiles.map((file) => file.sync()));
    return this.openFiles.every((file) => !file.trouble && !file.hasEdits);
  }

  async openText(path: string): Promise<void> {
    if (!this.texts.has(path)) {
      const text = new SavedFile(this.files.served(path), TEXT_FORMAT, {
        server: this.server,
        drafts: this.#drafts,
        notify: toast,
      });
      await text.sync();
      if (text.content === undefined) {
        throw new Error(
          text.trouble?.kind === "broken" ? text.trouble.problems.join(" ") : `${path} cannot be read.`,
        );
      }
      text.subscribe(() => this.changed());
      this.texts.set(path, this.texts.get(path) ?? text);
    }
    this.tabs.open({ kind: "text", name: path });
  }

  /** Closes a text file's tab. The file stays open until its edits are on disk. */
  async closeText(path: string): Promise<void> {
    this.tabs.close({ kind: "text", name: path });
    const text = this.texts.get(path);
    await text?.sync();
    const isShown = this.tabs.all.some((tab) => tab.kind === "text" && tab.name === path);
    if (!isShown && !text?.hasEdits) this.texts.delete(path);
    this.changed();
  }

  find(search: Search): void {
    this.search = search;
    this.layout.show("bottom", "find");
  }

  /** Does something that may fail, and tells the user if it does. */
  attempt(work: Promise<unknown>): void {
    work.catch((error: unknown) => toast(messageOf(error)));
  }
}
