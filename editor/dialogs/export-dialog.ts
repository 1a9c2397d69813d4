import { html, type TemplateResult } from "lit";
import { FileArchive, FileCode, Folder } from "lucide";
import { type ExportForm, type ExportShares, graphName } from "../project/api.ts";
import { messageOf } from "../project/server.ts";
import { icon } from "../theme/icon.ts";
import { preference } from "../theme/preference.ts";
import { openDialog } from "../ui/dialog.ts";
import { download } from "../ui/file-transfer.ts";
import { counted, sizeInWords } from "../ui/words.ts";
import { requireSaved } from "../workbench/project-actions.ts";
import type { Session } from "../workbench/session.ts";

const FORMS = [
  ["html", FileCode, "HTML file", "One file that plays anywhere, offline too."],
  ["zip", FileArchive, "Zip", "For itch.io and other game portals."],
  ["folder", Folder, "Folder", "For any static web host."],
] as const;

const MOST_SHARES = 6;
const lastForm = preference<ExportForm>("export-form", "html");

function sum(shares: ExportShares): number {
  return shares.reduce((total, { bytes }) => total + bytes, 0);
}

function breakdown(all: ExportShares): TemplateResult {
  const rest = all.slice(MOST_SHARES);
  const shares =
    rest.length > 1
      ? [
          ...all.slice(0, MOST_SHARES),
          { name: counted(rest.length, "smaller part"), kind: "page", bytes: sum(rest) },
        ]
      : all;
  const row = ({ name, kind, bytes }: ExportShares[number]): TemplateResult =>
    html`<tr>
      <th scope="row" class="clipped">${name}</th>
      <td><span class="share ${kind}" .style=${`width: ${(100 * bytes) / sum(all)}%`}></span></td>
      <td>${sizeInWords(bytes)}</td>
    </tr>`;
  return html`<table>
    <caption>
      <span>Size</span>
      <strong>${sizeInWords(sum(all))}</strong>
    </caption>
    ${shares.map(row)}
  </table>`;
}

/** Writes the game as a standalone player, having shown how large it will be and why. */
export function openExportDialog(session: Session): void {
  const { server, file, store, attempt, customNodes } = session;
  const sizes = new Map<ExportForm, ExportShares | Error>();
  let isBusy = false;
  const query = (form: ExportForm): Record<string, string> => ({ path: file.path, form });

  const measure = async (form: ExportForm): Promise<void> => {
    try {
      await requireSaved(session);
      sizes.set(form, await server.post<ExportShares>("export-size", query(form), customNodes.declarations));
    } catch (error) {
      sizes.set(form, new Error(messageOf(error)));
    }
    dialog.update();
  };
  const choose = (form: ExportForm): void => {
    lastForm.set(form);
    dialog.update();
    if (!Array.isArray(sizes.get(form))) attempt(measure(form));
  };
  const write = async (form: ExportForm): Promise<void> => {
    await requireSaved(session);
    if (form === "folder")
      return store.notify(
        `Exported to ${await server.post<string>("export", query(form), customNodes.declarations)}`,
      );
    const name = `${graphName(file.path)}.${form}`;
    download(
      name,
      await (
        await server.request("export-file", query(form), { method: "POST", body: customNodes.declarations })
      ).blob(),
    );
    store.notify(`Exported ${name} to your downloads.`);
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    if (isBusy) return;
    const form = lastForm.get();
    isBusy = true;
    dialog.update();
    write(form).then(dialog.close, (error: unknown) => {
      isBusy = false;
      sizes.set(form, new Error(messageOf(error)));
      dialog.update();
    });
  };

  const dialog = openDialog("Export the game", "", () => {
    const size = sizes.get(lastForm.get());
    const choices = FORMS.map(
      ([form, shape, title, purpose]) =>
        html`<label class="choice">
          <input
            type="radio"
            name="form"
            ?autofocus=${form === lastForm.get()}
            .checked=${form === lastForm.get()}
            @change=${() => choose(form)}
          />
          ${icon(shape, 20)}<strong>${title}</strong><span class="muted">${purpose}</span>
        </label>`,
    );
    return html`<form @submit=${submit}>
      <div class="dialog-body">
        <div class="choices" role="radiogroup" aria-label="Form">${choices}</div>
        <div class="sizes" aria-live="polite">
          ${size instanceof Error ? html`<p class="callout error">${size.message}</p>` : size ? breakdown(size) : html`<p class="empty">Measuring…</p>`}
        </div>
      </div>
      <footer>
        <button class="button primary" aria-disabled=${isBusy}>
          ${isBusy ? "Exporting…" : lastForm.get() === "folder" ? "Write the folder" : "Download"}
        </button>
      </footer>
    </form>`;
  });
  choose(lastForm.get());
}
