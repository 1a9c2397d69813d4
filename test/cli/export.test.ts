import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { partsBySpecifier } from "../../cli/export/bundle.ts";
import { librariesIn } from "../../cli/export/libraries.ts";
import { writeExport } from "../../cli/export/write.ts";
import { PARTS } from "../../runtime/assets/parts.ts";
import { folderWith, tickwire } from "../support/cli.ts";
import { exportOf } from "../support/exported.ts";
import { GraphBuilder } from "../support/graph-builder.ts";

const FIRST_SPRITE = "test/cases/rules/first-sprite.graph.json";
const SHIP = readFileSync("test/cases/rules/assets/ship.png");
const PROJECT = { "first-sprite.graph.json": readFileSync(FIRST_SPRITE), "assets/ship.png": SHIP };

/** Every file under a folder, with its bytes as text, and every folder. */
function contents(folder) {
  const read = (path) => (statSync(path).isFile() ? readFileSync(path, "latin1") : "a folder");
  const paths = readdirSync(folder, { recursive: true }).sort();
  return Object.fromEntries(paths.map((path) => [path.replaceAll("\\", "/"), read(join(folder, path))]));
}

const only = ({ files }) => Buffer.from([...files.values()][0]);
const names = ({ sizes }) => sizes.map(({ name }) => name);

describe("what an export holds", () => {
  test("first-sprite is within 600 kB, and 180 kB gzipped", async () => {
    const page = only(await exportOf(FIRST_SPRITE));
    expect(page.length).toBeLessThanOrEqual(600_000);
    expect(gzipSync(page).length).toBeLessThanOrEqual(180_000);
  });

  test("is only the assets, parts and libraries that the game uses, each with its licence", async () => {
    const silent = await exportOf(FIRST_SPRITE);
    expect(names(silent).join()).not.toMatch(/howler|font|jpeg|webp|beep/i);
    expect(only(silent).toString()).not.toMatch(/howler|Open Font/i);
    expect(only(silent).toString()).toMatch(
      /pixi\.js [\d.]+ \(MIT\)\n\nThe MIT License[^]*tickwire [\d.]+ \(MIT\)/,
    );

    const graph = new GraphBuilder();
    graph.on("OnStart", graph.add("PlaySound", { path: "beep.wav" }));
    graph.on("OnDraw", graph.add("DrawText", { string: "Hi" }));
    const files = { "beep.wav": readFileSync("test/cases/rules/assets/beep.wav"), "ship.png": SHIP };
    const loud = await exportOf(graph, { files });
    expect(names(loud)).toEqual(expect.arrayContaining(["Howler", "beep.wav"]));
    expect(names(loud)).not.toContain("ship.png");
    expect(only(loud).toString()).toMatch(/SIL Open Font License[^]*howler [\d.]+ \(MIT\)\n\nCopyright/i);
  });

  test("names the libraries inside a decoder's WebAssembly", () => {
    const inputs = new Map([["node_modules/mpg123-decoder/src/EmscriptenWasm.js", 1]]);
    expect(librariesIn({ code: "", inputs })[0].notice).toMatch(/^mpg123-decoder [^]*contains mpg123.*LGPL/);
  });

  test("can leave out any part: each is written in the one form that the bundler knows", () => {
    const files = readdirSync("runtime", { recursive: true }).filter((path) => /[/\\]parts\.ts$/.test(path));
    const found = files.flatMap((path) => [
      ...partsBySpecifier(readFileSync(join("runtime", path), "utf8")).values(),
    ]);
    expect(found.sort()).toEqual(Object.keys(PARTS).sort());
  });

  test.each(["html", "zip", "folder"])("adds up to the size of the %s", async (form) => {
    const { files, sizes } = await exportOf(FIRST_SPRITE, { form });
    const total = [...files.values()].reduce((sum, { length }) => sum + length, 0);
    expect(sizes.reduce((sum, { bytes }) => sum + bytes, 0)).toBe(total);
    expect(sizes[0].name).toBe("Pixi");
    for (const { bytes } of sizes) expect(bytes).toBeGreaterThan(0);
    expect(sizes.find(({ kind }) => kind === "page").bytes).toBeLessThan(total / 20);
  });
});

