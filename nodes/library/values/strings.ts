import { ALIGNMENTS } from "../../../runtime/values/text.ts";
import { type Code, js, rt } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";
import type { NodeDeclaration } from "../../declaration/node.ts";
import { FORMAT } from "./format.ts";
import { SLICE } from "./lists.ts";

const TEXT = { text: "string" } as const;
const RESULT = { result: "string" } as const;

function search(
  type: string,
  help: string,
  keywords: string[],
  test: (text: Code, search: Code) => Code,
): NodeDeclaration {
  return definePure({
    type,
    help: `${help} Letter case counts.`,
    keywords: [...keywords, "string"],
    inputs: { ...TEXT, search: "string" },
    outputs: { result: "boolean" },
    emit: (inputs) => test(inputs.text, inputs.search),
  });
}

function change(
  type: string,
  help: string,
  keywords: string[],
  apply: (text: Code) => Code,
): NodeDeclaration {
  return definePure({
    type,
    help,
    keywords: [...keywords, "string"],
    inputs: TEXT,
    outputs: RESULT,
    emit: ({ text }) => apply(text),
  });
}

const WRITING = [
  FORMAT,
  definePure({
    type: "Concat",
    help: "Two values as one text, each written as Print writes it. For more than two, use Format.",
    keywords: ["+", "append", "join", "string"],
    inputs: { a: "any", b: "any" },
    outputs: TEXT,
    emit: ({ a, b }) => js`${rt.concat}(${a}, ${b})`,
  }),
  definePure({
    type: "ToText",
    help: "Any value as text, written as Print writes it.",
    keywords: ["to string", "convert", "number to text"],
    inputs: { value: "any" },
    outputs: TEXT,
    emit: ({ value }) => js`${rt.toText}(${value})`,
  }),
  definePure({
    type: "FormatNumber",
    help: "A number as text with a fixed count of decimals. It looks the same in every country.",
    keywords: ["to fixed", "decimals", "thousands", "string"],
    inputs: {
      value: "number",
      decimals: { type: "number", default: 2, help: "from 0 to 100" },
      grouped: { type: "boolean", help: "puts commas between the thousands" },
    },
    outputs: TEXT,
    emit: ({ value, decimals, grouped }) => js`${rt.formatNumber}(${value}, ${decimals}, ${grouped})`,
  }),
  definePure({
    type: "ParseNumber",
    help: 'Reads a number such as "-1.5", "2e3" or "0xff". Spaces around it are fine; any other text gives the fallback.',
    keywords: ["to number", "convert", "float", "int", "string"],
    inputs: { ...TEXT, fallback: { type: "number", folded: true } },
    outputs: { value: "number", valid: "boolean" },
    emit: ({ text, fallback }) => js`${rt.parseNumber}(${text}, ${fallback})`,
  }),
  definePure({
    type: "JoinText",
    help: "The items of a list as one text, with a separator between them.",
    keywords: ["implode", "list", "csv", "string"],
    inputs: { list: "List<T>", separator: { type: "string", default: "," } },
    outputs: TEXT,
    emit: ({ list, separator }) => js`${rt.joinText}(${list}, ${separator})`,
  }),
  definePure({
    type: "RepeatText",
    help: "A text several times over.",
    keywords: ["*", "times", "string"],
    inputs: { ...TEXT, count: { type: "number", default: 2 } },
    outputs: RESULT,
    emit: ({ text, count }) => js`${rt.repeatText}(${text}, ${count})`,
  }),
  definePure({
    type: "PadText",
    help: "Fills a text out to a width in characters. A longer one is left as it is.",
    keywords: ["align", "column", "leading zeros", "string"],
    inputs: {
      ...TEXT,
      width: "number",
      align: {
        type: "string",
        default: "right",
        choices: ALIGNMENTS,
        help: "the side that the text keeps to",
      },
      fill: { type: "string", default: " ", folded: true, help: "one character" },
    },
    outputs: RESULT,
    emit: ({ text, width, align, fill }) => js`${rt.padText}(${text}, ${width}, ${align}, ${fill})`,
  }),
  definePure({
    type: "ReplaceText",
    help: "A text with every match of one text replaced by another. An empty search matches nothing.",
    keywords: ["substitute", "remove", "string"],
    inputs: { ...TEXT, search: "string", replacement: "string" },
    outputs: RESULT,
    emit: (inputs) => js`${rt.replaceText}(${inputs.text}, ${inputs.search}, ${inputs.replacement})`,
  }),
  change(
    "ToUpperCase",
    "A text in capitals. It changes Latin, Greek, Cyrillic and Armenian letters, alike in every country.",
    ["caps", "case"],
    (text) => js`${rt.upperCase}(${text})`,
  ),
  change(
    "ToLowerCase",
    "A text in small letters. It changes Latin, Greek, Cyrillic and Armenian letters, alike in every country.",
    ["case", "ignore case"],
    (text) => js`${rt.lowerCase}(${text})`,
  ),
  change(
    "TrimText",
    "A text without the spaces, tabs and line breaks at its ends.",
    ["strip", "whitespace"],
    (text) => js`${text}.trim()`,
  ),
];

