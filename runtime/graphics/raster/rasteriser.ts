import type { Rect } from "../../math/rect.ts";
import { IDENTITY } from "../../math/transform.ts";
import { type Batch, type Clear, type Drawing, QUAD_WORDS, VERTEX_WORDS, type Write } from "../commands.ts";
import { toPixels } from "../render-target.ts";
import type { Surface } from "../surface.ts";
import { Bitmap } from "./bitmap.ts";
import { mixFor } from "./mix.ts";
import { modulatorFor } from "./sample.ts";
import { type Box, type Brush, type Corner, SUBPIXELS, TriangleFiller } from "./triangle.ts";

function clipOf({ width, height }: Surface, ...rects: (Rect | undefined)[]): Box {
  const box = { left: 0, top: 0, right: width, bottom: height };
  for (const rect of rects) {
    if (!rect) continue;
    box.left = Math.max(box.left, rect.left);
    box.top = Math.max(box.top, rect.top);
    box.right = Math.min(box.right, rect.left + rect.width);
    box.bottom = Math.min(box.bottom, rect.top + rect.height);
  }
  return box;
}

/**
 * Runs draw-list commands in plain arithmetic, so it gives the same bits on every machine. It has
 * no shaders: a batch with one is drawn as if it had none.
 */
export class Rasteriser {
  readonly #bitmaps = new WeakMap<Surface, Bitmap>();
  readonly #filler = new TriangleFiller();

  run({ commands, floats }: Drawing): void {
    for (const command of commands) {
      if (command.kind === "batch") this.#draw(command, floats);
      else if (command.kind === "clear") this.#clear(command);
      else this.#write(command);
    }
  }

  /** Straight RGBA, top row first. It is valid until the next `run`, and not to be changed. */
  read(surface: Surface): Uint8Array {
    return this.#bitmapOf(surface).read();
  }

  #bitmapOf(surface: Surface): Bitmap {
    let bitmap = this.#bitmaps.get(surface);
    if (!bitmap) this.#bitmaps.set(surface, (bitmap = new Bitmap(surface)));
    return bitmap;
  }

  #clear({ target, color, scissor }: Clear): void {
    const { left, top, right, bottom } = clipOf(target, scissor);
    if (right <= left) return;
    for (const { bytes } of this.#bitmapOf(target).edit()) {
      const pixels = new Int32Array(bytes.buffer);
      const value = target.role === "window" ? color | (255 << 24) : color;
      for (let row = top; row < bottom; row++) {
        pixels.fill(value, row * target.width + left, row * target.width + right);
      }
    }
  }

  #write({ target, region, pixels }: Write): void {
    const { bytes } = this.#bitmapOf(target).edit()[0]!;
    const length = region.width * 4;
    for (let row = 0; row < region.height; row++) {
      const to = ((region.top + row) * target.width + region.left) * 4;
      bytes.set(pixels.subarray(row * length, (row + 1) * length), to);
    }
  }

  #draw({ target, lens, blend, model, samplers, first, count }: Batch, floats: Float32Array): void {
    const modulators = samplers.map((sampler) => modulatorFor(sampler, this.read(sampler.surface)));
    const planes = this.#bitmapOf(target).edit();
    const brush: Brush = {
      clip: clipOf(target, lens.viewport, lens.scissor),
      stride: target.width,
      mix: mixFor(blend, target.role === "window"),
      modulate: undefined,
    };
    const { a, b, tx, c, d, ty } = toPixels(lens.viewport)
      .combine(lens.projection)
      .combine(model ?? IDENTITY);
    const bytes = new Uint8Array(floats.buffer, floats.byteOffset, floats.byteLength);
    const corner = (): Corner => ({ x: 0, y: 0, values: new Float64Array(6) });
    const corners = [corner(), corner(), corner(), corner()] as const;

    for (let quad = first; quad < first + count; quad++) {
      let at = quad * QUAD_WORDS;
      const slot = floats[at + 5]!;
      brush.modulate = slot < 0 ? undefined : modulators[slot];
      for (const each of corners) {
        each.x = Math.round((a * floats[at]! + b * floats[at + 1]! + tx) * SUBPIXELS);
        each.y = Math.round((c * floats[at]! + d * floats[at + 1]! + ty) * SUBPIXELS);
        for (let channel = 0; channel < 4; channel++) each.values[channel] = bytes[(at + 4) * 4 + channel]!;
        each.values[4] = floats[at + 2]!;
        each.values[5] = floats[at + 3]!;
        at += VERTEX_WORDS;
      }
      for (const plane of planes) {
        this.#filler.fill(corners[0], corners[1], corners[2], plane, brush);
        this.#filler.fill(corners[2], corners[1], corners[3], plane, brush);
      }
    }
  }
}
