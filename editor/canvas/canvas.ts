import { html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { Maximize, Minus, Plus, SquarePlus, WandSparkles } from "lucide";
import type { GraphRef } from "../../nodes/graph/document.ts";
import type { JsonObject } from "../../nodes/graph/json.ts";
import type { Referent } from "../../nodes/graph/references.ts";
import { keyCaps } from "../commands/shortcut.ts";
import type { Change } from "../document/graph-edits/change.ts";
import type { Scope } from "../document/graph-edits/scope.ts";
import type { NodeSeed } from "../document/graph-edits/seed.ts";
import type { EditorStore } from "../document/store.ts";
import { icon } from "../theme/icon.ts";
import { preference } from "../theme/preference.ts";
import { CANVAS_STYLES } from "./canvas-styles.ts";
import { commandNamed } from "./commands.ts";
import type { ClientPoint } from "./controls/place-popup.ts";
import { CONTROL_STYLES } from "./controls/styles.ts";
import type { CanvasDecorator } from "./decorator.ts";
import { dropAsset, dropDefinition, dropNode } from "./drops.ts";
import { locate, type Located, type Place } from "./locate.ts";
import { Stage, type StageHost } from "./stage.ts";
import type { Workbench } from "./workbench.ts";

const FIRST_STEPS = {
  main: "Or drop an image here, and press Run to see it.",
  object: "Start with On Spawn, On Tick or On Overlap. Drop an image here to give it a look.",
  function: "A function begins with Function Start.",
};

const minimapPreference = preference("minimap", true);

/** The graph canvas. It shows the store's open graph, and changes it only through edits. */
export class GraphCanvas extends LitElement implements StageHost {
  static override properties = {
    store: { attribute: false },
    assetUrl: { attribute: false },
    zoomText: { state: true },
    emptyKind: { state: true },
    announcement: { state: true },
  };

  static override styles = [CONTROL_STYLES, CANVAS_STYLES];

  declare store: EditorStore;
  /** Where the page can load a file of the project from, for thumbnails. */
  declare assetUrl: ((path: string) => string) | undefined;
  declare zoomText: string;
  /** The kind of the open graph, while it is empty. */
  declare emptyKind: GraphRef["kind"] | undefined;
  declare announcement: string;
  origin: JsonObject = {};
  #stage: Stage | undefined;
  #connection: AbortController | undefined;
  /** What has been announced since the last frame, to be said together. */
  #toSay: string[] = [];

  /** Adds a node at a point of the window, or else at a free spot in view. On a wire or a pin that it fits, it is wired. */
  addNode(seed: NodeSeed, client?: ClientPoint): void {
    dropNode(this.#focused(), seed, client);
  }

  /** Adds the wired nodes that load and use a file. */
  addAsset(path: string, client?: ClientPoint): void {
    dropAsset(this.#focused(), path, client);
  }

  /** Adds a node that refers to a definition, asking which if there are several. */
  addDefinition(referent: Referent, name: string, client?: ClientPoint): void {
    dropDefinition(this.#focused(), referent, name, client);
  }

  /** Makes an edit to the open graph as one undo step, and shows what it selects. */
  edit(label: string, edit: (scope: Scope) => Change): void {
    this.drawNow();
    this.#focused().edit(label, edit);
  }

  /** Runs one of `CANVAS_COMMANDS`. */
  run(id: string): void {
    if (this.canRun(id)) commandNamed(id).run(this.#focused());
  }

  canRun(id: string): boolean {
    return this.#stage !== undefined && (commandNamed(id).canRun?.(this.#stage.bench) ?? true);
  }

  /** Returns the function that takes the decorator off again. */
  decorate(decorator: CanvasDecorator): () => void {
    const { decorators } = this.#stage!.bench;
    decorators.add(decorator);
    this.redraw();
    return () => {
      decorators.delete(decorator);
      this.redraw();
    };
  }

  /** Where a node, pin, field, wire or note is in the window. Undefined if the open graph does not show it. */
  locate(place: Place): Located | undefined {
    return this.#stage && locate(this.#stage.bench, place);
  }

  get frameCount(): number {
    return this.#stage?.frameCount ?? 0;
  }

  /** It has drawn all that there is to draw. */
  get isIdle(): boolean {
    return this.frameCount > 0 && this.#stage!.isIdle && !this.isUpdatePending;
  }

  /** Asks for a frame. */
  redraw(): void {
    this.#stage?.redraw();
  }

  /** Draws a frame at once. */
  drawNow(): void {
    this.#stage?.drawNow();
  }

  override focus(): void {
    this.renderRoot.querySelector("canvas")?.focus({ preventScroll: true });
  }

  get showsMinimap(): boolean {
    return minimapPreference.get();
  }

  toggleMinimap(): void {
    minimapPreference.set(!this.showsMinimap);
    this.redraw();
  }

  announce(text: string): void {
    this.#toSay.push(text);
    this.redraw();
  }

  onFrame({ camera, scene }: Workbench): void {
    this.zoomText = `${Math.max(1, Math.round(camera.zoom * 100))}%`;
    this.emptyKind = scene.bounds ? undefined : this.store.graph.kind;
    if (this.#toSay.length > 0) this.announcement = this.#toSay.splice(0).join(" ");
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.#connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  override updated(changed: PropertyValues): void {
    if (changed.has("store")) this.#connect();
    if (changed.has("assetUrl")) this.redraw();
  }

  override render(): TemplateResult {
    const tool = (id: string, content: unknown, className = ""): TemplateResult => {
      const { title, shortcuts } = commandNamed(id);
      const label = className ? `${this.zoomText}: ${title}` : title;
      return html`<button
        class=${className}
        aria-label=${label}
        title="${title} (${keyCaps(shortcuts[0]!).join(" ")})"
        @click=${() => this.run(id)}
      >
        ${content}
      </button>`;
    };
    return html`
      <canvas
        class="surface"
        tabindex="0"
        role="application"
        aria-label="Graph"
        aria-describedby="keys"
      ></canvas>
      <p id="keys" hidden>
        Space adds a node, and N adds the next one in a chain. The arrows go from node to node. Enter goes
        into a node's pins, where Enter edits a value, Space adds a wired node and W wires to one that is
        there. Escape goes back out.
      </p>
      <div class="empty muted" ?hidden=${!this.emptyKind}>
        <b>This graph is empty</b>
        <p>Double-click or press Space to add a node.<br />${FIRST_STEPS[this.emptyKind ?? "main"]}</p>
      </div>
      <div class="tools" role="group" aria-label="Canvas tools">
        ${tool("add-node", icon(SquarePlus))}${tool("tidy", icon(WandSparkles))}<i></i>
        ${tool("zoom-out", icon(Minus))}${tool("zoom-reset", this.zoomText, "zoom")}${tool("zoom-in", icon(Plus))}${tool("fit", icon(Maximize))}
      </div>
      <div class="minimap" aria-hidden="true" hidden>
        <canvas></canvas>
        <div></div>
      </div>
      <div class="popup" role="dialog" popover="manual"></div>
      <div class="popup" role="tooltip" popover="manual"></div>
      <p class="unseen" aria-live="polite" aria-atomic="true">${this.announcement}</p>
    `;
  }

  #connect(): void {
    this.#connection?.abort();
    if (!this.isConnected) return;
    this.#connection = new AbortController();
    this.#stage ??= new Stage(this, this.renderRoot);
    this.#stage.connect(this.#connection.signal);
  }

  #focused(): Workbench {
    this.focus();
    return this.#stage!.bench;
  }
}

customElements.define("tw-canvas", GraphCanvas);
