// Pixel art for the examples, drawn as rows of characters that a palette gives colours.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { crc32, deflateSync } from "node:zlib";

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
    const word = (number) => Buffer.from([number >>> 24, number >>> 16, number >>> 8, number]);
    const chunk = (type, ...data) => {
      const body = Buffer.concat([Buffer.from(type), ...data]);
      return Buffer.concat([word(body.length - 4), body, word(crc32(body))]);
    };
    const stride = this.width * 4;
    const rows = Array.from({ length: this.height }, (_, y) => [
      Buffer.of(0),
      this.pixels.subarray(y * stride, (y + 1) * stride),
    ]);
    const header = chunk("IHDR", word(this.width), word(this.height), Buffer.of(8, 6, 0, 0, 0));
    const data = chunk("IDAT", deflateSync(Buffer.concat(rows.flat()), { level: 9 }));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), header, data, chunk("IEND")]),
    );
  }
}
