import type { Analysis } from "../../nodes/compiler/analysis.ts";
import { CompileCache } from "../../nodes/compiler/compile-cache.ts";
import { compile } from "../../nodes/compiler/compile.ts";
import { isError } from "../../nodes/graph/diagnostic.ts";
import { NETWORK } from "../../nodes/library/network/needs.ts";
import type { Program } from "../../runtime/core/program.ts";
import { hasNetworkConsent } from "../dialogs/network-consent.ts";
import type { Frame } from "../preview/frame.ts";
import { nameOf } from "../project/api.ts";
import { messageOf } from "../project/server.ts";
import type { Session } from "../workbench/session.ts";
import { type RestartReason, restartReason, type Version } from "./restart-reason.ts";

/** Why the game is not quite the graph on the canvas. */
export type Lag =
  | { readonly kind: "errors"; readonly count: number }
  | { readonly kind: "refused"; readonly problem: string }
  | ({ readonly kind: "restart" } & RestartReason);

const NEW_ADDRESS: Lag = {
  kind: "restart",
  text: "Connecting to a new address needs your consent.",
  canReplay: false,
};

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

/** The code comes first, so that a real edit never waits for the slow comparison. */
function sameProgram(a: Program, b: Program): boolean {
  return a.source === b.source && a.records === b.records && JSON.stringify(a) === JSON.stringify(b);
}

const needsOf = ({ assets, parts }: Analysis): string => JSON.stringify([assets, parts]);

/** Keeps one run of the game up with the graph and its files. Edits made while one is on its way go as one. */
export class LiveEdits {
  lag: Lag | undefined;
  /** What the game starts with. */
  readonly first: Promise<Version>;
  readonly #session: Session;
  readonly #onChange: () => void;
  /** The same bytes for as long as a file's content is the same. */
  readonly #files = new Map<string, { stamp: string; bytes: Uint8Array }>();
  readonly #cache = new CompileCache();
  #started: Version | undefined;
  #accepted: Version | undefined;
  /** What was last looked at, whatever came of it. */
  #seen: unknown;
  /** The version that `#files` were last read for. */
  #gathered: Version | undefined;
  #isBusy = false;
  #answer: ((problem: string | undefined) => void) | undefined;
  readonly #isOnline: boolean;

  constructor(session: Session, isOnline: boolean, onChange: () => void) {
    this.#session = session;
    this.#isOnline = isOnline;
    this.#onChange = onChange;
    this.first = this.#gather(session.store.analysis).then(
      (version) => (this.#started = this.#accepted = version),
    );
  }

  /** Call it after any change. It is cheap when there is nothing to do. */
  follow(frame: Frame): void {
    const { analysis } = this.#session.store;
    const isStale = [...this.#files].some(([path, { stamp }]) => stamp !== this.#stampOf(path));
    if (this.#isBusy || !this.#accepted || (analysis === this.#seen && !isStale)) return;
    if (isStale) this.#gathered = undefined;
    this.#isBusy = true;
    void this.#update(frame)
      .catch((error: unknown): Lag => ({ kind: "refused", problem: messageOf(error) }))
      .then((lag) => {
        this.lag = lag;
        this.#isBusy = false;
        this.#onChange();
      });
  }

  /** The game's answer to the last edit. */
  hear(problem: string | undefined): void {
    this.#answer?.(problem);
  }

  /** The game has started again, on the latest graph that it took. */
  noteRerun(): void {
    if (this.lag?.kind === "restart" && !this.lag.canReplay) return;
    this.#started = this.#accepted;
    if (this.lag?.kind === "restart") this.lag = undefined;
  }

  async #update(frame: Frame): Promise<Lag | undefined> {
    const { analysis } = this.#session.store;
    const count = analysis.diagnostics.filter(isError).length;
    const needsConsent = !hasNetworkConsent(this.#session);
    if (count > 0 || (needsConsent && this.#isOnline)) {
      this.#seen = analysis;
      // Files are looked at again with the next graph that can run.
      for (const [path, file] of this.#files)
        if (file.stamp !== this.#stampOf(path)) this.#files.delete(path);
      return count > 0 ? { kind: "errors", count } : NEW_ADDRESS;
    }

    // Without a wait, the edit leaves before the panels are drawn again.
    const version = this.#withSameFiles(analysis) ?? (await this.#gather(analysis));
    const { program, files: had } = this.#accepted!;
    const files = new Map([...version.files].filter(([path, bytes]) => had.get(path) !== bytes));
    if (files.size > 0 || !sameProgram(program, version.program)) {
      frame.send({ type: "order", order: { type: "edit", program: version.program, files } });
      const problem = await new Promise<string | undefined>((resolve) => (this.#answer = resolve));
      if (problem !== undefined) return { kind: "refused", problem };
    }
    this.#accepted = version;
    if (analysis.capabilities[NETWORK] && !this.#started!.analysis.capabilities[NETWORK]) return NEW_ADDRESS;
    const reason = restartReason(this.#started!, version);
    return reason && { kind: "restart", ...reason };
  }

  #compile(analysis: Analysis): Program {
    this.#seen = analysis;
    return compile(analysis, { file: nameOf(this.#session.file.path), debug: true, cache: this.#cache });
  }

  /** The version of a graph that needs just the files that were last read, if it does. */
  #withSameFiles(analysis: Analysis): Version | undefined {
    const last = this.#gathered;
    if (!last || needsOf(analysis) !== needsOf(last.analysis)) return undefined;
    return { ...last, analysis, program: { ...this.#compile(analysis), assets: last.program.assets } };
  }

  async #gather(analysis: Analysis): Promise<Version> {
    const known = new Map(this.#files);
    this.#files.clear();
    this.#gathered = undefined;
    const bundle = await this.#session.bundle(this.#compile(analysis), (path) => this.#read(path, known));
    return (this.#gathered = { analysis, ...bundle });
  }

  #stampOf(path: string): string {
    const { texts, files } = this.#session;
    const text = texts.get(path);
    return text?.hasEdits ? `text ${text.text}` : JSON.stringify(files.entry(path) ?? null);
  }

  async #read(
    path: string,
    known: ReadonlyMap<string, { stamp: string; bytes: Uint8Array }>,
  ): Promise<Uint8Array> {
    const stamp = this.#stampOf(path);
    const cached = this.#files.get(path) ?? known.get(path);
    const read = cached?.stamp === stamp ? cached.bytes : await this.#session.readAsset(path);
    const earlier = [this.#started, this.#accepted].map((version) => version?.files.get(path));
    const bytes = earlier.find((each) => each && (each === read || sameBytes(each, read))) ?? read;
    this.#files.set(path, { stamp, bytes });
    return bytes;
  }
}
