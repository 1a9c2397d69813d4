import type { Outline } from "../../debug/seeing/scenery.ts";
import { type Stage, styled } from "../stage.ts";

export interface Outlines {
  readonly bounds: readonly Outline[];
  readonly colliders: readonly Outline[];
  readonly selected: readonly Outline[];
}

const PENS = [
  ["bounds", "#5ab8ff", 1],
  ["colliders", "#ff5ce1", 1],
  ["selected", "#ffd24a", 2],
] as const;

/** A sheet over the game's, for outlines and for the clicks that select. The game never learns of either. */
export class Overlay {
  readonly #stage: Stage;
  readonly #sheet = styled("div", "position:absolute;pointer-events:none;cursor:crosshair");
  /** In the sheet only while there is something to draw. */
  readonly #canvas = styled("canvas", "display:block;width:100%;height:100%;pointer-events:none");

  /** @param onPick Given a point as fractions of the window. */
  constructor(stage: Stage, onPick: (x: number, y: number) => void) {
    this.#stage = stage;
    const sheet = this.#sheet;
    // Last in the page, and outside the element on which the game's devices listen.
    stage.root.after(sheet);
    sheet.addEventListener("click", ({ offsetX, offsetY }) =>
      onPick(offsetX / sheet.clientWidth, offsetY / sheet.clientHeight),
    );
  }

  show(outlines: Outlines, takesClicks: boolean): void {
    const canvas = this.#canvas;
    const { left, top, width, height } = this.#stage.canvas.style;
    Object.assign(this.#sheet.style, {
      left,
      top,
      width,
      height,
      pointerEvents: takesClicks ? "auto" : "none",
    });
    if (PENS.every(([kind]) => outlines[kind].length === 0)) return canvas.remove();
    if (!canvas.isConnected) this.#sheet.append(canvas);

    const [across, down] = [width, height].map((side) =>
      Math.round(Number.parseFloat(side) * devicePixelRatio),
    ) as [number, number];
    Object.assign(canvas, { width: across, height: down });
    const context = canvas.getContext("2d")!;
    for (const [kind, color, weight] of PENS) {
      const thickness = Math.round(weight * devicePixelRatio);
      context.beginPath();
      for (const outline of outlines[kind]) {
        // The sides of a box are sharp only if they fill whole pixels.
        const snap = (at: number): number =>
          outline.length > 4 ? at : Math.round(at - thickness / 2) + thickness / 2;
        context.moveTo(snap(outline.at(-1)!.x * across), snap(outline.at(-1)!.y * down));
        for (const { x, y } of outline) context.lineTo(snap(x * across), snap(y * down));
      }
      // A dark edge keeps the line in sight on any picture.
      for (const [style, extra] of [
        ["#00000080", 1.5],
        [color, 0],
      ] as const) {
        Object.assign(context, {
          strokeStyle: style,
          lineWidth: thickness + extra * devicePixelRatio,
          lineCap: "round",
        });
        context.stroke();
      }
    }
  }
}
