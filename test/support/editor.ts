import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished } from "vitest";

export const GRAPH_FILE = "game.graph.json";

export function writeFiles(folder, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const isRaw = typeof contents === "string" || contents instanceof Uint8Array;
    writeFileSync(join(folder, path), isRaw ? contents : JSON.stringify(contents.json ?? contents));
  }
}

/** Runs `tickwire edit` on a folder, until `stop`. */
export async function serve(folder, port = 0, bin = "cli/tickwire.cjs") {
  const args = [bin, "edit", folder, "--port", `${port}`, "--no-open"];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(child, "close");
  let errors = "";
  child.stderr.on("data", (text) => (errors += text));
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
  if (typeof line !== "string") throw new Error(`The editor did not start: ${errors}`);
  const url = new URL(/http\S+/.exec(line)[0]);
  return { url: url.href, port: Number(url.port), stop: () => (child.kill(), exited) };
}

/**
 * Serves a new temporary folder and opens the editor on it. `graph` (JSON or text) is written as
 * GRAPH_FILE and opened; with none, the page is the welcome screen. `files` maps paths to contents,
 * and any other option is for the browser's context. `close` when done.
 */
export async function startEditor(browser, { graph, files = {}, ratio = 1, ...options } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tickwire-editor-"));
  writeFiles(folder, graph ? { ...files, [GRAPH_FILE]: graph } : files);
  const server = await serve(graph ? join(folder, GRAPH_FILE) : folder);
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    deviceScaleFactor: ratio,
    colorScheme: "dark",
    reducedMotion: "reduce",
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const errors = [];
  context.on("weberror", (error) => errors.push(error.error().stack));
  context.on(
    "console",
    (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
  );
  const page = await context.newPage();
  await page.goto(server.url);
  const editor = {
    page,
    context,
    folder,
    server,
    /** Uncaught errors and breaches of the content security policy. */
    errors,
    text: (path = GRAPH_FILE) => readFileSync(join(folder, path), "utf8"),
    /** The graph on disk. Saving takes a moment, so use it with `expect.poll`. */
    saved: (path = GRAPH_FILE) => JSON.parse(editor.text(path)),
    async close() {
      await context.close();
      await editor.server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  return editor;
}

/** `startEditor` for one test, which fails if the page had any error. */
export async function openEditor(browser, options) {
  const editor = await startEditor(browser, options);
  onTestFinished(async () => {
    await editor.close();
    expect(editor.errors).toEqual([]);
  });
  return editor;
}
