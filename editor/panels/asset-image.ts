import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { loadAssets } from "../../runtime/assets/load.ts";
import type { Pixels } from "../../runtime/graphics/codecs/pixels.ts";
import type { ProjectFiles } from "../project/project-files.ts";

/** Browsers cannot show every format that a game can load, TGA for one. The runtime's decoders can. */
async function decodeInstead(image: HTMLImageElement, files: ProjectFiles, path: string): Promise<void> {
  const { assets } = await loadAssets({ assets: [{ path, families: ["image"] }], parts: [] }, () =>
    files.read(path),
  );
  const decoded = assets.files.get(path)?.decoded.get("image") as Pixels | undefined;
  image.hidden = !decoded;
  if (!decoded) return;
  const { width, height, pixels } = decoded;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")!.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
  image.src = canvas.toDataURL();
}

export function imageOf(
  files: ProjectFiles,
  path: string,
  alt: string,
  onLoad?: (image: HTMLImageElement) => void,
): unknown {
  const url = files.urlOf(path);
  const loaded = (image: HTMLImageElement): void => {
    image.classList.toggle(
      "pixelated",
      image.naturalWidth < image.width && image.naturalHeight < image.height,
    );
    onLoad?.(image);
  };
  const failed = {
    once: true,
    handleEvent: ({ target }: Event) => void decodeInstead(target as HTMLImageElement, files, path),
  };
  const image: TemplateResult = html`<img
    alt=${alt}
    src=${url}
    loading="lazy"
    draggable="false"
    @error=${failed}
    @load=${({ target }: Event) => loaded(target as HTMLImageElement)}
  />`;
  return keyed(url, image);
}
