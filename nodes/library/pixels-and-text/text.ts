import { ALIGNMENTS } from "../../../runtime/graphics/text/layout.ts";
import { type Code, js, type Operand, rt, system } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { COLOR, TARGET, targetOf } from "../graphics/pins.ts";
import { CHARACTER_SIZE, FONT, fontOf, fontParts } from "./font-pin.ts";

const TEXT = handle("text");
const ANY_STRING = {
  type: "any",
  default: "",
  control: "lines",
  help: "Any other value is written as Print writes it.",
} as const;
const ALIGNMENT = { type: "string", default: "left", choices: ALIGNMENTS } as const;
const FACTOR = { type: "number", default: 1, help: "1 is as the font was designed." } as const;
const STYLE = {
  bold: "boolean",
  italic: "boolean",
  underlined: "boolean",
  strikeThrough: "boolean",
} as const;

function stringOf(value: Operand): Code {
  return value.type === "string" ? value : js`${rt.toText}(${value})`;
}

export const TEXT_NODES = family("Text on screen", [
  defineAction({
    type: "CreateText",
    help: "Makes a white text that can be placed, styled and drawn. Its origin is the top left of its first line.",
    keywords: ["label", "caption", "write", "hud"],
    inputs: { string: { type: "string", control: "lines" }, font: FONT, size: CHARACTER_SIZE },
    outputs: { text: TEXT },
    parts: fontParts,
    emit: ({ string, font, size }) => js`new ${rt.Text}(${string}, ${fontOf(font)}, ${size})`,
  }),
  defineAction({
    type: "DrawText",
    help: "Draws a string or a number in one step. For outlines, styles, wrapping or turning, use Create Text.",
    keywords: ["label", "score", "write", "show", "hud"],
    inputs: {
      string: ANY_STRING,
      position: "Vector2",
      size: CHARACTER_SIZE,
      color: COLOR,
      alignment: { ...ALIGNMENT, folded: true, help: "Which part of each line is at the position." },
      font: { ...FONT, folded: true },
      target: TARGET,
    },
    parts: fontParts,
    emit: ({ string, position, size, color, alignment, font, target }) => {
      const label = [stringOf(string), fontOf(font), size, alignment, color, position.x, position.y];
      return js`${targetOf(target)}.draw(${system(rt.Labels)}.get(${label}))`;
    },
  }),
  defineAction({
    type: "SetString",
    help: "Changes what a text says.",
    keywords: ["set text", "label", "score"],
    inputs: { text: TEXT, string: ANY_STRING },
    emit: ({ text, string }) => js`${text}.setString(${stringOf(string)})`,
  }),
  definePure({
    type: "GetString",
    help: "What a text says.",
    keywords: ["get text"],
    inputs: { text: TEXT },
    outputs: { string: "string" },
    emit: ({ text }) => js`${text}.settings.string`,
  }),
  defineAction({
    type: "SetFont",
    help: "Changes a text's font.",
    inputs: { text: TEXT, font: FONT },
    parts: fontParts,
    emit: ({ text, font }) => js`${text}.setFont(${fontOf(font)})`,
  }),
  definePure({
    type: "GetFont",
    help: "A text's font.",
    inputs: { text: TEXT },
    outputs: { font: handle("font") },
    emit: ({ text }) => js`${text}.getFont()`,
  }),
  defineAction({
    type: "SetCharacterSize",
    help: "Changes the size of a text's letters. To make it grow smoothly, scale it instead.",
    keywords: ["font size", "text size"],
    inputs: { text: TEXT, size: CHARACTER_SIZE },
    emit: ({ text, size }) => js`${text}.setCharacterSize(${size})`,
  }),
  definePure({
    type: "GetCharacterSize",
    help: "The size of a text's letters, in pixels.",
    keywords: ["font size", "text size"],
    inputs: { text: TEXT },
    outputs: { size: "number" },
    emit: ({ text }) => js`${text}.settings.size`,
  }),
  defineAction({
    type: "SetTextStyle",
    help: "Makes a text bold, italic, underlined or struck through, in any mix.",
    keywords: ["setStyle", "bold", "italic", "underline", "strike"],
    inputs: { text: TEXT, ...STYLE },
    emit: ({ text, bold, italic, underlined, strikeThrough }) =>
      js`${text}.setStyle(${bold}, ${italic}, ${underlined}, ${strikeThrough})`,
  }),
  definePure({
    type: "GetTextStyle",
    help: "Whether a text is bold, italic, underlined and struck through.",
    keywords: ["getStyle"],
    inputs: { text: TEXT },
    outputs: STYLE,
    emit: ({ text }) => js`${text}.settings`,
  }),
  defineAction({
    type: "SetLetterSpacing",
    help: "Spreads a text's letters out or draws them together. Each step of 1 adds a third of a space.",
    keywords: ["tracking"],
    inputs: { text: TEXT, factor: FACTOR },
    emit: ({ text, factor }) => js`${text}.setLetterSpacing(${factor})`,
  }),
  definePure({
    type: "GetLetterSpacing",
    help: "A text's letter spacing, where 1 is as the font was designed.",
    inputs: { text: TEXT },
    outputs: { factor: "number" },
    emit: ({ text }) => js`${text}.settings.letterSpacing`,
  }),
  defineAction({
    type: "SetLineSpacingFactor",
    help: "Sets the distance between a text's lines, as a multiple of its font's line spacing.",
    keywords: ["setLineSpacing", "leading", "line height"],
    inputs: { text: TEXT, factor: FACTOR },
    emit: ({ text, factor }) => js`${text}.setLineSpacing(${factor})`,
  }),
  definePure({
    type: "GetLineSpacingFactor",
    help: "The distance between a text's lines, as a multiple of its font's line spacing.",
    inputs: { text: TEXT },
    outputs: { factor: "number" },
    emit: ({ text }) => js`${text}.settings.lineSpacing`,
  }),
  defineAction({
    type: "SetAlignment",
    help: "Lines up a text's lines within its wrap width, or else around its origin.",
    keywords: ["center", "centre", "right", "align text"],
    inputs: { text: TEXT, alignment: ALIGNMENT },
    emit: ({ text, alignment }) => js`${text}.setAlignment(${alignment})`,
  }),
  definePure({
    type: "GetAlignment",
    help: "How a text's lines are lined up: left, center or right.",
    inputs: { text: TEXT },
    outputs: { alignment: "string" },
    emit: ({ text }) => js`${text}.settings.alignment`,
  }),
  defineAction({
    type: "SetWrapWidth",
    help: "Breaks a text's lines between words, so that none is wider than this.",
    keywords: ["word wrap", "paragraph", "max width"],
    inputs: { text: TEXT, width: { type: "number", help: "0 turns wrapping off." } },
    emit: ({ text, width }) => js`${text}.setWrapWidth(${width})`,
  }),
  definePure({
    type: "GetWrapWidth",
    help: "The width at which a text's lines break, or 0 if they do not.",
    inputs: { text: TEXT },
    outputs: { width: "number" },
    emit: ({ text }) => js`${text}.settings.wrapWidth`,
  }),
  definePure({
    type: "GetLineCount",
    help: "How many lines a text has, after wrapping.",
    inputs: { text: TEXT },
    outputs: { count: "number" },
    emit: ({ text }) => js`${text}.getLineCount()`,
  }),
  definePure({
    type: "FindCharacterPosition",
    help: "Where a character of a text starts in the world, at the top of its line. Past the last, where the text ends.",
    keywords: ["findCharacterPos", "caret", "cursor"],
    inputs: { text: TEXT, index: { type: "number", help: "Counts from 0." } },
    outputs: { position: "Vector2" },
    emit: ({ text, index }) => js`${text}.findCharacterPosition(${index})`,
  }),
]);
