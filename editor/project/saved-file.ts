import { Observable } from "../document/observable.ts";
import { nameOf, taggedPath, trashPath } from "./api.ts";
import type { Drafts } from "./drafts.ts";
import type { FileFormat } from "./file-formats.ts";
import { type FileContents, hasStatus, messageOf, NOT_FOUND, type Server, STALE } from "./server.ts";

/** A version of the file that was on disk. */
interface Loaded<Content> extends FileContents {
  readonly content: Content;
}

/** Why the file and the editor cannot be brought into step by themselves. */
export type Trouble<Content = unknown> =
  /** Tried again until it works. */
  | { readonly kind: "failed"; readonly reason: string }
  | { readonly kind: "conflict"; readonly theirs: Loaded<Content> }
  | { readonly kind: "broken"; readonly problems: readonly string[] }
  | { readonly kind: "deleted" };

export interface FileHost {
  readonly server: Pick<Server, "volume" | "read" | "write" | "writeNew">;
  readonly drafts: Drafts;
  notify(text: string): void;
}

const SAVE_DELAY_MS = 250;
const RETRY_MS = 1500;

/** A file that saves itself and follows the disk. It writes only over the version that it last saw. */
export class SavedFile<Content> extends Observable {
  readonly path: string;
  /** Undefined until the file or a draft of it has been read. */
  content: Content | undefined;
  trouble: Trouble<Content> | undefined;
  /** False if the browser had no room for the unsaved edits. */
  isKept = true;

  readonly #format: FileFormat<Content>;
  readonly #host: FileHost;
  /** The version on disk that `content` grew from, and what it held. */
  #base: { readonly version: string; readonly content: Content | undefined } | undefined;
  /** As last read, so that undoing every edit gives back the very same bytes. */
  #loaded: Loaded<Content> | undefined;
  /** A save needs the text several times: for the draft, and for the disk. */
  #written: { readonly content: Content; readonly text: string } | undefined;
  #queue: Promise<void> = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(path: string, format: FileFormat<Content>, host: FileHost) {
    super();
    this.path = path;
    this.#format = format;
    this.#host = host;
    const draft = this.isReadOnly ? undefined : host.drafts.adopt(path);
    const result = draft && format.read(new TextEncoder().encode(draft.text), path);
    if (draft && result && "content" in result) {
      this.content = result.content;
      this.#base = { version: draft.base, content: undefined };
    }
  }

  get isReadOnly(): boolean {
    return this.#host.server.volume === "examples";
  }

  get hasEdits(): boolean {
    return this.content !== this.#base?.content;
  }

  get text(): string {
    const content = this.content!;
    if (this.#written?.content !== content) this.#written = { content, text: this.#format.write(content) };
    return this.#written.text;
  }

  edit(content: Content): void {
    if (content === this.content) return;
    this.content = content;
    this.#later(SAVE_DELAY_MS);
    this.changed();
  }

  /** Takes in what changed on disk, and saves what changed here. Never rejects: see `trouble` afterwards. */
  sync(): Promise<void> {
    return this.#attempt(async () => {
      clearTimeout(this.#timer);
      this.keepDraft();
      return (await this.#read()) ?? (await this.#save());
    });
  }

  /** Puts unsaved edits in the browser's storage, at once. */
  keepDraft(): void {
    if (this.isReadOnly) return;
    const { drafts } = this.#host;
    if (!this.hasEdits) drafts.drop(this.path);
    this.isKept =
      !this.hasEdits ||
      drafts.keep(this.path, { text: this.text, base: this.#base!.version, time: Date.now() });
  }

  /** Ends a conflict. The version that is not chosen is first saved beside the file. */
  resolve(choice: "mine" | "theirs"): Promise<void> {
    return this.#attempt(async () => {
      if (this.trouble?.kind !== "conflict") return this.trouble;
      const { theirs } = this.trouble;
      const copy = await (choice === "mine" ? this.#writeBeside("theirs", theirs.bytes) : this.saveCopy());
      this.#host.notify(`The other version is kept as ${nameOf(copy)}.`);
      if (choice === "mine") this.#base = theirs;
      else this.#adopt(theirs);
      return this.#save();
    });
  }

  /** Writes a deleted file again. */
  restore(): Promise<void> {
    return this.#attempt(() => this.#write(undefined));
  }

  /** Writes what the editor has to a new file beside this one, and returns its path. */
  saveCopy(): Promise<string> {
    return this.#writeBeside("mine", this.text);
  }

  #writeBeside(tag: string, body: string | FileContents["bytes"]): Promise<string> {
    return this.#host.server.writeNew(
      (count) => taggedPath(this.path, count === 1 ? tag : `${tag}-${count}`),
      body,
    );
  }

  #later(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.sync(), delay);
  }

  #attempt(work: () => Promise<Trouble<Content> | undefined>): Promise<void> {
    return (this.#queue = this.#queue.then(async () => {
      try {
        this.trouble = await work();
      } catch (error) {
        this.trouble = { kind: "failed", reason: messageOf(error) };
        this.#later(RETRY_MS);
      }
      this.keepDraft();
      this.changed();
    }));
  }

  async #read(): Promise<Trouble<Content> | undefined> {
    let disk: FileContents;
    try {
      disk = await this.#host.server.read(this.path);
    } catch (error) {
      if (hasStatus(error, NOT_FOUND)) return { kind: "deleted" };
      throw error;
    }
    if (disk.version === this.#base?.version) return undefined;
    const result = this.#format.read(disk.bytes, nameOf(this.path));
    if ("problems" in result) return { kind: "broken", problems: result.problems };
    const theirs = { ...disk, content: result.content };
    if (this.hasEdits && this.#format.write(theirs.content) !== this.text)
      return { kind: "conflict", theirs };
    this.#adopt(theirs);
    return undefined;
  }

  #adopt(loaded: Loaded<Content>): void {
    this.#base = this.#loaded = loaded;
    this.content = loaded.content;
    // At once, or an edit of the old content could come in between and be taken for one of the new.
    this.changed();
  }

  async #save(): Promise<Trouble<Content> | undefined> {
    if (!this.hasEdits || this.isReadOnly) return undefined;
    const [base, loaded] = [this.#base!, this.#loaded];
    if (base === loaded && this.#format.dropsComments(loaded.bytes)) {
      const copy = await this.#host.server.writeNew((count) => trashPath(this.path, count), loaded.bytes);
      this.#base = { ...base };
      this.#host.notify(`Saving drops the file's comments. The version with them is kept as ${copy}.`);
    }
    return this.#write(base.version);
  }

  async #write(over: string | undefined): Promise<Trouble<Content> | undefined> {
    const { content } = this;
    const body = this.#loaded && content === this.#loaded.content ? this.#loaded.bytes : this.text;
    try {
      this.#base = { version: await this.#host.server.write(this.path, body, over), content };
      return undefined;
    } catch (error) {
      if (!hasStatus(error, STALE)) throw error;
      this.#later(SAVE_DELAY_MS);
      return this.#read();
    }
  }
}
