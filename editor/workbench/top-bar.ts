import { html, type TemplateResult } from "lit";
import { BookOpen, Check, ChevronDown, CloudAlert, Ellipsis, Package, Play, RotateCw, Search } from "lucide";
import { KIND_ICONS } from "../panels/kind-icons.ts";
import { editorAddress, graphName } from "../project/api.ts";
import { icon, type IconNode } from "../theme/icon.ts";
import { button, keys, tooltip } from "../ui/controls.ts";
import { openMenu } from "../ui/menu.ts";
import { View } from "../ui/view.ts";
import { commandButton, commandItems } from "./command-controls.ts";
import { goTo } from "./project-actions.ts";
import type { Session } from "./session.ts";

export function projectTitle({ store, file }: Session): string {
  const { title } = store.document.window;
  return typeof title === "string" && title !== "" ? title : graphName(file.path);
}

function saveState({ openFiles, file }: Session): readonly [style: string, icon: IconNode, text: string] {
  if (file.isReadOnly) return ["", BookOpen, "Example"];
  if (openFiles.some(({ trouble }) => trouble?.kind === "conflict")) return ["error", CloudAlert, "Conflict"];
  const hasEdits = openFiles.some((each) => each.hasEdits);
  if (openFiles.some(({ trouble }) => trouble))
    return ["error", CloudAlert, hasEdits ? "Not saved" : "Cannot save"];
  return hasEdits ? ["", Ellipsis, "Saving"] : ["saved", Check, "Saved"];
}

export class TopBar extends View {
  protected override render(): TemplateResult {
    const { session } = this;
    const { commands, store, layout, preview } = session;
    const [style, shape, text] = saveState(session);
    const command = (id: string, options = {}): TemplateResult => commandButton(commands, id, options);
    const toggle = (region: "left" | "bottom" | "right"): TemplateResult =>
      command(`toggle-${region}`, { pressed: !layout.isCollapsed(region) });
    const run = commands.get("run");
    return html`<div class="start">
        <button
          type="button"
          class="project"
          aria-haspopup="menu"
          @click=${(event: MouseEvent) => this.#openMenu(event)}
        >
          <img src="/icon.svg" alt="Project:" width="22" height="22" />
          <h1 class="clipped">${projectTitle(session)}</h1>
          ${icon(ChevronDown, 14)}
        </button>
        ${command("undo", { label: `Undo ${store.undoLabel ?? ""}`.trim() })}
        ${command("redo", { label: `Redo ${store.redoLabel ?? ""}`.trim() })}
        <span class="save-state ${style}">${icon(shape, 14)}${text}</span>
      </div>
      <div class="transport" role="group" aria-label="Game controls">
        <button
          type="button"
          class="button run"
          title=${tooltip(run.title, run.shortcuts![0])}
          @click=${run.run}
        >
          ${icon(preview.isLive ? RotateCw : Play, 14)}${preview.isLive ? "Restart" : "Run"}
        </button>
        ${command("pause", { label: "Pause", pressed: preview.state === "paused" || preview.report?.hasFailed === true })}${command("step")}${command("stop")}
      </div>
      <div class="end">
        <button type="button" class="button quiet roomy" @click=${() => commands.run("palette")}>
          ${icon(Search, 14)}Commands${keys("Mod+K")}
        </button>
        <span class="toggles">${toggle("left")}${toggle("bottom")}${toggle("right")}</span>
        <span class="roomy">${command("theme")}${command("shortcuts")}</span>
        ${button("Export", () => commands.run("export"), Package, "primary")}
      </div>`;
  }

  #openMenu(event: MouseEvent): void {
    const { session } = this;
    const { commands, files, server, file } = session;
    const siblings = (file.isReadOnly ? [] : files.siblings).map(({ path }) => ({
      title: path,
      icon: KIND_ICONS.main,
      run: () => session.attempt(goTo(session, editorAddress(files.served(path), server.volume))),
    }));
    openMenu(
      event,
      "Project",
      commandItems(commands, "home", "settings"),
      [...siblings, ...commandItems(commands, "new-graph")],
      commandItems(commands, "export", "save-zip", "open-zip", "download"),
      commandItems(commands, "palette", "shortcuts", "theme"),
    );
  }
}

customElements.define("tw-top-bar", TopBar);
