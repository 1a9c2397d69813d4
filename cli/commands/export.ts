import type { Command } from "commander";
import { formOf } from "../export/form.ts";
import { Refused } from "../failure.ts";
import { trustOption, type TrustOption, example } from "../options.ts";
import { showProgress, tell } from "../terminal.ts";

interface ExportOptions extends TrustOption {
  readonly output: string;
  readonly sizes?: boolean;
}

export function addExportCommand(program: Command): void {
  program
    .command("export")
    .description("write a standalone player: one HTML file, a zip, or a folder")
    .argument("<file>", "a graph file, or the folder of one")
    .requiredOption("-o, --output <path>", "NAME.html, NAME.zip, or else a folder")
    .option("--sizes", "list what takes up the space")
    .addOption(trustOption())
    .addHelpText(
      "after",
      example("export game.graph.json -o game.html", "export my-game -o for-itch.zip --sizes"),
    )
    .action(async (file: string, { output, sizes = false, trust }: ExportOptions) => {
      if (output === "") throw new Refused("error: the output's name is empty.");
      showProgress(`Reading ${file}`);
      const { exportGraphFile } = await import("../export/graph-file.ts");
      const { writeExport } = await import("../export/write.ts");
      const { describeExport } = await import("../export/report.ts");
      const exported = await exportGraphFile(file, formOf(output), { output, trust, onStage: showProgress });
      showProgress(`Writing ${output}`);
      writeExport(exported, output);
      tell(describeExport(exported, output, sizes));
    });
}
