import { js } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { CHARACTER_SIZE, FONT, fontOf, fontParts, FONTS } from "./font-pin.ts";

export const FONT_NODES = family("Fonts", [
  definePure({
    type: "LoadFont",
    help: "A font from a TTF, OTF, WOFF or WOFF2 file. The same path gives the same font.",
    keywords: ["typeface", "ttf", "otf", "woff", "openFromFile"],
    inputs: { path: { type: "string", asset: "font" } },
    outputs: { font: handle("font") },
    emit: ({ path }) => js`${FONTS}.load(${path})`,
  }),
  definePure({
    type: "GetBuiltInFont",
    help: "The font that an unwired font pin stands for: Inter, with Latin, Greek and Cyrillic letters.",
    keywords: ["default"],
    outputs: { font: handle("font") },
    parts: () => ["builtInFont"],
    emit: () => js`${FONTS}.builtIn`,
  }),
  definePure({
    type: "GetFontFamily",
    help: 'The name of a font\'s family, such as "DejaVu Sans".',
    keywords: ["getInfo", "name"],
    inputs: { font: FONT },
    outputs: { family: "string" },
    parts: fontParts,
    emit: ({ font }) => js`${fontOf(font)}.getFamily()`,
  }),
  definePure({
    type: "HasGlyph",
    help: "Whether a font can draw a character. One that it lacks is drawn as the font's own placeholder, often a box.",
    inputs: { font: FONT, character: "string" },
    outputs: { result: "boolean" },
    parts: fontParts,
    emit: ({ font, character }) => js`${fontOf(font)}.hasGlyph(${character})`,
  }),
  definePure({
    type: "GetGlyph",
    help: "Measures one character: how far it moves the pen, and its box as seen from the pen on the baseline.",
    keywords: ["metrics", "advance", "width"],
    inputs: {
      font: FONT,
      character: { type: "string", default: "A" },
      size: CHARACTER_SIZE,
      bold: { type: "boolean", folded: true },
      outline: { type: "number", folded: true, help: "The thickness of its outline." },
    },
    outputs: { advance: "number", bounds: "Rect" },
    parts: fontParts,
    emit: ({ font, character, size, bold, outline }) =>
      js`${fontOf(font)}.getGlyph(${character}, ${size}, ${bold}, ${outline})`,
  }),
  definePure({
    type: "GetKerning",
    help: "The pixels added between two characters. It is negative for a pair that sits closer, such as A and V.",
    inputs: { font: FONT, first: "string", second: "string", size: CHARACTER_SIZE },
    outputs: { kerning: "number" },
    parts: fontParts,
    emit: ({ font, first, second, size }) => js`${fontOf(font)}.getKerning(${first}, ${second}, ${size})`,
  }),
  definePure({
    type: "GetLineSpacing",
    help: "The pixels from one line of a font to the next, at a character size.",
    keywords: ["height", "leading"],
    inputs: { font: FONT, size: { ...CHARACTER_SIZE, default: 0 } },
    outputs: { spacing: "number" },
    parts: fontParts,
    emit: ({ font, size }) => js`${fontOf(font)}.getLineSpacing(${size})`,
  }),
  definePure({
    type: "GetUnderline",
    help: "How far below the baseline a font's underline lies, and how thick it is, in pixels.",
    keywords: ["getUnderlinePosition", "getUnderlineThickness"],
    inputs: { font: FONT, size: CHARACTER_SIZE },
    outputs: { position: "number", thickness: "number" },
    parts: fontParts,
    emit: ({ font, size }) => ({
      position: js`${fontOf(font)}.getUnderlinePosition(${size})`,
      thickness: js`${fontOf(font)}.getUnderlineThickness(${size})`,
    }),
  }),
]);
