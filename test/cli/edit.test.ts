import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, tickwire } from "../support/cli.ts";

/** Loaded before the command: it prints the program that would be started, and ends there. */
const NO_PROGRAMS = `require("node:child_process").spawn = (...call) => {
  console.log(JSON.stringify(call.slice(0, 2)));
  process.exit(0);
};`;

test("edit hands its address to the system's browser", async () => {
  const cwd = folderWith({ "no-programs.cjs": NO_PROGRAMS });
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(join(cwd, "no-programs.cjs"))}` };
  const { lines, stderr } = await tickwire(["edit", "projects", "--port", "0"], {
    cwd,
    env,
    timeout: 30_000,
  });
  expect(stderr).toBe("Press Ctrl+C to stop it.\n");
  expect(lines[1]).toContain(/http\S+/.exec(lines[0])[0]);
});
