import { js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { numberedPins, rowsInUse } from "./numbered-pins.ts";

const MAP = "Map<T>";
const CHANGES_MAP = { pin: "map" };
const SYNONYMS = ["dictionary", "table"];

export const MAPS = family("Maps", [
  definePure({
    type: "MakeMap",
    help: "A new map of the keys and values on its pins. It grows a pair whenever the last is filled, up to 1000, and the spare pair is no entry.",
    keywords: ["create", "{}", "record", ...SYNONYMS],
    pins: (site) => ({
      inputs: numberedPins(site, { key: { type: "string" }, value: { type: "T", optional: true } }),
    }),
    outputs: { map: MAP },
    emit(_, { inputs, site }) {
      const entries = Array.from(
        { length: rowsInUse(site) },
        (__, row) => js`[${inputs.get(`key${row}`)!}, ${inputs.get(`value${row}`)!}]`,
      );
      return js`new Map([${entries}])`;
    },
  }),
  definePure({
    type: "MapGet",
    help: "The value under a key. A missing key is an error; Map Get Or gives a fallback instead.",
    keywords: ["lookup", "[]", ...SYNONYMS],
    reads: true,
    inputs: { map: MAP, key: "string" },
    outputs: { value: "T" },
    emit: ({ map, key }) => js`${rt.valueAt}(${map}, ${key})`,
  }),
  definePure({
    type: "MapGetOr",
    help: "The value under a key, or a fallback if the map does not have it.",
    keywords: ["lookup", "default", ...SYNONYMS],
    reads: true,
    inputs: { map: MAP, key: "string", fallback: { type: "T", optional: true } },
    outputs: { value: "T" },
    emit: ({ map, key, fallback }) => js`${rt.valueOr}(${map}, ${key}, ${fallback})`,
  }),
  definePure({
    type: "MapHas",
    help: "Whether a map has a key.",
    keywords: ["contains", "exists", ...SYNONYMS],
    inputs: { map: MAP, key: "string" },
    outputs: { result: "boolean" },
    emit: ({ map, key }) => js`${map}.has(${key})`,
  }),
  definePure({
    type: "MapSize",
    help: "How many keys a map has.",
    keywords: ["count", "length", "empty", ...SYNONYMS],
    inputs: { map: MAP },
    outputs: { size: "number" },
    emit: ({ map }) => js`${map}.size`,
  }),
  definePure({
    type: "MapKeys",
    help: "A new list of a map's keys, in the order that they were added.",
    keywords: ["names", "for each", ...SYNONYMS],
    inputs: { map: MAP },
    outputs: { keys: "List<string>" },
    emit: ({ map }) => js`[...${map}.keys()]`,
  }),
  definePure({
    type: "MapValues",
    help: "A new list of a map's values, in the order of its keys.",
    keywords: ["items", "for each", ...SYNONYMS],
    inputs: { map: MAP },
    outputs: { values: "List<T>" },
    emit: ({ map }) => js`[...${map}.values()]`,
  }),
  definePure({
    type: "MapCopy",
    help: "A new map with the same keys and values. Lists and maps inside it are still shared.",
    keywords: ["clone", "duplicate", ...SYNONYMS],
    inputs: { map: MAP },
    outputs: { result: MAP },
    emit: ({ map }) => js`new Map(${map})`,
  }),
  defineAction({
    type: "MapSet",
    help: "Puts a value under a key. A key that is there already keeps its place in the order.",
    keywords: ["add", "put", "insert", "[]=", ...SYNONYMS],
    changes: CHANGES_MAP,
    inputs: { map: MAP, key: "string", value: "T" },
    emit: ({ map, key, value }) => js`${rt.setValue}(${map}, ${key}, ${value})`,
  }),
  defineAction({
    type: "MapRemove",
    help: "Takes a key and its value out of a map, if it is there.",
    keywords: ["delete", "erase", ...SYNONYMS],
    changes: CHANGES_MAP,
    inputs: { map: MAP, key: "string" },
    outputs: { removed: "boolean" },
    emit: ({ map, key }) => js`${map}.delete(${key})`,
  }),
  defineAction({
    type: "MapClear",
    help: "Takes every key out of a map.",
    keywords: ["empty", "reset", ...SYNONYMS],
    changes: CHANGES_MAP,
    inputs: { map: MAP },
    emit: ({ map }) => js`${map}.clear()`,
  }),
]);
