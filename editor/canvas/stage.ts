import { graphKey } from "../../nodes/graph/document.ts";
import { overlaps } from "../document/graph-edits/layout/box.ts";
import type { StoreEvent } from "../document/store.ts";
import { onThemeChange } from "../theme/theme.ts";
import { Camera } from "./camera.ts";
import { listenToClipboard } from "./clipboard.ts";
import { Pointers } from "./gestures/pointers.ts";
import { listenToWheel } from "./gestures/wheel.ts";
import { describePin, describeSelection } from "./keyboard/describe.ts";
import { listenToKeys } from "./keyboard/keys.ts";
import { LitegraphView, type View } from "./litegraph-view.ts";
import { Minimap } from "./minimap.ts";
import { framePasses } from "./paint/frame.ts";
import { Palette } from "./paint/palette.ts";
import { Thumbnails } from "./paint/thumbnails.ts";
import { Popup } from "./popups/popup.ts";
import { Tooltip } from "./popups/tooltip.ts";
import { NOTHING_HIT } from "./scene/hit.ts";
import { refTo } from "./scene/scene.ts";
import { type Host, Workbench } from "./workbench.ts";

export interface StageHost extends Host {
  readonly showsMinimap: boolean;
  /** Called after each frame, for what the page shows of the canvas. */
  onFrame(bench: Workbench): void;
}

/** Where each graph of each open file was last seen from. */
const views = new WeakMap<object, Map<string, View>>();

/** Keeps the picture in step with the store, the theme and the element's size. It draws only after a change. */
export class Stage {
  readonly bench: Workbench;
  frameCount = 0;
  readonly #host: StageHost;
  readonly #element: HTMLCanvasElement;
  readonly #surface: LitegraphView;
  readonly #pointers: Pointers;
  readonly #minimap: Minimap;
  readonly #thumbnails: Thumbnails;
  #palette = new Palette();
  #request: number | undefined;
  /** The graph that the camera has been placed for. */
  #placed: { readonly store: object; readonly key: string } | undefined;
  #spoken = "";

