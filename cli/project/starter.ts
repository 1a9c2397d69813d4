import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { GRAPH_SUFFIX } from "../../editor/project/api.ts";
import { FORMAT_VERSION } from "../../nodes/graph/document.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import { writeGraph } from "../../nodes/graph/write.ts";
import { Refused } from "../failure.ts";
import { writeAll } from "../write-whole.ts";
import { isFolder } from "./find.ts";

const MODULE_PATH = "nodes.js";
const MODULE = `import { defineNode } from "tickwire";

export const greet = defineNode({
  type: "Greet",
  kind: "pure",
  help: "Says hello to someone.",
  inputs: { name: { type: "string", default: "world" } },
  outputs: { greeting: "string" },
  run: ({ name }) => ({ greeting: \`Hello, \${name}!\` }),
});
`;

const NODES = {
  start: { type: "OnStart", next: { then: "square" } },
  square: { type: "CreateRectangle", values: { size: [48, 48] }, next: { then: "place" } },
  place: {
    type: "SetPosition",
    values: { position: [376, 276] },
    wires: { target: "square.shape" },
    next: { then: "keys" },
  },
  keys: { type: "BindActionAxis", values: { action: "move" }, next: { then: "hello" } },
  hello: { type: "Print", values: { value: "Hello, world!" } },
  tick: { type: "OnTick", next: { then: "move" } },
  axis: { type: "GetActionAxis", values: { action: "move" } },
  speed: { type: "Multiply", values: { b: 5 }, wires: { a: "axis.direction" } },
  move: { type: "Move", wires: { target: "square.shape", offset: "speed.result" } },
  draw: { type: "OnDraw", next: { then: "show" } },
  show: { type: "Draw", wires: { drawable: "square.shape" } },
};

const CUSTOM_NODES = {
  greet: { type: "Greet" },
  hello: { type: "Print", wires: { value: "greet.greeting" } },
};

function starterGraph(title: string, hasCustomNode: boolean): string {
  const json = {
    format: "tickwire",
    version: FORMAT_VERSION,
    window: { title, background: "#203040" },
    modules: hasCustomNode ? [MODULE_PATH] : [],
    nodes: { ...NODES, ...(hasCustomNode && CUSTOM_NODES) },
  };
  return writeGraph(readGraph(JSON.stringify(json)).document!);
}

/** Writes a first project, whole or not at all, and returns the paths of its files. It replaces nothing. */
export function startProject(folder: string, hasCustomNode: boolean): string[] {
  const place = resolve(folder);
  const name = basename(place) || "game";
  const files: [path: string, text: string][] = [
    [join(folder, name + GRAPH_SUFFIX), starterGraph(name, hasCustomNode)],
  ];
  if (hasCustomNode) files.push([join(folder, MODULE_PATH), MODULE]);

  const graph = isFolder(place)
    ? readdirSync(place).find((each) => each.toLowerCase().endsWith(GRAPH_SUFFIX))
    : undefined;
  const taken = graph === undefined ? files.find(([path]) => existsSync(path))?.[0] : join(folder, graph);
  if (taken !== undefined) throw new Refused(`${taken}: error: it is there already. Choose another folder.`);
  writeAll(files);
  return files.map(([path]) => path);
}
