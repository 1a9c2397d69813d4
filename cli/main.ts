import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { Fault } from "../runtime/core/fault.ts";
import { addCheckCommand } from "./commands/check.ts";
import { addCompileCommand } from "./commands/compile.ts";
import { addEditCommand } from "./commands/edit.ts";
import { addExportCommand } from "./commands/export.ts";
import { addNewCommand } from "./commands/new.ts";
import { addNodesCommand } from "./commands/nodes.ts";
import { addRunCommand } from "./commands/run.ts";
import { addTestCommand } from "./commands/test.ts";
import { EXIT_FAILED, EXIT_REFUSED, Refused } from "./failure.ts";
import { example } from "./options.ts";
import { clearProgress, flush, tell } from "./terminal.ts";

const COMMANDS = [
  addEditCommand,
  addNewCommand,
  addRunCommand,
  addCheckCommand,
  addTestCommand,
  addExportCommand,
  addCompileCommand,
  addNodesCommand,
];

const program = new Command("tickwire")
  .description(manifest.description)
  .version(manifest.version)
  .addHelpText("after", example("edit my-game", "run my-game --frames 600"))
  .showHelpAfterError("Add --help for the usage.")
  .exitOverride();
for (const add of COMMANDS) add(program);

function report(error: unknown): void {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_REFUSED;
  else if (error instanceof Refused || error instanceof Fault) {
    tell(error.message);
    process.exitCode = EXIT_REFUSED;
  } else {
    const detail =
      error instanceof Error ? (process.env["TICKWIRE_DEBUG"] ? error.stack : error.message) : String(error);
    tell(`Tickwire hit a bug of its own: ${detail}\nSet TICKWIRE_DEBUG=1 for the details to report.`);
    process.exitCode = EXIT_FAILED;
  }
}

void program
  .parseAsync()
  .catch(report)
  .finally(() => {
    flush();
    clearProgress();
  });
