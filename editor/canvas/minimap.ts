import { type Box, encloses, grown } from "../document/graph-edits/layout/box.ts";
import { paintOverviewNodes } from "./paint/overview.ts";
import { faded, type Palette } from "./paint/palette.ts";
import type { Scene } from "./scene/scene.ts";
import type { Workbench } from "./workbench.ts";

/** In CSS pixels. */
const WIDTH = 160;
const HEIGHT = 100;
const PADDING = 8;

/** The whole graph in a corner, with a frame round what is on screen. Pressing it goes there. */
export class Minimap {
  readonly #bench: Workbench;
  readonly #element: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #frame: HTMLElement;
  /** The part of the graph that the map shows. */
  #area: Box = { x: 0, y: 0, width: WIDTH, height: HEIGHT };
  #painted: readonly unknown[] = [];

  constructor(bench: Workbench, element: HTMLElement) {
    this.#bench = bench;
    this.#element = element;
    this.#canvas = element.querySelector("canvas")!;
    this.#frame = element.querySelector("div")!;
    Object.assign(element.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
    element.addEventListener("pointerdown", (event) => {
      event.preventDefault();
      element.setPointerCapture(event.pointerId);
      this.#goTo(event);
    });
    element.addEventListener(
      "pointermove",
      (event) => element.hasPointerCapture(event.pointerId) && this.#goTo(event),
    );
  }

  /** It shows only while some of the graph is off screen. Its picture is painted only when that changes. */
  update(palette: Palette, isWanted: boolean): void {
    const { scene, camera, store } = this.#bench;
    const { visible } = camera;
    this.#element.hidden = !isWanted || !scene.bounds || encloses(visible, scene.bounds);
    if (this.#element.hidden) return;
    const state = [scene, palette, store.selection.nodes, devicePixelRatio];
    if (state.some((part, index) => part !== this.#painted[index])) this.#paint(scene, palette);
    this.#painted = state;
    const { x, y, width } = this.#area;
    const within = (value: number, most: number): number =>
      Math.max(0, Math.min(most, (value * WIDTH) / width));
    const [left, top] = [within(visible.x - x, WIDTH - 4), within(visible.y - y, HEIGHT - 4)];
    const [right, bottom] = [
      within(visible.x + visible.width - x, WIDTH),
      within(visible.y + visible.height - y, HEIGHT),
    ];
    Object.assign(this.#frame.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${right - left}px`,
      height: `${bottom - top}px`,
    });
  }

  #paint(scene: Scene, palette: Palette): void {
    const bounds = grown(scene.bounds!, 1);
    const scale = Math.min(
      (WIDTH - 2 * PADDING) / bounds.width,
      (HEIGHT - 2 * PADDING) / bounds.height,
      0.15,
    );
    const [width, height] = [WIDTH / scale, HEIGHT / scale];
    const area = {
      x: bounds.x + (bounds.width - width) / 2,
      y: bounds.y + (bounds.height - height) / 2,
      width,
      height,
    };
    this.#area = area;
    Object.assign(this.#canvas, { width: WIDTH * devicePixelRatio, height: HEIGHT * devicePixelRatio });
    const context = this.#canvas.getContext("2d")!;
    context.scale(scale * devicePixelRatio, scale * devicePixelRatio);
    context.translate(-area.x, -area.y);
    for (const view of scene.notes) {
      context.fillStyle = faded(palette.tintOf(view.note), 0.25);
      context.fillRect(view.x, view.y, view.width, view.height);
    }
    paintOverviewNodes(context, palette, scene, area, this.#bench.store.selection.nodes);
  }

  #goTo({ clientX, clientY }: PointerEvent): void {
    const { left, top } = this.#canvas.getBoundingClientRect();
    const { x, y, width, height } = this.#area;
    const { camera } = this.#bench;
    camera.jumpTo(
      camera.centeredOn([x + ((clientX - left) / WIDTH) * width, y + ((clientY - top) / HEIGHT) * height]),
    );
  }
}
