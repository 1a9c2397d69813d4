import { existsSync } from "node:fs";
import { RECORDING_SUFFIX } from "../../runtime/recording/recording.ts";
import { EXIT_FAILED, Refused } from "../failure.ts";
import type { TrustOption } from "../options.ts";
import { findFiles } from "../project/find.ts";
import { loadProject } from "../project/load.ts";
import { flush, harmless, plural, print, showProgress } from "../terminal.ts";
import { writeWhole } from "../write-whole.ts";
import { type TestResult, writeJunit } from "./junit.ts";
import { runTestGraph, type Verdict } from "./test-graph.ts";
import { runRecording } from "./test-recording.ts";

export interface TestOptions extends TrustOption {
  readonly frames?: number;
  readonly junit?: string;
  readonly update?: boolean;
}

const SHOWN_PRINTS = 10;

async function runOne(file: string, { frames, update, trust }: TestOptions): Promise<Verdict> {
  try {
    if (file.toLowerCase().endsWith(RECORDING_SUFFIX)) return await runRecording(file, update, trust);
    return await runTestGraph(file, await loadProject(file, { trust }), frames);
  } catch (error) {
    if (error instanceof Refused) return { failure: error.message, frames: 0, prints: [] };
    throw error;
  }
}

function show({ file, failure, frames, prints, isUpdated }: TestResult): void {
  print(
    harmless(
      failure === undefined
        ? `ok    ${file} (${plural(frames, "frame")}${isUpdated ? ", updated" : ""})`
        : `FAIL  ${file}`,
    ),
  );
  const details =
    failure === undefined ? [] : [...prints.slice(-SHOWN_PRINTS).map((line) => `> ${line}`), failure];
  for (const line of details) print(harmless(line).replace(/^/gm, "      "));
  flush();
}

/** Runs every test under some paths, and returns the exit code. */
export async function runTests(paths: readonly string[], options: TestOptions): Promise<number> {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw new Refused(`${missing}: error: there is no such file or folder.`);
  const files = findFiles(paths, /\.(test\.graph|replay)\.json$/i);
  if (files.length === 0)
    throw new Refused(
      `Found no tests: there is no *.test.graph.json or *${RECORDING_SUFFIX} in ${paths.join(", ")}.`,
    );

  const results: TestResult[] = [];
  for (const file of files) {
    showProgress(`Test ${results.length + 1} of ${files.length}: ${file}`);
    const began = performance.now();
    const verdict = await runOne(file, options);
    results.push({ ...verdict, file, seconds: (performance.now() - began) / 1000 });
    show(results.at(-1)!);
  }
  const failed = results.filter(({ failure }) => failure !== undefined).length;
  print(`\n${results.length - failed} passed, ${failed} failed`);
  if (options.junit !== undefined) writeWhole(options.junit, writeJunit(results));
  return failed > 0 ? EXIT_FAILED : 0;
}
