import type { Box } from "../../document/graph-edits/layout/box.ts";
import type { Palette, Token } from "./palette.ts";
import type { Thumbnails } from "./thumbnails.ts";

type Radii = number | number[];

/** A 2D context with the theme's colours. A colour is a design token or a CSS colour. */
export class Brush {
  readonly context: CanvasRenderingContext2D;
  readonly palette: Palette;
  readonly thumbnails: Thumbnails;
  readonly zoom: number;

  constructor(context: CanvasRenderingContext2D, palette: Palette, thumbnails: Thumbnails, zoom: number) {
    this.context = context;
    this.palette = palette;
    this.thumbnails = thumbnails;
    this.zoom = zoom;
  }

  color(color: string): string {
    return color.startsWith("--") ? this.palette.get(color as Token) : color;
  }

  fill({ x, y, width, height }: Box, radii: Radii, color: string): void {
    const { context } = this;
    context.beginPath();
    context.roundRect(x, y, width, height, radii);
    context.fillStyle = this.color(color);
    context.fill();
  }

  /** Draws a line along the inside of a box's edge. */
  outline({ x, y, width, height }: Box, radius: number, color: string, thickness = 1): void {
    const half = thickness / 2;
    this.context.beginPath();
    this.context.roundRect(
      x + half,
      y + half,
      width - thickness,
      height - thickness,
      Math.max(0, radius - half),
    );
    this.stroke(color, thickness);
  }

  /** Strokes the current path. */
  stroke(color: string, thickness: number): void {
    const { context } = this;
    context.strokeStyle = this.color(color);
    context.lineWidth = thickness;
    context.stroke();
  }

  /** Draws a line through some points, given as x and y in turn. */
  line(points: readonly number[], color: string, thickness: number): void {
    const { context } = this;
    context.beginPath();
    for (let index = 0; index < points.length; index += 2) context.lineTo(points[index]!, points[index + 1]!);
    context.lineCap = context.lineJoin = "round";
    this.stroke(color, thickness);
  }

  font(size: number, weight?: number): void {
    this.context.font = this.palette.font(size, weight);
  }

  /** `y` is the middle of the line. Text that the font makes wider than `room` is squeezed into it. */
  text(
    text: string,
    x: number,
    y: number,
    color: string,
    align: CanvasTextAlign = "left",
    room?: number,
  ): void {
    const { context } = this;
    context.fillStyle = this.color(color);
    context.textAlign = align;
    context.textBaseline = "middle";
    context.fillText(text, x, y + 0.5, room);
  }
}