const READING = [
  definePure({
    type: "TextLength",
    help: "How many characters a text has. Each Unicode code point is one.",
    keywords: ["count", "size", "empty", "string"],
    inputs: TEXT,
    outputs: { length: "number" },
    emit: ({ text }) => js`${rt.textLength}(${text})`,
  }),
  definePure({
    type: "SliceText",
    help: "A part of a text. What lies past the end is left out.",
    keywords: ["substring", "left", "right", "mid", "typewriter", "string"],
    inputs: { ...TEXT, ...SLICE },
    outputs: RESULT,
    emit: ({ text, start, count }) => js`${rt.sliceText}(${text}, ${start}, ${count})`,
  }),
  definePure({
    type: "CharacterAt",
    help: "The character at an index, from 0. An index outside the text is an error.",
    keywords: ["[]", "letter", "char", "string"],
    inputs: { ...TEXT, index: "number" },
    outputs: { character: "string" },
    emit: ({ text, index }) => js`${rt.characterAt}(${text}, ${index})`,
  }),
  definePure({
    type: "CharacterCode",
    help: 'The Unicode number of the character at an index: 65 for "A". An index outside the text is an error.',
    keywords: ["ord", "ascii", "code point", "string"],
    inputs: { ...TEXT, index: { type: "number", folded: true } },
    outputs: { code: "number" },
    emit: ({ text, index }) => js`${rt.characterCode}(${text}, ${index})`,
  }),
  definePure({
    type: "FromCharacterCode",
    help: 'The character with a Unicode number: "A" for 65.',
    keywords: ["chr", "ascii", "code point", "string"],
    inputs: { code: { type: "number", default: 65 } },
    outputs: { character: "string" },
    emit: ({ code }) => js`${rt.fromCharacterCode}(${code})`,
  }),
  definePure({
    type: "FindText",
    help: "The index at which one text first appears in another, or -1 if it does not. Letter case counts.",
    keywords: ["index of", "search", "position", "string"],
    inputs: { ...TEXT, search: "string", start: { ...SLICE.start, folded: true } },
    outputs: { index: "number" },
    emit: (inputs) => js`${rt.findText}(${inputs.text}, ${inputs.search}, ${inputs.start})`,
  }),
  search(
    "TextContains",
    "Whether one text appears in another.",
    ["includes", "has"],
    (text, part) => js`${text}.includes(${part})`,
  ),
  search(
    "TextStartsWith",
    "Whether a text begins with another.",
    ["prefix", "begins"],
    (text, part) => js`${text}.startsWith(${part})`,
  ),
  search(
    "TextEndsWith",
    "Whether a text ends with another.",
    ["suffix", "extension"],
    (text, part) => js`${text}.endsWith(${part})`,
  ),
  definePure({
    type: "CompareText",
    help: "-1 if a sorts before b, 1 if after, and 0 if they are the same. Text goes by character code, so capitals come first.",
    keywords: ["order", "alphabetical", "<", "string"],
    inputs: { a: "string", b: "string" },
    outputs: { order: "number" },
    emit: ({ a, b }) => js`${rt.compareText}(${a}, ${b})`,
  }),
  definePure({
    type: "SplitText",
    help: "Cuts a text into a list at each separator. An empty separator gives each character, and an empty text an empty list.",
    keywords: ["explode", "words", "csv", "characters", "string"],
    inputs: { ...TEXT, separator: { type: "string", default: "," } },
    outputs: { parts: "List<string>" },
    emit: ({ text, separator }) => js`${rt.splitText}(${text}, ${separator})`,
  }),
  definePure({
    type: "SplitLines",
    help: "Cuts a text into its lines, whether it was saved on Windows or elsewhere. A line break at the very end adds no line.",
    keywords: ["rows", "level", "newline", "string"],
    inputs: TEXT,
    outputs: { lines: "List<string>" },
    emit: ({ text }) => js`${rt.splitLines}(${text})`,
  }),
];

export const STRINGS = family("Strings", [...WRITING, ...READING]);
