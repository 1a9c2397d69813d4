import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { Ban, Terminal } from "lucide";
import type { Observable } from "../document/observable.ts";
import type { LogEntry } from "../preview/console-log.ts";
import { emptyState, iconButton } from "../ui/controls.ts";
import { View } from "../ui/view.ts";
import { counted } from "../ui/words.ts";

/** What the game printed. It follows the end, unless the user has scrolled away from it. */
export class ConsolePanel extends View {
  #isFollowing = true;

  protected override get source(): Observable {
    return this.session.preview.log;
  }

  protected override render(): TemplateResult {
    const { log } = this.session.preview;
    if (log.entries.length === 0)
      return emptyState(Terminal, "Run the game, and what its Print nodes say shows here.");
    return html`<div class="corner">${iconButton(Ban, "Clear the console", () => log.clear())}</div>
      <div class="log" role="log" aria-label="Console" aria-live="off" tabindex="0">
        ${log.dropped > 0 ? html`<div class="line info">${counted(log.dropped, "earlier line")} no longer kept.</div>` : undefined}
        ${repeat(
          log.entries,
          ({ id }) => id,
          (entry) => guard([entry.count], () => this.#line(entry)),
        )}
      </div>`;
  }

  protected override willUpdate(): void {
    const list = this.querySelector(".log");
    this.#isFollowing = !list || list.scrollHeight - list.scrollTop - list.clientHeight < 24;
  }

  protected override updated(): void {
    const list = this.querySelector(".log");
    if (list && this.#isFollowing) list.scrollTop = list.scrollHeight;
  }

  #line({ level, text, count, origin }: LogEntry): TemplateResult {
    const { debugging } = this.session;
    // Tab would otherwise stop at each of a thousand lines.
    const link =
      origin &&
      html`<button
        type="button"
        class="link"
        tabindex=${level === "print" ? -1 : 0}
        @click=${() => debugging.reveal(origin)}
      >
        ${level === "error" ? "Show the node" : debugging.placeOf(origin)}
      </button>`;
    return html`<div class="line ${level}">
      <span>${text}</span>${count > 1 ? html`<span class="badge">×${count}</span>` : undefined}${link}
    </div>`;
  }
}

customElements.define("tw-console", ConsolePanel);
