import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../../nodes/compiler/check.ts";
import { compile } from "../../../nodes/compiler/compile.ts";
import { formatDiagnostic, isError } from "../../../nodes/graph/diagnostic.ts";
import { readGraph } from "../../../nodes/graph/read.ts";
import { writeGraph } from "../../../nodes/graph/write.ts";
import { LIBRARY } from "../../../nodes/library/index.ts";
import { randomGraph } from "../../support/random-graphs.ts";

const SAVED = `{
  "format": "tickwire",
  "version": 1,
  "window": {"title": "Größe", "width": 640, "future": true},
  "loopLimit": 1000,
  "assets": ["levels/*.json"],
  "plugin": {"a": [1, {"b": null}]},
  "variables": {
    "10": {"type": "number", "value": -0},
    "9": {"type": "string", "note": "kept"},
    "__proto__": {"type": "Map<number>", "value": {"__proto__": 1}}
  },
  "signals": {
    "hit": {"type": "number"}
  },
  "functions": {
    "Twice": {
      "pure": true,
      "inputs": [{"name": "n", "type": "number", "value": 2}],
      "outputs": [],
      "nodes": {}
    }
  },
  "objects": {
    "Crate": {
      "fields": {
        "speed": {"type": "number"}
      },
      "tags": ["box"],
      "nodes": {}
    }
  },
  "nodes": {
    "a": {"type": "OnStart", "next": {"then": "b"}},
    "b": {"type": "FromTheFuture", "of": "x", "values": {"p": "line\\nbreak"}, "wires": {"q": "a.out"}, "colour": 3}
  },
  "layout": {
    "a": [0, 0.5]
  },
  "notes": {
    "n": {"kind": "group", "text": "Start", "rect": [0, 0, 10, 10], "color": "blue"}
  }
}
`;

const resaved = (input) => writeGraph(readGraph(input).document);
const messages = (input) => readGraph(input).diagnostics.map((each) => formatDiagnostic("f", each));
const utf16 = (text) => new Uint8Array(Buffer.from(text, "utf16le"));

test("opening and saving changes no byte, and keeps what is not understood", () => {
  expect(resaved(SAVED)).toBe(SAVED);
});

test("the order of a file's keys does not show in what is saved", () => {
  const file = randomGraph(3, 20);
  const shuffled = { ...file, nodes: Object.fromEntries(Object.entries(file.nodes).reverse()) };
  expect(resaved(JSON.stringify(shuffled))).toBe(resaved(JSON.stringify(file)));
});

test.for([
  ["a byte-order mark", new TextEncoder().encode(`\ufeff${SAVED}`)],
  ["UTF-16", utf16(`\ufeff${SAVED}`)],
  ["UTF-16 with no mark", utf16(SAVED)],
  ["big-endian UTF-16", new Uint8Array(Buffer.from(`\ufeff${SAVED}`, "utf16le").swap16())],
  ["CRLF", new TextEncoder().encode(SAVED.replaceAll("\n", "\r\n"))],
  ["comments", `// mine\n${SAVED.replace('"version": 1,', '"version": 1, /* first */')}`],
  ["trailing commas", SAVED.replace("[0, 0.5]", "[0, 0.5,],")],
])("a file with %s reads as the clean one", ([, input]) => {
  expect(resaved(input)).toBe(SAVED);
});

describe("a file that cannot be read says what it is", () => {
  test.for([
    ["", "f: error: the file is empty."],
    [SAVED.slice(0, 200), /^f:\d+: error: the file is cut off/],
    [SAVED.replace('"version": 1,', '"version": 1'), "f:4: error: a comma is missing before this."],
    [
      SAVED.replace('  "loopLimit"', '<<<<<<< HEAD\n  "loopLimit"'),
      /^f:5: error: this is a git conflict marker/,
    ],
    [SAVED.replace('"b": {"type"', '"a": {"type"'), /^f:35: error: "a" is given twice/],
    [SAVED.replace("levels/", "levels\\"), /^f:6: .*backslash/],
    [SAVED.replace('"version": 1', '"version": 7'), /format version 7/],
    [new Uint8Array(Buffer.from(SAVED, "latin1")), /line 4 is not valid UTF-8/],
    ['{"last_node_id": 1, "nodes": [], "links": []}', /litegraph or ComfyUI/],
    ['{"3": {"class_type": "KSampler"}}', /litegraph or ComfyUI/],
    ['{"events": []}', /an input file/],
    ["[1]", /not a Tickwire graph/],
    ["[".repeat(100_000), /deeper than the limit of 100/],
  ])("%#", ([input, message]) => {
    expect(readGraph(input).document).toBeUndefined();
    expect(messages(input)).toEqual([expect.stringMatching(message)]);
  });
});

test("every part of the wrong shape is reported, and the rest is read", () => {
  const text =
    '{"format": "tickwire", "version": 1, "variables": {"v": 3}, "nodes": {"a": {}, "b": {"type": "Print", "wires": []}}}';
  expect(messages(text)).toEqual([
    'f: error: "v" in "variables" must be an object, but is 3.',
    'f: error: a (?): "type" must be text, but is missing.',
    'f: error: b (Print): "wires" must be an object, but is [].',
  ]);
  expect([...readGraph(text).document.nodes.keys()]).toEqual(["b"]);
});

describe("any damage gives a program or diagnostics, never a crash", () => {
  const digest = (text) => {
    const { document, diagnostics } = readGraph(text);
    expect(document ?? diagnostics[0]).toBeDefined();
    if (!document) return;
    const analysis = check(document, { library: LIBRARY, files: [] });
    if (!analysis.diagnostics.some(isError)) compile(analysis, { file: "f" });
    expect(resaved(writeGraph(document))).toBe(writeGraph(document));
  };

  test("to its text", () => {
    const damage = fc.tuple(fc.nat(SAVED.length), fc.nat(4), fc.string({ maxLength: 3 }));
    fc.assert(
      fc.property(damage, ([at, cut, added]) => digest(SAVED.slice(0, at) + added + SAVED.slice(at + cut))),
      { seed: 1, numRuns: 500 },
    );
  });

  test("to its values", () => {
    const file = JSON.stringify(randomGraph(5, 6));
    const names = [...new Set([...file.matchAll(/"([\w.]+)"/g)].map(([, name]) => name))];
    const value = fc.oneof(
      fc.constantFrom(...names),
      fc.constantFrom(...LIBRARY.keys()),
      fc.jsonValue({ maxDepth: 2 }),
    );
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.noBias(fc.nat()), value), { minLength: 1, maxLength: 4 }),
        (changes) => {
          const json = JSON.parse(file);
          const places = [];
          JSON.stringify(json, function (key, each) {
            if (key !== "") places.push([this, key]);
            return each;
          });
          for (const [at, replacement] of changes) {
            const [owner, key] = places[at % places.length];
            owner[key] = replacement;
          }
          digest(JSON.stringify(json));
        },
      ),
      { seed: 1, numRuns: 250 },
    );
  });
});