  constructor(host: StageHost, root: ParentNode) {
    const part = <Part extends HTMLElement>(selector: string): Part => root.querySelector<Part>(selector)!;
    const element = part<HTMLCanvasElement>(".surface");
    this.#host = host;
    this.#element = element;
    this.#surface = new LitegraphView(element);
    const camera = new Camera(this.#surface, element, () => this.redraw());
    const bench = new Workbench(
      host,
      camera,
      new Popup(part("[role=dialog]"), element),
      new Tooltip(part("[role=tooltip]")),
    );
    this.bench = bench;
    this.#pointers = new Pointers(bench, element);
    this.#minimap = new Minimap(bench, part(".minimap"));
    const urlOf = (path: string): string | undefined =>
      host.store.files.includes(path) ? host.assetUrl?.(path) : undefined;
    this.#thumbnails = new Thumbnails(urlOf, () => this.redraw());
    listenToWheel(bench, element);
    listenToKeys(bench, element, this.#pointers);
  }

  /** No frame is due. */
  get isIdle(): boolean {
    return this.#request === undefined && this.#isSized;
  }

  get #isSized(): boolean {
    const { width, height, pixelRatio } = this.#surface;
    return (
      width === this.#element.clientWidth &&
      height === this.#element.clientHeight &&
      pixelRatio === devicePixelRatio
    );
  }

  /** Follows the host's store and the page until `signal` aborts. */
  connect(signal: AbortSignal): void {
    const { bench } = this;
    let { document, graph, selection } = bench.store;
    const onStore = (event: StoreEvent): void => {
      const { store } = bench;
      if (event.type === "reveal") this.#reveal(event.node, event.pin);
      if (event.type === "reveal-note") this.#revealNote(event.note);
      if (event.type !== "change") return;
      const isSameGraph = graphKey(graph) === graphKey(store.graph);
      const isSameScene = isSameGraph && document === store.document;
      const { cursor, selectedWire } = bench.marks;
      const keepsCursor =
        isSameGraph && cursor && store.selection.nodes.size === 1 && store.selection.nodes.has(cursor.node);
      const keepsWire = isSameScene && selection.nodes === store.selection.nodes;
      ({ document, graph, selection } = store);
      if (!isSameGraph) bench.popup.close();
      if (!isSameScene) this.#pointers.onSceneChange();
      bench.mark({
        cursor: keepsCursor && bench.scene.pin(cursor) ? cursor : undefined,
        selectedWire: keepsWire ? selectedWire : undefined,
      });
      bench.popup.refresh();
    };
    const resizes = new ResizeObserver(() => this.drawNow());
    resizes.observe(this.#element);
    const stops = [
      bench.store.subscribe(onStore),
      onThemeChange(() => {
        this.#palette = new Palette();
        this.redraw();
      }),
      () => resizes.disconnect(),
      () => this.#pointers.cancel(),
      () => bench.popup.close(false),
      () => bench.tooltip.hide(),
    ];
    signal.addEventListener("abort", () => stops.forEach((stop) => stop()));
    listenToClipboard(bench, this.#element, signal);
    this.#followPixelRatio(signal);
    // A canvas does not load the fonts that it is asked to draw with.
    void globalThis.document.fonts.load(`12px ${this.#palette.get("--font-mono")}`).then(() => this.redraw());
    bench.marks = { hover: NOTHING_HIT };
    this.redraw();
  }

  redraw(): void {
    this.#request ??= requestAnimationFrame(() => this.drawNow());
  }

  drawNow(): void {
    const { bench } = this;
    const isBusy = this.#prepare() && [bench.camera.advance(), this.#pointers.panAtEdge()].includes(true);
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
    if (this.#surface.width === 0 || this.#surface.height === 0) return;
    this.#surface.draw(framePasses(bench, this.#surface, this.#palette, this.#thumbnails));
    this.#minimap.update(this.#palette, this.#host.showsMinimap);
    this.frameCount++;
    this.#speak();
    this.#host.onFrame(bench);
    if (isBusy || [...bench.decorators].some(({ isAnimating }) => isAnimating)) this.redraw();
  }

  /** Sizes the surface, and places the camera if the graph is another. Returns false while there is no room to draw in. */
  #prepare(): boolean {
    const { clientWidth, clientHeight } = this.#element;
    if (!this.#isSized) this.#surface.resize(clientWidth, clientHeight, devicePixelRatio);
    if (clientWidth === 0 || clientHeight === 0) return false;
    const { store, camera } = this.bench;
    const key = graphKey(store.graph);
    const known = views.get(store) ?? new Map<string, View>();
    if (this.#placed?.store !== store || this.#placed.key !== key)
      camera.jumpTo(known.get(key) ?? this.#opening());
    this.#placed = { store, key };
    views.set(store, known.set(key, camera.view));
    return true;
  }

  /** The top left of a graph's bounds can be empty, and a first view never is. */
  #opening(): View {
    const { camera, scene } = this.bench;
    const view = camera.opening(scene.bounds);
    const area = {
      x: view.x,
      y: view.y,
      width: this.#surface.width / view.zoom,
      height: this.#surface.height / view.zoom,
    };
    const [first] = scene.nodes;
    return !first || scene.nodes.some((node) => overlaps(node, area))
      ? view
      : camera.centeredOn([first.x, first.y], view.zoom);
  }

  #reveal(id: string, name: string | undefined): void {
    const { bench } = this;
    this.#prepare();
    const isShown = (): boolean => bench.scene.node(id)?.shape.pins.some((pin) => pin.name === name) ?? false;
    if (name !== undefined && !isShown()) bench.setUnfolded(id, true);
    const view = bench.scene.node(id);
    if (!view) return;
    const pin = view.shape.pins.find((each) => each.name === name);
    bench.mark({ cursor: pin && refTo(view, pin) });
    bench.camera.reveal(view);
  }

  #revealNote(id: string): void {
    this.#prepare();
    const view = this.bench.scene.note(id);
    if (view)
      this.bench.camera.reveal({
        ...view,
        width: Math.min(view.width, 400),
        height: Math.min(view.height, 200),
      });
  }

  /** Tells a screen reader what the keyboard is on, when that changes. */
  #speak(): void {
    const { scene, marks, store } = this.bench;
    if (!this.#element.matches(":focus") || this.#pointers.isPressed) return;
    const selection = marks.selectedWire ? "A wire is selected." : describeSelection(scene, store.selection);
    const node =
      marks.cursor && !this.#spoken.endsWith(` ${marks.cursor.node}`)
        ? `${scene.node(marks.cursor.node)?.shape.title}: `
        : "";
    const text = marks.cursor ? describePin(scene, marks.cursor) : selection;
    const spoken = `${text} ${[...store.selection.nodes].at(-1)}`;
    if (spoken !== this.#spoken) this.#host.announce(node + text);
    this.#spoken = spoken;
  }

  #followPixelRatio(signal: AbortSignal): void {
    const onChange = (): void => {
      this.redraw();
      this.#followPixelRatio(signal);
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, {
      signal,
      once: true,
    });
  }
}
