import type { Command } from "commander";
import { formatDiagnostic, isError } from "../../nodes/graph/diagnostic.ts";
import { EXIT_REFUSED, Refused } from "../failure.ts";
import { trustOption, type TrustOption, example } from "../options.ts";
import { findFiles } from "../project/find.ts";
import { plural, print, tell } from "../terminal.ts";

interface CheckOptions extends TrustOption {
  readonly json?: boolean;
  readonly strict?: boolean;
}

async function checkFiles(paths: readonly string[], { json, strict, trust }: CheckOptions): Promise<void> {
  const { examine } = await import("../project/load.ts");
  const files = findFiles(paths, /\.graph\.json$/i);
  if (files.length === 0) throw new Refused(`There is no *.graph.json file in ${paths.join(", ")}.`);

  const results = [];
  for (const file of files) results.push({ file, diagnostics: (await examine(file, trust)).diagnostics });
  const all = results.flatMap(({ diagnostics }) => diagnostics);
  const errors = all.filter(isError).length;
  const warnings = all.length - errors;

  if (json) print(JSON.stringify({ errors, warnings, files: results }, undefined, 2));
  else {
    for (const { file, diagnostics } of results)
      for (const each of diagnostics) tell(formatDiagnostic(file, each));
    tell(
      `Checked ${plural(files.length, "file")}: ${plural(errors, "error")}, ${plural(warnings, "warning")}.`,
    );
  }
  if (errors > 0 || (strict && warnings > 0)) process.exitCode = EXIT_REFUSED;
}

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("report errors and warnings without running")
    .argument("<files...>", "graph files, or folders of them")
    .option("--json", "print the findings as JSON")
    .option("--strict", "fail on warnings too")
    .addOption(trustOption())
    .addHelpText("after", example("check game.graph.json"))
    .action(checkFiles);
}
