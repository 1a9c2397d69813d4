// A sheet of pixel art that is built up from stamps.
import { savePng } from "./paint.js";

export class Picture {
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.pixels = Buffer.alloc(width * height * 4);
  }

  /** Lays `#rrggbb` or `#rrggbbaa` over one pixel. */
  dot(x, y, color) {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    const at = (y * this.width + x) * 4;
    const [red, green, blue, alpha = 255] = Buffer.from(color.slice(1), "hex");
    const under = (this.pixels[at + 3] * (255 - alpha)) / 255;
    [red, green, blue].forEach((value, channel) => {
      this.pixels[at + channel] = Math.round(
        (value * alpha + this.pixels[at + channel] * under) / (alpha + under),
      );
    });
    this.pixels[at + 3] = Math.round(alpha + under);
  }

  fill(left, top, width, height, color) {
    for (let y = top; y < top + height; y++) for (let x = left; x < left + width; x++) this.dot(x, y, color);
  }

  /** Draws rows that are parted by white space. A character that the palette lacks is clear. */
  stamp(left, top, art, palette) {
    const rows = art.trim().split(/\s+/);
    rows.forEach((row, y) =>
      row.split("").forEach((key, x) => palette[key] && this.dot(left + x, top + y, palette[key])),
    );
  }

  save(path) {
    const { width, height, pixels } = this;
    savePng(
      path,
      width,
      height,
      (x, y) => `#${pixels.toString("hex", (y * width + x) * 4, (y * width + x + 1) * 4)}`,
    );
  }
}
