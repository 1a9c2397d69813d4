// The package as a stranger gets it: packed from a copy of the checkout, and installed in an empty folder.
import { exec } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { transform } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { openBrowser } from "../../support/browser.ts";
import { serve, writeFiles } from "../../support/editor.ts";
import { openPage } from "../../support/exported.ts";
import { filesShownIn } from "../../support/manual.ts";

const scratch = mkdtempSync(join(tmpdir(), "tickwire-package-"));
const [copy, home] = [join(scratch, "copy"), join(scratch, "home")];
const installed = join(home, "node_modules/tickwire");
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
// `npm test` hands its own settings down, which would aim npm at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_cache$)/i.test(name)),
);
const run = (command, cwd = home) =>
  promisify(exec)(command, { cwd, env }).then(
    ({ stdout }) => stdout,
    ({ message, stdout }) => Promise.reject(new Error(message + stdout)),
  );
const tickwire = (words) => run(`${join("node_modules", ".bin", "tickwire")} ${words}`);
let browser;

beforeAll(async () => {
  for (const name of readdirSync("."))
    if (!/^(node_modules|dist|projects|\.git|\.cache)$/.test(name))
      cpSync(name, join(copy, name), { recursive: true });
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
  mkdirSync(home);
  await run("npm pack --silent --pack-destination ../home", copy);
  const [tarball] = readdirSync(home);

  // With the dependencies in place, and only those, npm needs no network.
  for (const [path, { dev }] of Object.entries(readJson("package-lock.json").packages))
    if (path !== "" && !dev && existsSync(path)) cpSync(path, join(home, path), { recursive: true });
  writeFiles(home, { "package.json": { private: true, type: "module" } });
  await run("npm rebuild --offline --ignore-scripts");
  await run(`npm install --offline --no-audit --no-fund ./${tarball}`);
  browser = await openBrowser();
}, 600_000);

afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

test("it holds the build, the runtime's source for exports, the manual and the examples", async () => {
  expect(
    readdirSync(installed)
      .filter((name) => name !== "README.md")
      .sort(),
  ).toEqual(["LICENSE", "cli", "dist", "docs", "graphs", "package.json", "runtime"]);
  expect(readdirSync(join(installed, "cli"))).toEqual(["tickwire.cjs"]);
  expect(readFileSync(join(installed, "dist/editor/licences.txt"), "utf8")).toMatch(/^lit .*Google LLC/ms);
  expect(await tickwire("--version")).toBe(`${readJson("package.json").version}\n`);
  expect(await run(`node -p "require('tickwire/graph.schema.json').title"`)).toBe("Tickwire graph\n");
});

test("its dependencies are just those that its code imports", () => {
  const sources = ["dist/cli", "dist/api", "runtime"].flatMap((folder) =>
    readdirSync(join(installed, folder), { recursive: true })
      .filter((path) => /\.[jt]s$/.test(path))
      .map((path) => readFileSync(join(installed, folder, path), "utf8")),
  );
  const imports = sources
    .join("\n")
    .matchAll(/(?:^(?:import|export|\}).* from |^import |\bimport\()"((?:@[\w-]+\/)?\w[\w.-]*)["/]/gm);
  const imported = new Set(Array.from(imports, ([, name]) => name));
  expect([...imported].sort()).toEqual(Object.keys(readJson("package.json").dependencies).sort());
});

test("a project with a custom node is made, checked, run, exported and edited", async () => {
  await tickwire("new my-game --custom-node");
  await expect(tickwire("run my-game")).rejects.toThrow("add --trust");
  await tickwire("check my-game --trust --strict");
  expect(await tickwire("run my-game --trust --frames 2")).toBe("Hello, world!\n");

  await tickwire("export my-game --trust -o my-game.html");
  const { prints, errors } = await openPage(browser, join(home, "my-game.html"));
  await expect.poll(() => [prints, errors]).toEqual([["Hello, world!"], []]);

  const server = await serve(join(home, "my-game"), 0, join(installed, "cli/tickwire.cjs"));
  onTestFinished(server.stop);
  const { page } = await openPage(browser, server.url);
  await page.getByRole("button", { name: "Trust this project" }).click();
  await page.waitForFunction(() => document.querySelector("tw-canvas").store.library.has("Greet"));
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.locator(".line.print", { hasText: "Hello, world!" }).waitFor();
});

const MISUSES = `import { defineNode, loadGraph } from "tickwire";
import "tickwire/player";
const base = { type: "A", help: "", inputs: { at: "List<Vector2>", way: { type: "string", choices: ["up"] } }, outputs: { x: "number" } } as const;
defineNode({ ...base, kind: "pure", run: ({ at, way }) => ({ x: at[0]!.x + (way satisfies "up").length }) });
defineNode({ type: "B", kind: "action", help: "", run() {} });
// @ts-expect-error: no such input
defineNode({ ...base, kind: "pure", run: ({ ta }) => ({ x: ta }) });
// @ts-expect-error: an output of the wrong type
defineNode({ ...base, kind: "pure", run: () => ({ x: "1" }) });
// @ts-expect-error: a pure node draws no random numbers
defineNode({ ...base, kind: "pure", run: (_, { random }) => ({ x: random() }) });
// @ts-expect-error: a count of frames is a number
(await loadGraph(new URL("file:///a"))).createGame().step("1");
const player = document.querySelector("tickwire-player")!;
player.addEventListener("print", ({ detail }) => detail satisfies string);
player.addEventListener("error", ({ detail }) => detail satisfies string);
document.body.append(player);
`;

test("the manual's examples have the right types and run, and misuses do not type-check", async () => {
  const files = filesShownIn("custom-nodes.md", "api.md");
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    types: ["node"],
    typeRoots: [resolve("node_modules/@types")],
  };
  const { code } = await transform(files["play.ts"], { loader: "ts" });
  const tsconfig = { compilerOptions, files: ["cards.ts", "play.ts", "misuses.ts"] };
  writeFiles(home, { ...files, "misuses.ts": MISUSES, "tsconfig.json": tsconfig, "play.js": code });
  expect(await run(`node "${resolve("node_modules/typescript/bin/tsc")}"`)).toBe("");
  expect(await run("node play.js")).toBe("");
});
