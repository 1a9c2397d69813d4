import type { Analysis } from "../../nodes/compiler/analysis.ts";
import { graphKey, type Point } from "../../nodes/graph/document.ts";
import type { JsonObject } from "../../nodes/graph/json.ts";
import { type Change, perform } from "../document/graph-edits/change.ts";
import { boundsOf, type Box, centerOf, holds } from "../document/graph-edits/layout/box.ts";
import type { PinRef, WireRef } from "../document/graph-edits/pins.ts";
import type { Scope } from "../document/graph-edits/scope.ts";
import type { WireRules } from "../document/graph-edits/wire-rules.ts";
import type { EditorStore } from "../document/store.ts";
import type { Camera } from "./camera.ts";
import type { ClientPoint } from "./controls/place-popup.ts";
import type { CanvasDecorator } from "./decorator.ts";
import type { Popup } from "./popups/popup.ts";
import type { Tooltip } from "./popups/tooltip.ts";
import { type Hit, hitAt, NOTHING_HIT } from "./scene/hit.ts";
import { type NodeView, Scene, type WireView } from "./scene/scene.ts";

/** A wire that has only one end so far. */
export interface LooseWire {
  readonly rules: WireRules;
  readonly end: Point;
  /** The pin that it has snapped to. */
  readonly target?: PinRef | undefined;
  readonly isRefused?: boolean;
  /** The wire that was picked up to make it. */
  readonly lifted?: WireRef | undefined;
}

/** What the canvas shows that is neither in the document nor in the store. */
export interface Marks {
  readonly hover: Hit;
  /** The pin that the keyboard is on. */
  readonly cursor?: PinRef | undefined;
  readonly selectedWire?: WireRef | undefined;
  readonly looseWire?: LooseWire | undefined;
  /** The wire that a dragged node would go into. */
  readonly spliceInto?: WireView | undefined;
  readonly marquee?: Box | undefined;
}

/** What a workbench needs of the element round it. */
export interface Host {
  readonly store: EditorStore;
  readonly assetUrl: ((path: string) => string) | undefined;
  /** Keys that go onto the clipboard with copied nodes. */
  readonly origin: JsonObject;
  redraw(): void;
  /** Says something to a screen reader. */
  announce(text: string): void;
  toggleMinimap(): void;
  dispatchEvent(event: Event): boolean;
}

/** The state of one canvas, which its gestures, commands, popups and painter share. */
export class Workbench {
  readonly host: Host;
  readonly camera: Camera;
  readonly popup: Popup;
  readonly tooltip: Tooltip;
  readonly decorators = new Set<CanvasDecorator>();
  marks: Marks = { hover: NOTHING_HIT };
  /** Where the mouse is, while it is over the canvas and was used after the keys last moved the selection. */
  pointer: ClientPoint | undefined;
  readonly #unfolded = new Set<string>();
  #built: { readonly analysis: Analysis; readonly key: string; readonly scene: Scene } | undefined;

  constructor(host: Host, camera: Camera, popup: Popup, tooltip: Tooltip) {
    this.host = host;
    this.camera = camera;
    this.popup = popup;
    this.tooltip = tooltip;
  }

  get store(): EditorStore {
    return this.host.store;
  }

  /** Built on first use after each change. */
  get scene(): Scene {
    const { analysis, graph } = this.store;
    const key = graphKey(graph);
    if (this.#built?.analysis !== analysis || this.#built.key !== key)
      this.#built = { analysis, key, scene: new Scene(this.store, this.#unfolded) };
    return this.#built.scene;
  }

  /** The selected node, if it is all that is selected. */
  get soleNode(): NodeView | undefined {
    const { nodes, notes } = this.store.selection;
    const [id] = nodes;
    return nodes.size === 1 && notes.size === 0 ? this.scene.node(id!) : undefined;
  }

  get hasSelection(): boolean {
    const { nodes, notes } = this.store.selection;
    return nodes.size + notes.size > 0;
  }

  get selectionBounds(): Box | undefined {
    return this.hasSelection ? boundsOf(this.scene.viewsOf(this.store.selection)) : undefined;
  }

  /** Where something new goes when no point is given: at the mouse, under the selection, or near the middle. */
  get spot(): Point {
    if (this.pointer) return this.camera.toGraph(this.pointer);
    const { visible } = this.camera;
    const selected = this.selectionBounds;
    const below: Point | undefined = selected && [selected.x, selected.y + selected.height + 32];
    if (below && holds(visible, below, -16)) return below;
    const [x, y] = centerOf(visible);
    return [x - visible.width / 4, y - visible.height / 4];
  }

  hitAt(client: ClientPoint, slack?: number): Hit {
    return hitAt(
      this.scene,
      this.camera.toGraph(client),
      this.camera.zoom,
      this.store.selection.nodes,
      slack,
    );
  }

  mark(change: Partial<Marks>): void {
    this.marks = { ...this.marks, ...change };
    this.host.redraw();
  }

  /** Shows or hides a node's rarely used pins. */
  setUnfolded(id: string, isUnfolded: boolean): void {
    if (isUnfolded) this.#unfolded.add(id);
    else this.#unfolded.delete(id);
    this.#built = undefined;
    this.mark({ hover: NOTHING_HIT });
  }

  /** Makes an edit as one undo step, and brings what it selects into view. Returns false if it refuses. */
  edit(label: string, edit: (scope: Scope) => Change, gesture?: object): boolean {
    const { store } = this;
    const { document, selection } = store;
    if (!perform(store, label, edit, gesture)) return false;
    if (store.document === document) return true;
    if (!gesture) this.host.announce(`${label}: done.`);
    const isNew = store.selection.nodes !== selection.nodes || store.selection.notes !== selection.notes;
    const bounds = isNew && this.selectionBounds;
    if (bounds) this.camera.bringIntoView(bounds);
    return true;
  }

  /** Asks the editor round the canvas for something. */
  request(type: "tw-find-uses" | "tw-go-to-definition" | "tw-show-help", { id, node }: NodeView): void {
    const detail = { node: id, type: node.node.type, referent: node.declaration?.refersTo, name: node.of };
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
