import type { Thumbnailer } from "../../debug/seeing/shown.ts";
import type { Pixels } from "../../graphics/image.ts";
import type { Surface } from "../../graphics/surface.ts";
import { Texture } from "../../graphics/texture.ts";
import { Textures } from "../../graphics/textures.ts";
import { Rect } from "../../math/rect.ts";
import type { Player } from "../player.ts";

const SIDE = 64;
/** How long a picture of pixels that can change is kept. */
const FRESH_MS = 1000;
const MAX_AREAS = 256;

interface Sheet {
  readonly source: Pixels;
  readonly isUpsideDown: boolean;
  readonly expires: number;
  readonly byArea: Map<string, string>;
}

function shrink({ source: { width, height, pixels }, isUpsideDown }: Sheet, area: Rect): string {
  const scale = Math.min(1, SIDE / Math.max(Math.abs(area.width), Math.abs(area.height)));
  const [across, down] = [area.width, area.height].map((side) =>
    Math.max(1, Math.round(Math.abs(side) * scale)),
  ) as [number, number];
  const within = (place: number, side: number): number => Math.max(0, Math.min(side - 1, Math.floor(place)));
  const small = new ImageData(across, down);
  for (let y = 0; y < down; y++) {
    const row = within(area.top + ((y + 0.5) * area.height) / down, height);
    for (let x = 0; x < across; x++) {
      const from =
        4 *
        ((isUpsideDown ? height - 1 - row : row) * width +
          within(area.left + ((x + 0.5) * area.width) / across, width));
      small.data.set(pixels.subarray(from, from + 4), 4 * (y * across + x));
    }
  }
  const canvas = Object.assign(document.createElement("canvas"), { width: across, height: down });
  canvas.getContext("2d", { willReadFrequently: true })!.putImageData(small, 0, 0);
  return canvas.toDataURL();
}

/** Small pictures of textures and images. What a game has drawn or changed is read from the GPU. */
export function thumbnailer(player: Player): Thumbnailer {
  const sheets = new WeakMap<Surface | Pixels, Sheet>();
  const read = (thing: Texture | Pixels): Sheet | undefined => {
    const sheet = {
      isUpsideDown: false,
      expires: performance.now() + FRESH_MS,
      byArea: new Map<string, string>(),
    };
    if (!(thing instanceof Texture)) return { ...sheet, source: thing };
    const { surface } = thing.sampler;
    if (player.game!.find(Textures)?.origins.has(thing))
      return { ...sheet, source: { ...surface, pixels: surface.initial! }, expires: Infinity };
    const pixels = player.outputs?.presenter.read(surface);
    return pixels && { ...sheet, source: { ...surface, pixels }, isUpsideDown: surface.role !== "image" };
  };
  return (thing, area = new Rect(0, 0, thing.width, thing.height)) => {
    const key = thing instanceof Texture ? thing.sampler.surface : thing;
    const known = sheets.get(key);
    const sheet = known && known.expires > performance.now() ? known : read(thing);
    if (!sheet || thing.width * thing.height === 0) return undefined;
    sheets.set(key, sheet);
    const name = area.toJSON().join();
    if (sheet.byArea.size > MAX_AREAS) sheet.byArea.clear();
    return sheet.byArea.get(name) ?? sheet.byArea.set(name, shrink(sheet, area)).get(name);
  };
}
