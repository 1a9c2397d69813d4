import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { until } from "lit/directives/until.js";
import { Pencil, Plus, Search, Trash2 } from "lucide";
import { assetKindOf } from "../../canvas/asset-kinds.ts";
import { nameOf } from "../../project/api.ts";
import type { ProjectFiles } from "../../project/project-files.ts";
import { icon } from "../../theme/icon.ts";
import { button, iconButton } from "../../ui/controls.ts";
import { capitalised, sizeInWords } from "../../ui/words.ts";
import { deleteAsset, isTextAsset, placeAsset, renameAsset } from "../../workbench/asset-actions.ts";
import type { Session } from "../../workbench/session.ts";
import { imageOf } from "../asset-image.ts";
import { assetIcon } from "../kind-icons.ts";
import { field, heading, textInput } from "./form.ts";

/** Only one asset is previewed at a time, so each lets go of what the last one held. */
let release = (): void => {};

async function fontSample(files: ProjectFiles, path: string): Promise<TemplateResult> {
  const face = await new FontFace("Asset preview", await files.read(path)).load();
  release();
  document.fonts.add(face);
  release = () => document.fonts.delete(face);
  return html`<p class="font-sample">Game Over 0123<br /><small>Wave after wave, jump and dodge.</small></p>`;
}

/** From memory, where the browser can seek in it. */
async function soundPlayer(files: ProjectFiles, path: string): Promise<TemplateResult> {
  const url = URL.createObjectURL(new Blob([await files.read(path)]));
  release();
  release = () => URL.revokeObjectURL(url);
  return html`<audio
    controls
    controlslist="nodownload noplaybackrate"
    aria-label="Play ${nameOf(path)}"
    src=${url}
  ></audio>`;
}

function showSize(image: HTMLImageElement): void {
  image.parentElement!.dataset["size"] = `${image.naturalWidth} × ${image.naturalHeight}`;
}

function preview(session: Session, path: string): unknown {
  const { files } = session;
  const kind = assetKindOf(path);
  if (kind === "image")
    return html`<div class="picture checkered">${imageOf(files, path, nameOf(path), showSize)}</div>`;
  if (session.tabs.current.kind === "text" && session.tabs.current.name === path) return undefined;
  if (isTextAsset(path))
    return html`<p class="help">${button("Edit", () => session.attempt(session.openText(path)), Pencil)}</p>`;
  if (kind !== "font" && kind !== "sound") return undefined;
  const damaged = (): TemplateResult =>
    html`<p class="callout warning">The browser cannot read this ${kind}.</p>`;
  return guard([files.urlOf(path)], () =>
    until((kind === "font" ? fontSample : soundPlayer)(files, path).catch(damaged), html``),
  );
}

export function assetForm(session: Session, path: string): TemplateResult {
  const { files, attempt } = session;
  const entry = files.entry(path);
  const actions = [
    entry && iconButton(Plus, "Add to graph", () => placeAsset(session, path)),
    iconButton(Search, "Find uses", () => session.find({ kind: "asset", name: path })),
    entry && iconButton(Trash2, "Delete asset", () => attempt(deleteAsset(session, path))),
  ];
  const detail = entry
    ? `${capitalised(assetKindOf(path) ?? "file")} · ${sizeInWords(entry.size)}`
    : "Missing";
  return html`${heading(icon(assetIcon(path), 18), nameOf(path), detail, actions)}
  ${field(
    "Path",
    textInput("Path", path, (to) => attempt(renameAsset(session, path, to)), "subject-name"),
    "Every use follows a change.",
  )}
  ${entry ? preview(session, path) : html`<p class="callout error">No file has this path. Put one there, or give the path of another.</p>`}`;
}
