import type { Point } from "../../nodes/graph/document.ts";
import { type Box, centerOf } from "../document/graph-edits/layout/box.ts";
import type { ClientPoint } from "./controls/place-popup.ts";
import type { LitegraphView, View } from "./litegraph-view.ts";

const MIN_ZOOM = 0.005;
const MAX_ZOOM = 3;

/** In CSS pixels. */
const MARGIN = 40;
/** Below a fitted graph, to clear the toolbar at its largest, which is on a touch screen. */
const BOTTOM_MARGIN = 68;
const GLIDE_MILLISECONDS = 180;
/** A graph does not open smaller than this, so that it can be read, unless a little less shows its whole width. */
const READABLE_ZOOM = 0.75;
const LEAST_OPENING_ZOOM = 0.56;
const LEAST_MARGIN = 20;
/** Above this it opens at life size, which is sharpest, and gives up some of its margin. */
const NEARLY_LIFE_SIZE = 0.95;

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Which part of the graph is on screen. */
export class Camera {
  readonly #surface: LitegraphView;
  readonly #element: HTMLElement;
  readonly #onChange: () => void;
  #glide: { readonly from: View; readonly to: View; readonly began: number } | undefined;

  constructor(surface: LitegraphView, element: HTMLElement, onChange: () => void) {
    this.#surface = surface;
    this.#element = element;
    this.#onChange = onChange;
  }

  /** Where it is, or is on its way to. */
  get view(): View {
    return this.#glide?.to ?? this.#surface.view;
  }

  get zoom(): number {
    return this.#surface.view.zoom;
  }

  get visible(): Box {
    const { view, width, height } = this.#surface;
    return { x: view.x, y: view.y, width: width / view.zoom, height: height / view.zoom };
  }

  toGraph({ x, y }: ClientPoint): Point {
    const { left, top } = this.#element.getBoundingClientRect();
    return this.#surface.toGraph([x - left, y - top]);
  }

  toClient(point: Point): ClientPoint {
    const { left, top } = this.#element.getBoundingClientRect();
    const [x, y] = this.#surface.toCanvas(point);
    return { x: left + x, y: top + y };
  }

  jumpTo(view: View): void {
    this.#glide = undefined;
    this.#surface.view = view;
    this.#onChange();
  }

  glideTo(to: View): void {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return this.jumpTo(to);
    this.#glide = { from: this.#surface.view, to, began: performance.now() };
    this.#onChange();
  }

  /** Moves a glide on by one frame. Returns whether there is more of it. */
  advance(): boolean {
    if (!this.#glide) return false;
    const { from, to, began } = this.#glide;
    const share = 1 - (1 - Math.min(1, (performance.now() - began) / GLIDE_MILLISECONDS)) ** 3;
    const mix = (a: number, b: number): number => a + (b - a) * share;
    this.#surface.view =
      share === 1
        ? to
        : { x: mix(from.x, to.x), y: mix(from.y, to.y), zoom: 1 / mix(1 / from.zoom, 1 / to.zoom) };
    if (share === 1) this.#glide = undefined;
    return share < 1;
  }

  /** Ends a glide at once, for what must be placed by where things will be. */
  arrive(): void {
    if (this.#glide) this.jumpTo(this.#glide.to);
  }

  /** Moves the picture by some CSS pixels. */
  panBy(dx: number, dy: number): void {
    const { x, y, zoom } = this.#surface.view;
    this.jumpTo({ x: x - dx / zoom, y: y - dy / zoom, zoom });
  }

  /** Zooms by a factor, so that a point of the window stays over the same point of the graph. */
  zoomAt(factor: number, client: ClientPoint): void {
    const { x, y, zoom: old } = this.#surface.view;
    const [atX, atY] = this.toGraph(client);
    const zoom = clamp(old * factor, MIN_ZOOM, MAX_ZOOM);
    this.jumpTo({ x: atX - ((atX - x) * old) / zoom, y: atY - ((atY - y) * old) / zoom, zoom });
  }

  /** Zooms about the middle. */
  zoomTo(zoom: number): void {
    const { width, height } = this.#surface;
    const { x, y, zoom: old } = this.view;
    this.glideTo(
      this.centeredOn([x + width / old / 2, y + height / old / 2], clamp(zoom, MIN_ZOOM, MAX_ZOOM)),
    );
  }

  centeredOn([x, y]: Point, zoom = this.view.zoom): View {
    const { width, height } = this.#surface;
    return { x: x - width / zoom / 2, y: y - height / zoom / 2, zoom };
  }

  /** The view that shows all of a box above the toolbar, no larger than life. */
  fitting(box: Box): View {
    const { width, height } = this.#surface;
    const most = Math.min((width - 2 * MARGIN) / box.width, (height - MARGIN - BOTTOM_MARGIN) / box.height);
    const zoom = clamp(most, MIN_ZOOM, 1);
    const [x, y] = centerOf(box);
    return this.centeredOn([x, y + (BOTTOM_MARGIN - MARGIN) / 2 / zoom], zoom);
  }

  /** The view that a graph opens in: its top left, with as much of it as stays readable. */
  opening(bounds: Box | undefined): View {
    const fitted = bounds ? this.fitting(bounds).zoom : 1;
    const readable = fitted > NEARLY_LIFE_SIZE ? 1 : Math.max(fitted, READABLE_ZOOM);
    const { x = 0, y = 0, width = 1 } = bounds ?? {};
    const across = (this.#surface.width - 2 * LEAST_MARGIN) / width;
    const zoom = across >= LEAST_OPENING_ZOOM ? Math.min(readable, across) : readable;
    const margin = clamp((this.#surface.width - width * zoom) / 2, LEAST_MARGIN, MARGIN);
    return { x: x - margin / zoom, y: y - margin / zoom, zoom };
  }

  /** Centres a box, close enough to read. */
  reveal(box: Box): void {
    this.glideTo(this.centeredOn(centerOf(box), this.view.zoom < READABLE_ZOOM ? 1 : this.view.zoom));
  }

  /** Pans no further than it takes to show a box. */
  bringIntoView(box: Box): void {
    const { x, y, zoom } = this.view;
    const along = (at: number, room: number, start: number, size: number): number => {
      const isShown = start >= at && start + size <= at + room / zoom;
      return isShown
        ? at
        : Math.min(Math.max(at, start + size + (MARGIN - room) / zoom), start - MARGIN / zoom);
    };
    const to = {
      x: along(x, this.#surface.width, box.x, box.width),
      y: along(y, this.#surface.height, box.y, box.height),
      zoom,
    };
    if (to.x !== x || to.y !== y) this.glideTo(to);
  }
}
