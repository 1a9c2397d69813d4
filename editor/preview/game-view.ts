import { html, type TemplateResult } from "lit";
import {
  ChevronDown,
  ChevronUp,
  Maximize2,
  Minimize2,
  Play,
  Square,
  SquareCheck,
  SquareDashed,
} from "lucide";
import { icon } from "../theme/icon.ts";
import { iconButton, keys } from "../ui/controls.ts";
import { type MenuItem, openMenu } from "../ui/menu.ts";
import { View } from "../ui/view.ts";
import { capitalised } from "../ui/words.ts";
import { commandButton } from "../workbench/command-controls.ts";
import type { Frame } from "./frame.ts";

/** The game's place in the workbench. Its frame never moves in the page, since that would reload it. */
export class GameView extends View {
  #shown: Frame | undefined;

  /** A game takes the keyboard while it is still loading, or an early key meant for it would edit the graph. */
  protected override updated(): void {
    const { frame } = this.session.preview;
    if (frame !== this.#shown) frame?.element.focus();
    this.#shown = frame;
  }

  protected override render(): TemplateResult {
    const { preview, layout, commands, store } = this.session;
    const { frame, report } = preview;
    const state = report?.hasFailed ? "failed" : preview.state;
    const count = report?.task?.goal ?? report?.stop?.frame ?? report?.frame ?? 0;
    const { width, height } = store.analysis.window;
    const [isLarge, isCollapsed] = [layout.isGameLarge, layout.isCollapsed("game")];
    const invitation = html`<button type="button" class="invitation" @click=${() => commands.run("run")}>
      <span class="disc">${icon(Play, 15)}</span>Play the game${keys(commands.get("run").shortcuts![0])}
    </button>`;
    return html`<div class="strip">
        <h2>Game</h2>
        <span class="game-state ${state}" role="status"
          >${state === "stopped" ? "" : capitalised(state)}</span
        >
        <span class="aside">${frame ? `frame ${count}` : `${width} × ${height}`}</span>
        ${frame && this.#tools()}
        ${iconButton(isLarge ? Minimize2 : Maximize2, isLarge ? "Shrink the game" : "Enlarge the game", () => commands.run("enlarge-game"))}
        ${isLarge ? undefined : iconButton(isCollapsed ? ChevronDown : ChevronUp, isCollapsed ? "Show the game" : "Hide the game", () => layout.collapse("game"))}
      </div>
      <div class="screen" ?inert=${isCollapsed}>${frame?.element ?? invitation}</div>`;
  }

  #tools(): TemplateResult {
    const { commands, debugging } = this.session;
    const { bounds, colliders, picking } = debugging.overlays;
    const item = (id: string, isOn: boolean): MenuItem => ({
      ...commands.get(id),
      icon: isOn ? SquareCheck : Square,
    });
    const choose = (event: MouseEvent): void =>
      openMenu(event, "Outlines", [item("bounds", bounds), item("colliders", colliders)]);
    return html`${commandButton(commands, "pick", { pressed: picking })}${iconButton(SquareDashed, "Outlines", choose, { pressed: bounds || colliders })}`;
  }
}

customElements.define("tw-game", GameView);
