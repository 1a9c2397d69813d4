import type { PinOptions } from "../../nodes/declaration/pin.ts";

export type AssetKind = "image" | "sound" | "font" | "shader";

const EXTENSIONS: readonly (readonly [AssetKind, RegExp])[] = [
  ["image", /\.(png|jpe?g|gif|bmp|tga|qoi|webp|psd|hdr|pic|p[gpn]m)$/i],
  ["sound", /\.(wav|ogg|oga|mp3|flac|opus)$/i],
  ["font", /\.(ttf|otf|ttc|woff2?)$/i],
  ["shader", /\.(frag|vert|glsl|fs|vs)$/i],
];

export function assetKindOf(path: string): AssetKind | undefined {
  return EXTENSIONS.find(([, pattern]) => pattern.test(path))?.[0];
}

/** Whether a file is of the kind that a pin loads. */
export function suitsPin(path: string, { asset, control }: PinOptions): boolean {
  const kind = assetKindOf(path);
  if (control === "shader") return kind === "shader";
  if (asset === "map") return /(\.tmj|\.tmx|(?<!\.graph|\.input)\.json)$/i.test(path);
  if (asset === "text") return kind === "shader" || (kind === undefined && !path.endsWith(".graph.json"));
  return kind !== undefined && kind === (asset === "music" ? "sound" : asset);
}
