import { basename, dirname } from "node:path";
import { harmless } from "../terminal.ts";
import type { Verdict } from "./test-graph.ts";

export interface TestResult extends Verdict {
  readonly file: string;
  readonly seconds: number;
}

/** XML has no way at all to write control characters, lone surrogates or the two noncharacters. */
function xml(text: string): string {
  return harmless(text)
    .replace(/[\p{Surrogate}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[<>&"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function testCase({ file, seconds, failure, prints }: TestResult): string[] {
  return [
    `    <testcase name="${xml(basename(file))}" classname="${xml(dirname(file))}" file="${xml(file)}" time="${seconds.toFixed(3)}">`,
    ...(failure === undefined ? [] : [`      <failure message="${xml(failure)}">${xml(failure)}</failure>`]),
    ...(prints.length === 0 ? [] : [`      <system-out>${xml(prints.join("\n"))}</system-out>`]),
    "    </testcase>",
  ];
}

export function writeJunit(results: readonly TestResult[]): string {
  const failures = results.filter(({ failure }) => failure !== undefined).length;
  const seconds = results.reduce((sum, result) => sum + result.seconds, 0);
  const totals = `name="tickwire" tests="${results.length}" failures="${failures}" errors="0" time="${seconds.toFixed(3)}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...results.flatMap(testCase),
    "  </testsuite>",
    "</testsuites>",
    "",
  ].join("\n");
}
