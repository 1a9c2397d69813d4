import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { PACKAGE_ROOT } from "../package-root.ts";
import type { Bundle } from "./bundle.ts";

/** A package that has code or data in a bundle. */
export interface Library {
  readonly name: string;
  readonly bytes: number;
  readonly notice: string;
}

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name?: string };
}

/** What a bundle takes from one package. */
interface Use {
  bytes: number;
  /** The package's folder, and those between it and the files used: a codec may have its own licence beside it. */
  readonly folders: Set<string>;
}

/** The C libraries inside packages' WebAssembly, whose licences those packages do not carry. */
const COMPILED_IN: Readonly<Record<string, string>> = {
  "mpg123-decoder":
    "mpg123, copyright the mpg123 project, under LGPL-2.1. Source and licence: https://www.mpg123.de",
  "@wasm-audio-decoders/flac":
    "libFLAC, copyright Josh Coalson and the Xiph.Org Foundation, under BSD-3-Clause: https://xiph.org/flac",
  "@wasm-audio-decoders/ogg-vorbis":
    "libvorbis and libogg, copyright the Xiph.Org Foundation, under BSD-3-Clause: https://xiph.org/vorbis",
  "@cwasm/webp":
    "libwebp, copyright Google Inc., under BSD-3-Clause: https://chromium.googlesource.com/webm/libwebp",
};

function readText(path: string): string {
  return readFileSync(path, "utf8").replace(/\r\n?/g, "\n").trim();
}

function licencesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)(?!.*\.[cm]?[jt]s$)/i.test(entry.name))
    .map(({ name }) => join(folder, name));
}

function readLibrary(root: string, { bytes, folders }: Use): Library {
  const {
    name,
    version,
    license = "no licence named",
    author,
  } = JSON.parse(readText(join(root, "package.json"))) as Manifest;
  const texts = [...folders].flatMap(licencesIn).sort().map(readText);
  const holder = typeof author === "object" ? author.name : author;
  if (texts.length === 0 && holder) texts.push(`Copyright (c) ${holder}`);
  if (COMPILED_IN[name]) texts.push(`It contains ${COMPILED_IN[name]}`);
  return { name, bytes, notice: [`${name} ${version} (${license})`, ...texts].join("\n\n") };
}

/** The package that one of a bundle's inputs is in, unless that is Tickwire, which may be in a node_modules too. */
function packageFolder(input: string): string | undefined {
  if (!/^(\.\.|node_modules)\//.test(input)) return undefined;
  return /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(resolve(PACKAGE_ROOT, input))?.[0];
}

/** Tickwire itself and every package in a bundle, by name. */
export function librariesIn({ inputs }: Bundle): Library[] {
  const uses = new Map<string, Use>();
  for (const [input, bytes] of inputs) {
    const root = packageFolder(input);
    const key = root ?? PACKAGE_ROOT;
    const use = uses.get(key) ?? { bytes: 0, folders: new Set([key]) };
    uses.set(key, use);
    use.bytes += bytes;
    if (root === undefined) continue;
    for (let folder = dirname(resolve(PACKAGE_ROOT, input)); folder !== root; folder = dirname(folder))
      use.folders.add(folder);
  }
  return Array.from(uses, ([root, use]) => readLibrary(root, use)).sort((a, b) =>
    a.notice < b.notice ? -1 : 1,
  );
}

export function noticesOf(libraries: readonly Library[]): string {
  const heading =
    "This game's player holds the following software. Each licence covers that software, not the game.";
  return [heading, ...libraries.map(({ notice }) => notice)].join(`\n\n${"=".repeat(80)}\n`);
}
