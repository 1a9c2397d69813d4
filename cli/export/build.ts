import { createHash } from "node:crypto";
import { unzipSync, zipSync } from "fflate";
import {
  assetScript,
  buildPage,
  inlineScript,
  linkedScript,
  programScript,
} from "../../nodes/export/page.ts";
import { formatDiagnostic } from "../../nodes/graph/diagnostic.ts";
import { beyondBrowsers } from "../../nodes/library/network/needs.ts";
import type { Assets } from "../../runtime/assets/assets.ts";
import { withLinkedFiles } from "../../runtime/assets/load.ts";
import type { Program } from "../../runtime/core/program.ts";
import { Refused } from "../failure.ts";
import { bundlePlayer } from "./bundle.ts";
import { type ExportForm, PAGE, scriptPath } from "./form.ts";
import { librariesIn, noticesOf } from "./libraries.ts";

/** Of all of a game's files together. A page that holds more is past what browsers keep in a string. */
export const MAX_EXPORT_BYTES = 300_000_000;

/** One line of what takes up an export. */
export interface Share {
  readonly name: string;
  readonly kind: "graph" | "asset" | "runtime" | "library" | "page";
  readonly bytes: number;
}

export interface Export {
  readonly form: ExportForm;
  /** By path. An HTML file or a zip is the only entry, named after the graph. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** Largest first. They add up to the size of the files, so in a zip they are compressed sizes. */
  readonly sizes: readonly Share[];
}

/** Some code, and what it is made of. */
interface Script {
  readonly code: string;
  readonly shares: readonly Share[];
}

const LIBRARY_NAMES: Readonly<Record<string, string>> = {
  tickwire: "Tickwire's runtime",
  "pixi.js": "Pixi",
  howler: "Howler",
};
const REST = "Page and licence notices";

function sum(numbers: Iterable<number>): number {
  return [...numbers].reduce((total, number) => total + number, 0);
}

function whole(name: string, kind: Share["kind"], code: string): Script {
  return { code, shares: [{ name, kind, bytes: Buffer.byteLength(code) }] };
}

function pathOf({ code }: Script): string {
  return scriptPath(createHash("sha256").update(code).digest("hex"));
}

function zipOf(files: ReadonlyMap<string, Uint8Array>): { zip: Uint8Array; ratios: Map<string, number> } {
  // A zip stores local time, so a local date gives the same bytes in every time zone.
  const zip = zipSync(Object.fromEntries(files), { level: 9, mtime: new Date(2000, 0, 1, 12) });
  const ratios = new Map<string, number>();
  unzipSync(zip, { filter: ({ name, size, originalSize }) => !ratios.set(name, size / originalSize) });
  return { zip, ratios };
}

function finish(form: ExportForm, files: ReadonlyMap<string, Uint8Array>, shares: readonly Share[]): Export {
  const rest =
    sum(Array.from(files.values(), ({ length }) => length)) - sum(shares.map(({ bytes }) => bytes));
  const sizes = [...shares, { name: REST, kind: "page", bytes: rest } as const];
  return { form, files, sizes: sizes.sort((a, b) => b.bytes - a.bytes) };
}

/** Makes a standalone player in memory. The same program and assets give the same bytes. */
export async function buildExport(compiled: Program, assets: Assets, form: ExportForm): Promise<Export> {
  const program = await withLinkedFiles(compiled, (path) => assets.file(path).bytes);
  const problems = beyondBrowsers(program);
  if (problems.length > 0) throw new Refused(problems.map((each) => formatDiagnostic(program.file, each)));
  const total = sum(Array.from(assets.files.values(), ({ bytes }) => bytes.length));
  if (total > MAX_EXPORT_BYTES) {
    throw new Refused(
      `${program.file}: error: its files take ${total} bytes, and an export holds at most ${MAX_EXPORT_BYTES}.`,
    );
  }
  const bundle = await bundlePlayer(program, new Set(assets.parts.keys()));
  const libraries = librariesIn(bundle);
  const graph = whole(program.file, "graph", programScript(program));
  const player: Script = {
    code: bundle.code,
    shares: libraries.map(({ name, bytes }) => ({
      name: LIBRARY_NAMES[name] ?? name,
      kind: name === "tickwire" ? "runtime" : "library",
      bytes,
    })),
  };
  const scripts = [
    player,
    ...program.assets.map(({ path }, index) =>
      whole(path, "asset", assetScript(index, assets.file(path).bytes)),
    ),
  ];

  const elements = scripts.map((script) =>
    form === "html" ? inlineScript(script.code) : linkedScript(pathOf(script)),
  );
  const page = Buffer.from(
    buildPage(program.window.title, [inlineScript(graph.code), ...elements], noticesOf(libraries)),
  );
  const name = `${program.file.replace(/^.*[/\\]|(\.graph)?\.json$/gi, "")}.${form}`;
  const shares = [graph, ...scripts].flatMap((script) => script.shares);
  if (form === "html") return finish(form, new Map([[name, page]]), shares);

  const files = new Map([
    [PAGE, page],
    ...scripts.map((script) => [pathOf(script), Buffer.from(script.code)] as const),
  ]);
  if (form === "folder") return finish(form, files, shares);

  const { zip, ratios } = zipOf(files);
  const packed = [graph, ...scripts].flatMap((script) => {
    const ratio = ratios.get(script === graph ? PAGE : pathOf(script))!;
    return script.shares.map((share) => ({ ...share, bytes: Math.floor(share.bytes * ratio) }));
  });
  return finish(form, new Map([[name, zip]]), packed);
}
