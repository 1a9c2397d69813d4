import { html, nothing, type TemplateResult } from "lit";
import { ChevronRight, Eye, X } from "lucide";
import type { GameState, Kin } from "../../../runtime/debug/seeing/state.ts";
import { icon } from "../../theme/icon.ts";
import { emptyState, iconButton } from "../../ui/controls.ts";
import { View } from "../../ui/view.ts";
import { valueCell, ValueRows } from "../value-rows.ts";
import { column } from "./column.ts";

/** The game's variables and objects, as they are now. */
export class WatchPanel extends View {
  readonly #values = new ValueRows(this, (serial) => this.session.debugging.select(serial));
  readonly #openKin = new Set<string>();
  /** What was last shown stays while the game is on its way to another frame. */
  #state: GameState | undefined;

  protected override render(): TemplateResult {
    const { debugging } = this.session;
    const { report } = debugging;
    this.#state = report && (report.gameState ?? this.#state);
    if (!this.#state) return emptyState(Eye, "Run the game, and its variables and objects show here.");
    const { variables, objects, selected } = this.#state;
    const unselect = selected && iconButton(X, "Select nothing", () => debugging.select(undefined));
    return html`<div class="columns">
      ${column("Variables", this.#values.render(variables, "variables"), "The graph has no variables.")}
      ${column("Objects", objects?.flatMap((kin) => this.#kin(kin, selected?.serial)) ?? [], objects ? "Nothing has been spawned." : "Objects are listed between frames.")}
      ${column(selected?.text ?? "Selected", this.#values.render(selected?.items ?? [], "selected"), selected ? "It is gone." : "Choose an object in the list, or pause the game and click one.", unselect)}
    </div>`;
  }

  #kin({ name, count, first }: Kin, chosen: number | undefined): unknown[] {
    const isOpen = this.#openKin.has(name);
    const toggle = (): void => {
      if (!this.#openKin.delete(name)) this.#openKin.add(name);
      this.requestUpdate();
    };
    const members = (isOpen ? first : []).map(
      (shown) =>
        html`<button
          type="button"
          class="row nested"
          aria-current=${shown.serial === chosen}
          @click=${() => this.session.debugging.select(shown.serial)}
        >
          ${valueCell(shown)}
        </button>`,
    );
    return [
      html`<button type="button" class="row" aria-expanded=${isOpen} @click=${toggle}>
        ${icon(ChevronRight, 12)}<span class="clipped">${name}</span
        ><span class="badge">${count.toLocaleString("en")}</span>
      </button>`,
      members,
      isOpen && count > first.length
        ? html`<p class="note" .style=${"--depth: 1"}>
            and ${(count - first.length).toLocaleString("en")} more
          </p>`
        : nothing,
    ];
  }
}

customElements.define("tw-watch", WatchPanel);
