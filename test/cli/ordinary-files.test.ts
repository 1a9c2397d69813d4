import { expect, test } from "vitest";
import { folderWith, tickwire } from "../support/cli.ts";
import { GraphBuilder } from "../support/graph-builder.ts";

const FORMS = {
  "a byte-order mark and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "big-endian UTF-16 with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "comments and trailing commas": (text) =>
    text.startsWith("{") ? `// Mine\n${text.replace(/\n}$/, ",\n}")}` : text,
};

function project() {
  const graph = new GraphBuilder();
  const shader = graph.add("LoadShader", { fragment: "a.frag" }).out("shader");
  const map = graph.add("LoadTileMap", { path: "a.tmj" });
  const values = [
    graph.add("SplitLines", { text: graph.add("LoadText", { path: "a.txt" }).out("text") }).out("lines"),
    graph.add("LoadJson", { path: "a.json", field: "name", type: "string" }).out("value"),
    graph.add("HasUniform", { shader, name: "tint" }).out("result"),
    graph.add("GetSize", { target: map.out("map") }).out("size"),
    graph.add("LoadValue", { key: "best", fallback: 0 }).out("value"),
  ];
  graph.on("OnStart", map, ...values.map((value) => graph.print(value)));
  graph.on("OnKeyPressed", graph.print("é"));
  const layers = [{ type: "tilelayer", name: "a", width: 2, height: 1, data: [0, 0] }];
  const files = {
    "game.graph.json": graph.json,
    "input.json": { events: [{ frame: 0, type: "KeyPressed", key: "A" }] },
    "saved.json": { best: 120 },
    "a.json": { name: "Zoë" },
    "a.tmj": {
      type: "map",
      orientation: "orthogonal",
      width: 2,
      height: 1,
      tilewidth: 1,
      tileheight: 1,
      tilesets: [],
      layers,
    },
    "a.txt": "één\ntwee\n",
    "a.frag": "#define KIND \\\n  vec4\nuniform KIND tint; // é\nvoid main() { gl_FragColor = tint; }\n",
  };
  return Object.entries(files).map(([name, each]) => [
    name,
    typeof each === "string" ? each : JSON.stringify(each, null, 1),
  ]);
}

const run = (files) =>
  tickwire("run . --input input.json --saved-data saved.json".split(" "), {
    cwd: folderWith(Object.fromEntries(files)),
  });

test.for(Object.keys(FORMS))("every kind of text file reads the same with %s", async (form) => {
  const { lines, stderr } = await run(project().map(([name, text]) => [name, FORMS[form](text)]));
  expect(lines, stderr).toEqual(['["één","twee"]', "Zoë", "true", "[2,1]", "120", "é"]);
});

test.for(["game.graph.json", "input.json", "saved.json", "a.json", "a.tmj"])(
  "a merge conflict in %s is named, with its line",
  async (name) => {
    const { stderr } = await run([
      ...project(),
      [name, '{\n<<<<<<< HEAD\n"a": 1\n=======\n"a": 2\n>>>>>>> b\n}'],
    ]);
    expect(stderr).toContain(name);
    expect(stderr).toMatch(/(:|line )2\b.*git conflict marker/);
  },
);
