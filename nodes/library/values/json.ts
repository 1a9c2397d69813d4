import { js, quote, rt, system } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";
import type { Site, Traits } from "../../declaration/node.ts";
import { showJson } from "../../graph/json.ts";
import { didYouMean } from "../../graph/nearest.ts";
import { leafType, parseType, type PinType, SIMPLE_TYPES } from "../../graph/types.ts";

const DEFAULT_TYPE = "Map<any>";
const PATH = { type: "string", asset: "text" } as const;

/** The inputs that say what to take out of some JSON. */
const WANTED = {
  field: { type: "string", help: 'the way to one part, such as "enemies.0.speed"; empty takes the whole' },
  type: {
    type: "string",
    default: DEFAULT_TYPE,
    fixed: true,
    help: "such as number, Vector2 or Map<List<string>>",
  },
} as const;

function writtenType({ node }: Site): string {
  const text = node.values.get("type");
  return typeof text === "string" ? text : DEFAULT_TYPE;
}

function chosenType(site: Site): PinType | undefined {
  const type = parseType(writtenType(site));
  return type && leafType(type) !== "handle" ? type : undefined;
}

const READS_JSON = {
  parts: () => ["json"],
  validate(site) {
    if (chosenType(site)) return;
    const guess = didYouMean(
      writtenType(site),
      SIMPLE_TYPES.filter((type) => type !== "handle"),
    );
    site.report({
      code: "unknown-type",
      pin: "type",
      message: `${showJson(writtenType(site))} is no type that JSON can hold`,
      remedy: `${guess} A list is written List<number>, and a map Map<number>.`,
    });
  },
} satisfies Partial<Traits>;

const GIVES_JSON = {
  ...READS_JSON,
  outputs: { value: "any" },
  inferOutputs: (_: unknown, site: Site) => ({ value: chosenType(site) ?? "T" }),
} as const;

export const DATA = family("Data", [
  definePure({
    type: "LoadText",
    help: "All of a text file, such as a level or some dialogue.",
    keywords: ["read", "file", "asset", "txt", "csv"],
    inputs: { path: PATH },
    outputs: { text: "string" },
    emit: ({ path }) => js`${system(rt.DataFiles)}.text(${path})`,
  }),
  definePure({
    ...GIVES_JSON,
    type: "LoadJson",
    title: "Load JSON",
    help: "A JSON file, or one field of it, as the type that you choose. Comments and trailing commas are fine. Lists and maps are new each time.",
    keywords: ["read", "file", "asset", "config", "level"],
    inputs: { path: PATH, ...WANTED },
    emit: ({ path, field }, { site }) =>
      js`${system(rt.DataFiles)}.load(${path}, ${field}, ${quote(chosenType(site)!)})`,
  }),
  definePure({
    ...GIVES_JSON,
    type: "ParseJson",
    title: "Parse JSON",
    help: "JSON text, or one field of it, as the type that you choose. What does not fit is an error, so ask Check JSON first about text from outside.",
    keywords: ["decode", "deserialize", "from json", "read"],
    inputs: { text: "string", ...WANTED },
    emit: ({ text, field }, { site }) =>
      js`${system(rt.DataFiles)}.parse(${text}, ${field}, ${quote(chosenType(site)!)})`,
  }),
  definePure({
    ...READS_JSON,
    type: "CheckJson",
    title: "Check JSON",
    help: "Whether Parse JSON would succeed with the same inputs, and if not, why.",
    keywords: ["valid", "try parse", "has field", "optional"],
    inputs: { text: "string", ...WANTED },
    outputs: { valid: "boolean", problem: "string" },
    emit: ({ text, field }, { site }) =>
      js`${system(rt.DataFiles)}.check(${text}, ${field}, ${quote(chosenType(site)!)})`,
  }),
  definePure({
    type: "ToJson",
    title: "To JSON",
    help: "A value as JSON text. Vectors, rects, colours and transforms become arrays. A handle, Infinity or NaN is an error.",
    keywords: ["stringify", "encode", "serialize", "write"],
    inputs: { value: "any" },
    outputs: { text: "string" },
    emit: ({ value }) => js`${rt.toJson}(${value})`,
  }),
]);