describe("tickwire export", () => {
  test("writes each form with the same bytes from any folder and time zone, and nothing to standard output", async () => {
    const results = [];
    for (const TZ of ["Pacific/Auckland", "America/Los_Angeles"]) {
      const cwd = folderWith(PROJECT);
      for (const output of ["out/a.HTML", "out/a.zip", "out/site"]) {
        const run = await tickwire(["export", "first-sprite.graph.json", "-o", output], {
          cwd,
          env: { ...process.env, TZ },
        });
        expect(run).toMatchObject({
          code: 0,
          stdout: "",
          stderr: expect.stringMatching(/^Exported out.* \(\d+ kB\)/),
        });
      }
      results.push(contents(join(cwd, "out")));
    }
    expect(results[0]).toEqual(results[1]);
    expect(results[0]["a.HTML"]).toMatch(/^<!doctype html>/);
    const zipped = Object.entries(unzipSync(Buffer.from(results[0]["a.zip"], "latin1")));
    expect(zipped[0][0]).toBe("index.html");
    for (const [path, bytes] of zipped)
      expect(results[0][`site/${path}`]).toBe(Buffer.from(bytes).toString("latin1"));
  });

  test.each([
    ["a missing asset", { "assets/ship.png": undefined }, "old.html", "ship.png"],
    ["a damaged asset", { "assets/ship.png": SHIP.subarray(0, 60) }, "new/game.zip", "ship.png"],
    ["a page of the user's in the folder", { "site/index.html": "mine" }, "site", "not an exported game"],
    ["a file where a folder is needed", {}, "old.html/game.html", "a file is in the way"],
    ["a folder where a file is needed", { "game.html/keep": "" }, "game.html", "it is a folder"],
    ["the graph as the output", {}, "first-sprite.graph.json", "a file is in the way"],
    ["a name that is too long", {}, `new/deep/${"x".repeat(300)}.html`, "too long"],
  ])("with %s, says so and changes nothing", async (_, changes, output, words) => {
    const files = Object.entries({ ...PROJECT, "old.html": "old", ...changes }).filter(
      ([, content]) => content !== undefined,
    );
    const cwd = folderWith(Object.fromEntries(files));
    const before = contents(cwd);
    const { code, stderr } = await tickwire(["export", "first-sprite.graph.json", "-o", output], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
    expect(contents(cwd)).toEqual(before);
  });

  test("will not write over one of the game's own files", async () => {
    const cwd = folderWith({ "a.graph.json": new GraphBuilder({ assets: ["*.html"] }), "help.html": "mine" });
    const { code, stderr } = await tickwire(["export", ".", "-o", "help.html"], { cwd });
    expect([code, stderr, contents(cwd)["help.html"]]).toEqual([
      2,
      expect.stringContaining("the game's own files"),
      "mine",
    ]);
  });
});

describe("writing a folder", () => {
  test("replaces an earlier export, and keeps all else", async () => {
    const mine = { "notes.txt": "a", "game/0123456789abcdef.js": "b" };
    const [folder, fresh] = [folderWith(mine), folderWith(mine)];
    writeExport(await exportOf(FIRST_SPRITE, { form: "folder" }), folder);
    const next = await exportOf(new GraphBuilder(), { form: "folder" });
    for (const each of [folder, fresh]) writeExport(next, each);
    expect(contents(folder)).toEqual(contents(fresh));
    expect(contents(folder)).toMatchObject(mine);
  });

  test("takes back what it wrote if a later file fails", async () => {
    const exported = await exportOf(FIRST_SPRITE, { form: "folder" });
    const folder = folderWith({ [`${[...exported.files.keys()].at(-1)}/in-the-way`]: "" });
    const before = contents(folder);
    expect(() => writeExport(exported, folder)).toThrow("it is a folder");
    expect(contents(folder)).toEqual(before);
  });
});
