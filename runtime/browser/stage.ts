import type { WindowSettings } from "../core/program.ts";
import { Vector2 } from "../math/vector2.ts";
import { place } from "./placement.ts";

export function styled<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = style;
  return element;
}

const ROOT_STYLE =
  "position:relative;width:100%;height:100%;overflow:hidden;background:#000;outline:none;touch-action:none;" +
  "user-select:none;-webkit-user-select:none;-webkit-touch-callout:none;-webkit-tap-highlight-color:transparent";
const ALERT_STYLE =
  "position:absolute;inset:auto 0 0;max-height:70%;overflow:auto;box-sizing:border-box;padding:16px 20px;" +
  "border-top:3px solid #f0616d;background:#1c1d24f2;color:#f2f3f7;font:15px/1.5 system-ui,sans-serif;cursor:auto;" +
  "white-space:pre-wrap;overflow-wrap:anywhere;user-select:text;-webkit-user-select:text;touch-action:pan-y";
const BAR_STYLE =
  "position:absolute;left:50%;top:50%;width:min(240px,60%);height:6px;transform:translate(-50%,-50%);" +
  "border-radius:3px;overflow:hidden;background:#fff3";
/** A game that loads sooner than this shows no bar. */
const BAR_DELAY_MS = 150;

/** The player's elements: a canvas scaled into its container, a progress bar, and a panel for errors. */
export class Stage {
  readonly root = styled("div", ROOT_STYLE);
  readonly canvas = styled("canvas", "position:absolute;display:block");
  /** The size that the canvas is best drawn at: that on the screen, or for whole pixels the game's own. */
  resolution = new Vector2(1, 1);
  /** The space that the container gives, in CSS pixels. */
  room: Vector2;
  /** Called after `room` changes. */
  onResize: (() => void) | undefined;

  #size: Vector2;
  #scaling: WindowSettings["scaling"];
  #bar: HTMLElement | undefined;
  #alert: HTMLElement | undefined;

  constructor(container: HTMLElement, settings: WindowSettings, signal: AbortSignal) {
    this.#size = new Vector2(settings.width, settings.height);
    this.#scaling = settings.scaling;
    this.root.tabIndex = 0;
    this.root.role = "application";
    this.root.ariaLabel = settings.title;
    this.root.append(this.canvas);
    container.append(this.root);
    this.room = this.#measure();
    this.#layOut();

    const remeasure = (): void => {
      this.room = this.#measure();
      this.#layOut();
      this.onResize?.();
    };
    const observer = new ResizeObserver(remeasure);
    observer.observe(this.root);
    // Zooming changes the pixel ratio, and may leave the size in CSS pixels as it was.
    addEventListener("resize", remeasure, { signal });
    signal.addEventListener("abort", () => {
      observer.disconnect();
      this.root.remove();
    });
  }

  fit(size: Vector2, scaling: WindowSettings["scaling"]): void {
    if (size === this.#size && scaling === this.#scaling) return;
    this.#size = size;
    this.#scaling = scaling;
    this.#layOut();
  }

  /** The game's pixel under a point of the page. It is outside the window for a point in the bars around it. */
  pixelAt({ clientX, clientY }: MouseEvent): Vector2 {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const pixel = (offset: number, shown: number, side: number): number =>
      shown > 0 ? Math.floor((offset * side) / shown + 1e-3) : 0;
    return new Vector2(
      pixel(clientX - left, width, this.#size.x),
      pixel(clientY - top, height, this.#size.y),
    );
  }

  contains({ x, y }: Vector2): boolean {
    return x >= 0 && y >= 0 && x < this.#size.x && y < this.#size.y;
  }

  /** Whether an event is for the error panel, whose text can be selected and scrolled. */
  isOnAlert(event: Event): boolean {
    return event.target instanceof Node && this.#alert?.contains(event.target) === true;
  }

  showProgress(fraction: number): void {
    if (!this.#bar) {
      this.#bar = styled("div", BAR_STYLE);
      this.#bar.role = "progressbar";
      this.#bar.ariaLabel = "Loading";
      this.#bar.animate({ opacity: [0, 1] }, { delay: BAR_DELAY_MS, duration: 200, fill: "backwards" });
      this.root.append(this.#bar);
    }
    const percent = Math.round(fraction * 100);
    this.#bar.ariaValueNow = String(percent);
    this.#bar.style.backgroundImage = `linear-gradient(to right,#fff ${percent}%,#0000 0)`;
  }

  /** Shows how far loading has come, and now and then lets the browser paint that. */
  progressReporter(): (done: number, total: number) => Promise<void> {
    let painted = performance.now();
    return async (done, total) => {
      this.showProgress(done / total);
      if (performance.now() - painted < BAR_DELAY_MS) return;
      await new Promise((resolve) => setTimeout(resolve));
      painted = performance.now();
    };
  }

  hideProgress(): void {
    this.#bar?.remove();
    this.#bar = undefined;
  }

  showError(heading: string, message: string): void {
    this.hideError();
    this.#alert = styled("div", ALERT_STYLE);
    this.#alert.role = "alert";
    const title = styled("strong", "display:block;font-size:17px");
    title.textContent = heading;
    this.#alert.append(title, message);
    this.root.append(this.#alert);
  }

  hideError(): void {
    this.#alert?.remove();
  }

  #measure(): Vector2 {
    return new Vector2(this.root.clientWidth, this.root.clientHeight);
  }

  #layOut(): void {
    const { left, top, width, height, isWhole } = place(
      this.#size,
      this.room,
      this.#scaling,
      devicePixelRatio,
    );
    const onScreen = (length: number): number => Math.max(1, Math.round(length * devicePixelRatio));
    this.resolution =
      this.#scaling === "pixels" ? this.#size : new Vector2(onScreen(width), onScreen(height));
    Object.assign(this.canvas.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
      imageRendering: isWhole ? "pixelated" : "auto",
    });
  }
}
