// Holds the README and the pages under docs/ to the product.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, tickwire } from "../support/cli.ts";

const pages = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const textOf = (page) => readFileSync(page, "utf8");
const findAll = (pattern) =>
  pages.flatMap((page) => [...textOf(page).matchAll(pattern)].map((match) => ({ page, found: match[1] })));

/** Those that run until they are stopped have tests of their own: the editor's, and the shared arena's. */
const commands = findAll(/^```sh\n(.*?)^```/gms)
  .flatMap(({ found }) =>
    [...found.matchAll(/^(?:npx )?tickwire ([^#\n]+)/gm)].map(([, words]) => words.trim()),
  )
  .filter((words) => words.includes("graphs") && !words.includes("--allow-net"));

test("there are commands to run", () => {
  expect(commands.length).toBeGreaterThanOrEqual(6);
});

test.for([...new Set(commands)])("tickwire %s", async (words) => {
  const cwd = folderWith();
  cpSync("graphs", join(cwd, "graphs"), { recursive: true });
  const { code, stdout, stderr } = await tickwire(words.split(/ +/), { cwd });
  expect(code, stdout + stderr).toBe(0);
});

test("every example passes check with no warning", async () => {
  const { code, stderr } = await tickwire(["check", "--strict", "graphs"]);
  expect(code, stderr).toBe(0);
});

test("each whole graph that is shown is valid", async () => {
  const graphs = findAll(/^```json\n(\{\s*"format".*?)^```/gms);
  expect(graphs.length).toBeGreaterThan(0);
  const cwd = folderWith(
    Object.fromEntries(graphs.map(({ found }, index) => [`${index}.graph.json`, found])),
  );
  expect((await tickwire(["check", "--strict", "."], { cwd })).stderr).toContain("0 errors, 0 warnings");
});

test("every flag that a page names is one that a command has", async () => {
  const names = ["edit", "new", "run", "check", "test", "export", "compile", "nodes"];
  const help = (
    await Promise.all([[], ...names.map((name) => [name])].map((args) => tickwire([...args, "--help"])))
  )
    .map(({ stdout }) => stdout)
    .join();
  expect(
    findAll(/(?:`|tickwire [^`\n]*)(--[a-z][a-z-]+)/g).filter(({ found }) => !help.includes(found)),
  ).toEqual([]);
});

test("every link, npm script and path into the source leads somewhere", () => {
  const anchorsOf = (page) =>
    [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = findAll(/\]\((?!https?:)([^)]+)\)/g);
  expect(links.length).toBeGreaterThan(50);
  expect(
    links.filter(({ page, found }) => {
      const [path, anchor] = found.split("#");
      const target = path === "" ? page : join(dirname(page), path);
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    }),
  ).toEqual([]);

  const { scripts } = JSON.parse(textOf("package.json"));
  expect(findAll(/npm run ([\w-]+)/g).filter(({ found }) => !(found in scripts))).toEqual([]);
  const paths = findAll(/`((?:api|cli|editor|graphs|nodes|runtime|scripts|test)\/[\w./-]*)`/g);
  expect(paths.filter(({ found }) => !existsSync(found))).toEqual([]);
});
