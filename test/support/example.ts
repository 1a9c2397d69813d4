import { readdirSync, readFileSync } from "node:fs";

/** The graph of an example in graphs/, and its assets by path, as `start` and `analyse` take them. */
export function readExample(name) {
  const folder = `graphs/${name}`;
  const paths = readdirSync(`${folder}/assets`).map((file) => `assets/${file}`);
  return {
    graph: JSON.parse(readFileSync(`${folder}/${name}.graph.json`, "utf8")),
    files: Object.fromEntries(paths.map((path) => [path, readFileSync(`${folder}/${path}`)])),
  };
}
