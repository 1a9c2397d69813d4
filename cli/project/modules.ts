import { join } from "node:path";
import { build, type BuildFailure, type Plugin } from "esbuild";
import { cleanPath, PathIndex } from "../../runtime/assets/path.ts";
import { Fault } from "../../runtime/core/fault.ts";
import { PACKAGE_ROOT } from "../package-root.ts";
import type { ProjectFolder } from "./files.ts";

/** A project needs no copy of Tickwire of its own. */
const ownPackage: Plugin = {
  name: "own-package",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^tickwire$/ }, () => ({
      path: join(PACKAGE_ROOT, "runtime/custom/define.ts"),
    })),
};

function locate(folder: ProjectFolder, path: string): string {
  const found = new PathIndex(folder.list()).find(path) ?? cleanPath(path);
  if (found !== undefined && folder.has(found)) return `./${found}`;
  throw new Fault(`there is no module ${JSON.stringify(path)} in the graph's folder`);
}

function explain({ errors: [first], message }: BuildFailure): string {
  const place = first?.location ? `${first.location.file}:${first.location.line}: ` : "";
  return `a module cannot be read: ${place}${first?.text ?? message}`;
}

/**
 * Joins JavaScript and TypeScript modules, and all that they import, into the text of one `Modules`
 * function. It runs none of them. Throws a `Fault` with the file and line of a mistake.
 */
export async function bundleModules(folder: ProjectFolder, paths: readonly string[]): Promise<string> {
  const imports = paths.map((path, at) => `import * as m${at} from ${JSON.stringify(locate(folder, path))};`);
  const { outputFiles } = await build({
    stdin: {
      contents: `${imports.join("")} exported.push(${paths.map((_, at) => `m${at}`).join()});`,
      resolveDir: folder.path,
    },
    absWorkingDir: folder.path,
    bundle: true,
    minify: true,
    keepNames: true,
    format: "iife",
    platform: "browser",
    target: "es2023",
    tsconfigRaw: {},
    legalComments: "eof",
    write: false,
    logLevel: "silent",
    plugins: [ownPackage],
  }).catch((error: unknown) => {
    throw new Fault(explain(error as BuildFailure));
  });
  const code = outputFiles[0]!.text.replace(/<(?=\/script|!--)/gi, "\\x3C");
  return `() => {const exported = [];${code}return exported}`;
}
