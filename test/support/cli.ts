import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

const BIN = resolve("cli/tickwire.cjs");

/** Runs the built command line. */
export function tickwire(args, options = {}) {
  return new Promise((done) => {
    execFile(process.execPath, [BIN, ...args], { maxBuffer: 1 << 28, ...options }, (error, stdout, stderr) =>
      done({ code: error ? error.code : 0, stdout, stderr, lines: stdout.split("\n").slice(0, -1) }),
    );
  });
}

/** A folder that lasts for one test. A file's content is bytes, text, a GraphBuilder or JSON. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tickwire-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content.json ?? content));
  }
  return folder;
}
