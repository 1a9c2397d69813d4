import { html } from "lit";
import { formatDiagnostic } from "../../nodes/graph/diagnostic.ts";
import { MAX_JSON_BYTES } from "../../nodes/graph/json.ts";
import { readRecordingFile } from "../../nodes/graph/recording-file.ts";
import type { News } from "../../runtime/browser/debug/messages.ts";
import { describeFailure } from "../../runtime/core/fault.ts";
import type { Pixels } from "../../runtime/graphics/image.ts";
import { RECORDING_SUFFIX } from "../../runtime/recording/recording.ts";
import { runGame } from "../commands/run-commands.ts";
import { graphName, nameOf } from "../project/api.ts";
import { openDialog } from "../ui/dialog.ts";
import { download } from "../ui/file-transfer.ts";
import { counted, sizeInWords } from "../ui/words.ts";
import type { Session } from "../workbench/session.ts";

const PICTURE_SUFFIX = ".replay.png";

function pngOf({ width, height, pixels }: Pixels): Promise<Blob> {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext("2d")!.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
  return canvas.convertToBlob();
}

/** Saves the play as a test, and plays recordings. */
export class Recordings {
  readonly #session: Session;
  #name = "";

  constructor(session: Session) {
    this.#session = session;
  }

  /** Those beside the graph. */
  get paths(): string[] {
    return this.#session.files.paths.filter((path) => path.endsWith(RECORDING_SUFFIX));
  }

  askToSave(): void {
    const { preview, file } = this.#session;
    if (preview.state === "running") preview.togglePause();
    const suggestion = this.#freeName(graphName(file.path));
    openDialog("Save as test", "narrow", ({ close }) => {
      const submit = (event: SubmitEvent): void => {
        event.preventDefault();
        const form = new FormData(event.target as HTMLFormElement);
        const typed = (form.get("name") as string)
          .replace(/\.replay\.json$/i, "")
          .replace(/[\\/:*?"<>|]|^\.+/g, "-")
          .trim();
        close();
        this.#name = this.#freeName(typed || suggestion);
        preview.order({
          type: "record",
          picture: form.has("picture") ? this.#name + PICTURE_SUFFIX : undefined,
        });
      };
      return html`<form @submit=${submit}>
        <div class="dialog-body save-test">
          <p class="muted">
            The input up to this frame is played on the graph as it is now. <code>tickwire test</code> then
            checks that it always comes out the same.
          </p>
          <label class="stacked"
            >Name <input name="name" autofocus maxlength="80" autocomplete="off" placeholder=${suggestion}
          /></label>
          <label><input type="checkbox" name="picture" /> Also compare the picture of the last frame</label>
        </div>
        <footer><button class="button primary">Save</button></footer>
      </form>`;
    });
  }

  /** An example has no folder of the user's, so its test is downloaded. */
  async write({ text, picture, failure }: News & { type: "recorded" }): Promise<void> {
    const { file, files, store } = this.#session;
    const name = this.#name;
    const save = async (path: string, contents: Blob | string): Promise<string> => {
      if (!file.isReadOnly) return files.create(path, contents);
      download(path, contents);
      return path;
    };
    if (picture) await save(name + PICTURE_SUFFIX, await pngOf(picture));
    const path = await save(name + RECORDING_SUFFIX, text);
    store.notify(
      `Saved ${path}.${failure ? ` It fails until this is fixed: ${describeFailure(failure)}` : ""}`,
    );
  }

  async open(source: string | File): Promise<void> {
    const { files, store, file, layout } = this.#session;
    const name = typeof source === "string" ? source : source.name;
    if (typeof source !== "string" && source.size > MAX_JSON_BYTES)
      throw new Error(
        `${name} has ${sizeInWords(source.size)}, and the limit is ${sizeInWords(MAX_JSON_BYTES)}.`,
      );
    const bytes =
      typeof source === "string" ? await files.read(source) : new Uint8Array(await source.arrayBuffer());
    const { recording, diagnostics } = readRecordingFile(bytes, store.analysis.library);
    if (!recording) throw new Error(formatDiagnostic(name, diagnostics[0]!));
    const { seed, events, frames, graph } = recording;
    if (nameOf(graph) !== nameOf(file.path))
      store.notify(`These ${counted(frames, "frame")} were recorded on another graph, ${graph}.`);
    layout.show("bottom", "timeline");
    runGame(this.#session, { recording: { seed, events, frames } });
  }

  #freeName(wanted: string): string {
    const { files } = this.#session;
    const isTaken = (name: string): boolean =>
      [RECORDING_SUFFIX, PICTURE_SUFFIX].some((suffix) => files.entry(name + suffix));
    let name = wanted;
    for (let count = 2; isTaken(name); count++) name = `${wanted}-${count}`;
    return name;
  }
}
