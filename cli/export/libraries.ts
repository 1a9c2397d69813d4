import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Bundle, PACKAGE_ROOT } from "./bundle.ts";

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

function readLibrary(folder: string, bytes: number): Library {
  const read = (file: string): string =>
    readFileSync(resolve(folder, file), "utf8").replace(/\r\n?/g, "\n").trim();
  const {
    name,
    version,
    license = "no licence named",
    author,
  } = JSON.parse(read("package.json")) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => entry.name)
    .sort()
    .map(read);
  const holder = typeof author === "object" ? author.name : author;
  if (texts.length === 0 && holder) texts.push(`Copyright (c) ${holder}`);
  return { name, bytes, notice: [`${name} ${version} (${license})`, ...texts].join("\n\n") };
}

/** The package that one of a bundle's inputs is in, whether Tickwire is a checkout or installed beside it. */
function packageFolder(input: string): string {
  const [folder] =
    /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(resolve(PACKAGE_ROOT, input)) ?? [];
  return folder !== undefined && /^\.\.\/|^node_modules\//.test(input) ? folder : resolve(PACKAGE_ROOT);
}

/** Tickwire itself and every package in a bundle, by name. */
export function librariesIn({ inputs }: Bundle): Library[] {
  const bytesByFolder = new Map<string, number>();
  for (const [path, bytes] of inputs) {
    const folder = packageFolder(path);
    bytesByFolder.set(folder, (bytesByFolder.get(folder) ?? 0) + bytes);
  }
  return Array.from(bytesByFolder, ([folder, bytes]) => readLibrary(folder, bytes)).sort((a, b) =>
    a.notice < b.notice ? -1 : 1,
  );
}

export function noticesOf(libraries: readonly Library[]): string {
  const heading =
    "This game's player holds the following software. Each licence covers that software, not the game.";
  return [heading, ...libraries.map(({ notice }) => notice)].join(`\n\n${"=".repeat(80)}\n`);
}
