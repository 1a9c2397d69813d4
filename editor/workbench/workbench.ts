import { html, type TemplateResult } from "lit";
import type { Referent } from "../../nodes/graph/references.ts";
import { addCommands } from "../commands/editor-commands.ts";
import { matchesShortcut } from "../commands/shortcut.ts";
import { type Definition, definitionNamed } from "../document/definitions.ts";
import { Inspector } from "../panels/inspector/inspector.ts";
import { GameView } from "../preview/game-view.ts";
import { originOf } from "../project/pasted-assets.ts";
import { acceptDrops } from "../ui/file-transfer.ts";
import { focusSoon, isTyping } from "../ui/focus.ts";
import { View } from "../ui/view.ts";
import { fetchPastedAssets, importAssets } from "./asset-actions.ts";
import { Banners } from "./banners.ts";
import { goToDefinition } from "./definition-actions.ts";
import { DockView } from "./dock.ts";
import { Documents } from "./documents.ts";
import type { Region } from "./layout.ts";
import type { Session } from "./session.ts";
import { splitter } from "./splitter.ts";
import { projectTitle, TopBar } from "./top-bar.ts";

/** A field commits when it loses the focus. This makes that happen before what comes next can replace it. */
function commitField(unlessWithin?: Event): void {
  const field = document.activeElement;
  if (
    field instanceof HTMLElement &&
    field.closest("tw-inspector") &&
    !unlessWithin?.composedPath().includes(field)
  )
    field.blur();
}

/** The whole editor around one graph file. It lasts as long as its page. */
export class Workbench extends View {
  readonly #topBar = new TopBar(this.session);
  readonly #banners = new Banners(this.session);
  readonly #left = new DockView(this.session, "left");
  readonly #documents = new Documents(this.session);
  readonly #bottom = new DockView(this.session, "bottom");
  readonly #game = new GameView(this.session);
  readonly #inspector = new Inspector(this.session);

  constructor(session: Session) {
    super(session);
    addCommands(session);
    this.#listenToPage();
    this.#listenToCanvas();
  }

  protected override render(): TemplateResult {
    const { layout, preview } = this.session;
    const state = (region: Region): string => (layout.isCollapsed(region) ? "collapsed" : "");
    const size = (region: Region): string => `--size: ${layout.size(region)}px`;
    document.title = `${projectTitle(this.session)} · Tickwire`;
    return html`<header data-region>${this.#topBar}${this.#banners}</header>
      <main class=${layout.isGameLarge ? "large-game" : ""}>
        <section class="left ${state("left")}" aria-label="Project" data-region .style=${size("left")}>
          ${this.#left}
        </section>
        ${splitter(layout, "left")}
        <div class="middle">
          <section class="documents" aria-label="Graph" data-region>${this.#documents}</section>
          ${splitter(layout, "bottom")}
          <section class="bottom ${state("bottom")}" aria-label="Output" data-region .style=${size("bottom")}>
            ${this.#bottom}
          </section>
        </div>
        ${splitter(layout, "right")}
        <div class="right ${state("right")}" .style=${size("right")}>
          <section
            class="game ${state("game")} ${preview.frame ? "" : "idle"}"
            aria-label="Game"
            data-region
            .style=${size("game")}
          >
            ${this.#game}
          </section>
          ${preview.frame && splitter(layout, "game")}
          <section class="inspector" aria-label="Inspector" data-region tabindex="-1">
            ${this.#inspector}
          </section>
        </div>
      </main>`;
  }

  protected override firstUpdated(): void {
    focusSoon("tw-canvas");
  }

  #listenToPage(): void {
    const { session } = this;
    addEventListener("keydown", (event) => {
      if (event.defaultPrevented || document.querySelector("dialog[open]")) return;
      const command = session.commands.withShortcut(
        (shortcut) => matchesShortcut(event, shortcut),
        isTyping(event),
      );
      if (!command) return;
      event.preventDefault();
      if (isTyping(event) && command.id !== "next-region" && command.id !== "previous-region") commitField();
      session.commands.run(command.id);
    });
    addEventListener("pointerdown", commitField, { capture: true });
    addEventListener("resize", () => this.requestUpdate());
    addEventListener("beforeunload", (event) => {
      commitField();
      for (const file of session.openFiles) file.keepDraft();
      if (this.#banners.isCopied || !session.openFiles.some((file) => file.hasEdits)) return;
      void session.sync();
      event.preventDefault();
    });
    // A phone may end a hidden page without any further event.
    document.addEventListener("visibilitychange", () =>
      session.openFiles.forEach((file) => file.keepDraft()),
    );
    acceptDrops((files, { target, x, y }) =>
      session.attempt(importAssets(session, files, target === session.canvas ? { x, y } : undefined)),
    );
  }

  #listenToCanvas(): void {
    const { session } = this;
    const { canvas, store, layout } = session;
    const named = (event: Event): Definition => {
      const { referent, name } = (event as CustomEvent<{ referent: Referent; name: string }>).detail;
      return definitionNamed(store.document, store.graph, referent, name);
    };
    canvas.addEventListener("tw-find-uses", (event) => session.find(named(event)));
    canvas.addEventListener("tw-go-to-definition", (event) => goToDefinition(session, named(event)));
    canvas.origin = originOf(session.server, session.file.path);
    canvas.addEventListener(
      "tw-pasted",
      (event) => void fetchPastedAssets(session, (event as CustomEvent<string>).detail),
    );
    canvas.addEventListener("tw-new-definition", (event) =>
      session.commands.run(`new-${(event as CustomEvent<string>).detail}`),
    );
    canvas.addEventListener("tw-show-help", () => {
      layout.collapse("right", false);
      focusSoon("section.inspector");
    });
  }
}

customElements.define("tw-workbench", Workbench);
