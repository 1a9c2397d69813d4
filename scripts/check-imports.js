// Holds the import direction: api, cli, editor, nodes, runtime, downwards only, and each library in its one place.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { parseSync } from "oxc-parser";

const LAYERS = ["api", "cli", "editor", "nodes", "runtime"];

/** What may be imported only from inside certain folders. */
const CONFINED = [
  [/^node:/, ["api/", "cli/", "runtime/headless/"]],
  [/^lit(\/|$)/, ["editor/"]],
  [/^litegraph\.js/, ["editor/canvas/"]],
  [/^(pixi\.js|howler)(\/|$)/, ["runtime/browser/"]],
  [/^runtime\/browser\//, ["editor/", "runtime/browser/"]],
  [/^runtime\/headless\//, ["cli/", "runtime/headless/"]],
];

function importsOf(file, source) {
  const { module } = parseSync(file, source);
  const reexports = module.staticExports.flatMap(({ entries }) => entries);
  return [
    ...[...module.staticImports, ...reexports].map(({ moduleRequest }) => moduleRequest?.value),
    ...module.dynamicImports.map(
      ({ moduleRequest: { start, end } }) => /^"(.*)"$/.exec(source.slice(start, end))?.[1],
    ),
  ].filter((specifier) => specifier !== undefined);
}

/** The imports of one source file that break a rule, each as a sentence. */
export function wrongImports(file, source) {
  const layerOf = (path) => LAYERS.indexOf(path.split("/")[0]);
  return importsOf(file, source).flatMap((specifier) => {
    const isLocal = specifier.startsWith(".");
    const target = isLocal ? posix.join(posix.dirname(file), specifier) : specifier;
    if (isLocal && target !== "package.json" && layerOf(target) < layerOf(file))
      return [`${file} imports ${target}, which is not below it`];
    const homes = CONFINED.find(([pattern]) => pattern.test(target))?.[1];
    if (!homes || homes.some((home) => file.startsWith(home))) return [];
    return [`${file} imports ${target}, which is for ${homes.join(" and ")} only`];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const files = LAYERS.flatMap((layer) =>
    readdirSync(layer, { recursive: true }).map((path) => `${layer}/${path.replaceAll("\\", "/")}`),
  ).filter((file) => file.endsWith(".ts"));
  const problems = files.flatMap((file) => wrongImports(file, readFileSync(file, "utf8")));
  console.log([...problems, `Checked the imports of ${files.length} files.`].join("\n"));
  process.exitCode = problems.length > 0 ? 1 : 0;
}
