import { html, type TemplateResult } from "lit";
import { BookOpen, Copy, Download, ShieldQuestion, TriangleAlert } from "lucide";
import { nameOf } from "../project/api.ts";
import type { SavedFile } from "../project/saved-file.ts";
import { icon } from "../theme/icon.ts";
import { button } from "../ui/controls.ts";
import { download } from "../ui/file-transfer.ts";
import { View } from "../ui/view.ts";
import { capitalised } from "../ui/words.ts";
import { copyOpenExample } from "./project-actions.ts";

/** Says why a file is not being saved, and offers the ways on. It never blocks editing. */
export class Banners extends View {
  /** The user's edits to an example have gone into a copy, so leaving loses nothing. */
  isCopied = false;

  protected override render(): unknown {
    return [this.#saving(), this.#modules()];
  }

  #modules(): TemplateResult | undefined {
    const { customNodes } = this.session;
    const { untrusted, problem } = customNodes;
    if (untrusted.length > 0) {
      return html`<div class="banner" role="alert">
        ${icon(ShieldQuestion)}
        <p>
          <strong>This project has custom nodes, which are code:</strong> ${untrusted.join(", ")}. It has not
          been run. Trust it only if you trust its author: it runs in the preview, and goes into your exports.
        </p>
        ${button("Trust this project", () => customNodes.setTrusted(true))}
      </div>`;
    }
    if (problem === undefined) return undefined;
    return html`<div class="banner error" role="alert">
      ${icon(TriangleAlert)}
      <p><strong>The custom nodes did not load.</strong> ${capitalised(problem)}</p>
    </div>`;
  }

  #saving(): unknown {
    const { openFiles, file, attempt } = this.session;
    if (!file.isReadOnly) return openFiles.map((each) => this.#trouble(each));
    const copy = async (): Promise<void> => {
      const address = await copyOpenExample(this.session);
      this.isCopied = true;
      location.assign(address);
    };
    return html`<div class="banner">
      ${icon(BookOpen)}
      <p>
        <strong>This is an example.</strong> Run it and change it freely. To keep your changes, save a copy.
      </p>
      ${button("Save a copy", () => attempt(copy()), Copy)}
    </div>`;
  }

  #trouble(file: SavedFile<unknown>): TemplateResult | undefined {
    const { trouble, hasEdits, isKept } = file;
    if (!trouble) return undefined;
    const { store, attempt } = this.session;
    const name = nameOf(file.path);
    const banner = (heading: string, text: string, ...actions: unknown[]): TemplateResult =>
      html`<div class="banner error" role="alert">
        ${icon(TriangleAlert)}
        <p><strong>${heading}</strong> ${text}</p>
        ${actions}${button("Download", () => download(name, file.text), Download)}
      </div>`;
    const keeping = isKept
      ? "Your edits are kept in this browser"
      : "This browser has no room for your edits: keep this page open, or download them";

    switch (trouble.kind) {
      case "failed":
        return banner(
          trouble.reason,
          hasEdits
            ? `${keeping}. ${name} is saved as soon as it can be.`
            : "You can go on: edits are kept in this browser until they can be saved.",
        );
      case "conflict":
        return banner(
          `${name} changed on disk while you were editing it.`,
          "Choose one version. The other is kept beside it as a copy.",
          button("Keep mine", () => void file.resolve("mine")),
          button("Take theirs", () => void file.resolve("theirs")),
        );
      case "deleted":
        return banner(
          `${name} is gone from the disk.`,
          "It was deleted, renamed or is not on this branch.",
          button("Save it again", () => void file.restore()),
        );
      case "broken": {
        const saveCopy = async (): Promise<void> =>
          store.notify(`Saved as ${nameOf(await file.saveCopy())}.`);
        const text = `${trouble.problems[0]} It is left alone until it is repaired. ${keeping}.`;
        return banner(
          "The file on disk is broken.",
          text,
          button("Save a copy", () => attempt(saveCopy())),
        );
      }
    }
  }
}

customElements.define("tw-banners", Banners);
