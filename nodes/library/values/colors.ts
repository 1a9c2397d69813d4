import { type Code, js, rt } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";
import type { NodeDeclaration } from "../../declaration/node.ts";

const WHITE = { type: "Color", default: "#ffffff" } as const;
const BLACK = { type: "Color", default: "#000000" } as const;
const ALPHA = { type: "number", default: 255, help: "from 0, clear, to 255, opaque" } as const;
const SHARE = { type: "number", help: "from 0 to 1" } as const;

function mixing(type: string, help: string, keywords: string[], callee: Code): NodeDeclaration {
  return definePure({
    type,
    help,
    keywords: [...keywords, "colour"],
    inputs: { a: WHITE, b: WHITE },
    outputs: { result: "Color" },
    emit: ({ a, b }) => js`${callee}(${a}, ${b})`,
  });
}

export const COLORS = family("Color", [
  definePure({
    type: "MakeColor",
    help: "A colour from red, green, blue and alpha. Each is rounded, and kept from 0 to 255.",
    keywords: ["rgb", "rgba", "colour"],
    inputs: { r: "number", g: "number", b: "number", a: ALPHA },
    outputs: { color: "Color" },
    emit: ({ r, g, b, a }) => js`new ${rt.Color}(${r}, ${g}, ${b}, ${a})`,
  }),
  definePure({
    type: "SplitColor",
    help: "The red, green, blue and alpha of a colour, each from 0 to 255.",
    keywords: ["break", "channels", "rgba", "colour"],
    inputs: { color: WHITE },
    outputs: { r: "number", g: "number", b: "number", a: "number" },
    emit: ({ color }) => ({ r: js`${color}.r`, g: js`${color}.g`, b: js`${color}.b`, a: js`${color}.a` }),
  }),
  definePure({
    type: "WithAlpha",
    help: "The same colour with another alpha.",
    keywords: ["opacity", "transparent", "fade", "colour"],
    inputs: { color: WHITE, alpha: ALPHA },
    outputs: { result: "Color" },
    emit: ({ color, alpha }) => js`new ${rt.Color}(${color}.r, ${color}.g, ${color}.b, ${alpha})`,
  }),
  definePure({
    type: "ColorFromHsv",
    title: "Color From HSV",
    help: "A colour from its hue, saturation and brightness. The hue is in degrees and wraps: 0 is red, 120 green and 240 blue.",
    keywords: ["hsb", "rainbow", "hue", "colour"],
    inputs: {
      hue: "number",
      saturation: { ...SHARE, default: 1 },
      value: { ...SHARE, default: 1 },
      alpha: { ...ALPHA, folded: true },
    },
    outputs: { color: "Color" },
    emit: ({ hue, saturation, value, alpha }) =>
      js`${rt.colorFromHsv}(${hue}, ${saturation}, ${value}, ${alpha})`,
  }),
  definePure({
    type: "ColorToHsv",
    title: "Color To HSV",
    help: "The hue of a colour in degrees, its saturation and its brightness. Greys have the hue 0.",
    keywords: ["hsb", "hue", "split", "colour"],
    inputs: { color: WHITE },
    outputs: { hue: "number", saturation: SHARE, value: SHARE },
    emit: ({ color }) => js`${rt.colorToHsv}(${color})`,
  }),
  definePure({
    type: "LerpColor",
    help: "Blends two colours, alpha included: a where t is 0, and b where it is 1.",
    keywords: ["mix", "fade", "gradient", "interpolate", "colour"],
    inputs: { a: BLACK, b: WHITE, t: { type: "number", default: 0.5 } },
    outputs: { result: "Color" },
    emit: ({ a, b, t }) => js`${rt.lerpColor}(${a}, ${b}, ${t})`,
  }),
  mixing("AddColors", "Adds each channel, alpha included, up to 255.", ["+", "lighten"], rt.addColors),
  mixing(
    "SubtractColors",
    "Takes each channel of b from that of a, down to 0. Alpha is subtracted too, so give b an alpha of 0 to keep it.",
    ["-", "darken"],
    rt.subtractColors,
  ),
  mixing(
    "MultiplyColors",
    "Tints one colour by another, as a sprite's colour tints its texture. White changes nothing.",
    ["*", "modulate", "tint"],
    rt.multiplyColors,
  ),
  definePure({
    type: "ColorToHex",
    help: 'A colour as "#rrggbb", or as "#rrggbbaa" unless it is opaque.',
    keywords: ["text", "html", "css", "colour"],
    inputs: { color: WHITE },
    outputs: { text: "string" },
    emit: ({ color }) => js`${rt.colorToHex}(${color})`,
  }),
  definePure({
    type: "ColorFromHex",
    help: 'Reads "#rrggbb" or "#rrggbbaa", with or without the #. Any other text gives the fallback.',
    keywords: ["parse", "html", "css", "colour"],
    inputs: { text: "string", fallback: { ...BLACK, folded: true } },
    outputs: { color: "Color", valid: "boolean" },
    emit: ({ text, fallback }) => js`${rt.colorFromHex}(${text}, ${fallback})`,
  }),
  definePure({
    type: "ColorToInteger",
    help: "A colour as one whole number, 0xRRGGBBAA.",
    keywords: ["pack", "colour"],
    inputs: { color: WHITE },
    outputs: { value: "number" },
    emit: ({ color }) => js`${rt.colorToInteger}(${color})`,
  }),
  definePure({
    type: "ColorFromInteger",
    help: "The colour that a whole number, 0xRRGGBBAA, stands for.",
    keywords: ["unpack", "colour"],
    inputs: { value: "number" },
    outputs: { color: "Color" },
    emit: ({ value }) => js`${rt.colorFromInteger}(${value})`,
  }),
]);
