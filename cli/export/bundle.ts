import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { build, type Plugin, transform } from "esbuild";
import { NETWORK } from "../../nodes/library/network/needs.ts";
import type { Program } from "../../runtime/core/program.ts";
import { PACKAGE_ROOT } from "../package-root.ts";

export interface Bundle {
  readonly code: string;
  /** The bytes that each source file takes in the code, by its path from `PACKAGE_ROOT`. */
  readonly inputs: ReadonlyMap<string, number>;
}

/** The part that each dynamic import in a parts.ts belongs to. */
export function partsBySpecifier(source: string): Map<string, string> {
  const entries = source.matchAll(/(?:"([^"\n]+)"|(\w+)):\s*\(\) =>\s*import\("([^"]+)"/g);
  return new Map(Array.from(entries, ([, quoted, bare, specifier]) => [specifier!, (quoted ?? bare)!]));
}

/** Puts an empty module behind each dynamic import that this game will never make. */
function leaveOutUnused(program: Program, parts: ReadonlySet<string>): Plugin {
  const isUnused = async (specifier: string, importer: string): Promise<boolean> => {
    if (specifier.endsWith("/audio/speakers.ts")) return !program.capabilities["sound"];
    if (basename(importer) !== "parts.ts") return false;
    const part = partsBySpecifier(await readFile(importer, "utf8")).get(specifier);
    return part !== undefined && !parts.has(part);
  };
  return {
    name: "leave-out-unused",
    setup(bundler): void {
      bundler.onResolve({ filter: /\.ts$/ }, async ({ kind, path, importer }) =>
        kind === "dynamic-import" && (await isUnused(path, importer))
          ? { path: "unused", namespace: "unused" }
          : null,
      );
      bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "export {}" }));
    },
  };
}

/** The sound decoders keep WebAssembly in raw templates, whose control characters a page would change. */
const escapeRawBinary: Plugin = {
  name: "escape-raw-binary",
  setup(bundler): void {
    bundler.onLoad({ filter: /(EmscriptenWasm|WASMAudioDecoderCommon)\.js$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      return { contents: (await transform(source, { supported: { "template-literal": false } })).code };
    });
  },
};

/** The player, with just the runtime that a program names and the parts that its assets need. */
export async function bundlePlayer(program: Program, parts: ReadonlySet<string>): Promise<Bundle> {
  const names = program.imports.toSorted().join(", ");
  const isOnline = NETWORK in program.capabilities;
  const entry = `import { ${names} } from "./runtime/api.ts";
    import { playExport } from "./runtime/browser/exported.ts";
    ${isOnline ? 'import { networkPlugin } from "./runtime/browser/network/network-plugin.ts";' : ""}
    playExport({ ${names} }, [${isOnline ? "networkPlugin" : ""}]);`;
  const { outputFiles, metafile } = await build({
    stdin: { contents: entry, resolveDir: PACKAGE_ROOT },
    absWorkingDir: PACKAGE_ROOT,
    bundle: true,
    minify: true,
    format: "iife",
    platform: "browser",
    target: "es2023",
    // The same everywhere, whatever tsconfig.json lies above the package.
    tsconfigRaw: { compilerOptions: { strict: true, useDefineForClassFields: true } },
    legalComments: "none",
    write: false,
    metafile: true,
    logLevel: "silent",
    plugins: [leaveOutUnused(program, parts), escapeRawBinary],
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path, { bytesInOutput }]): [string, number] => [path, bytesInOutput]);
  return { code: outputFiles[0]!.text.trimEnd(), inputs: new Map(inputs) };
}
