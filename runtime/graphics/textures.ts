import { Fault } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import type { Rect } from "../math/rect.ts";
import { IMAGE_DECODER } from "./decoders.ts";
import { Graphics } from "./graphics.ts";
import type { Pixels } from "./image.ts";
import { wholePixels } from "./surface.ts";
import { Texture } from "./texture.ts";

/** The part of an image that a texture takes. As in SFML, an area that starts outside is moved in, not cut. */
function areaWithin(image: Pixels, area: Rect | undefined): [number, number, number, number] {
  const { left = 0, top = 0, width = 0, height = 0 } = area ? wholePixels(area) : {};
  if (width === 0 || height === 0) return [0, 0, image.width, image.height];
  const x = Math.max(left, 0);
  const y = Math.max(top, 0);
  if (width > 0 && height > 0 && x < image.width && y < image.height) {
    return [x, y, Math.min(width, image.width - x), Math.min(height, image.height - y)];
  }
  throw new Fault(
    `the area [${left},${top},${width},${height}] has no pixels of the image, which is ${image.width} x ${image.height}`,
  );
}

/** A texture with a copy of an image's pixels. An empty area is the whole. */
export function textureFromImage(graphics: Graphics, image: Pixels, area?: Rect): Texture {
  const [left, top, width, height] = areaWithin(image, area);
  const pixels = new Uint8Array(width * height * 4);
  for (let row = 0; row < height; row++) {
    const start = ((top + row) * image.width + left) * 4;
    pixels.set(image.pixels.subarray(start, start + width * 4), row * width * 4);
  }
  return Texture.create(graphics, width, height, pixels);
}

/** The textures that come from files: one for each file and area, however the path is spelt. */
export class Textures {
  /** Where each came from. */
  readonly origins = new Map<Texture, { readonly file: string; readonly area?: Rect }>();
  readonly #game: Game;
  readonly #graphics: Graphics;
  readonly #whole = new Map<string, Texture>();
  readonly #byArea = new Map<string, Texture>();

  constructor(game: Game) {
    this.#game = game;
    this.#graphics = game.use(Graphics);
  }

  load(path: string, area?: Rect): Texture {
    const isWhole = area === undefined || (area.width | 0) === 0 || (area.height | 0) === 0;
    if (isWhole) return this.#whole.get(path) ?? this.#loadWhole(path);
    const file = this.#game.assets.file(path).path;
    const key = `${wholePixels(area).toJSON().join()} ${file}`;
    let texture = this.#byArea.get(key);
    if (!texture) {
      texture = textureFromImage(this.#graphics, this.#game.assets.get(IMAGE_DECODER, file), area);
      this.#byArea.set(key, texture);
      this.origins.set(texture, { file, area });
    }
    return texture;
  }

  #loadWhole(path: string): Texture {
    const file = this.#game.assets.file(path).path;
    const { width, height, pixels } = this.#game.assets.get(IMAGE_DECODER, file);
    const texture = this.#whole.get(file) ?? Texture.create(this.#graphics, width, height, pixels);
    this.#whole.set(file, texture).set(path, texture);
    this.origins.set(texture, { file });
    return texture;
  }
}
