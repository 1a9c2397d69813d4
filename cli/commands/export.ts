import type { Command } from "commander";
import { formOf } from "../export/form.ts";
import { Refused } from "../failure.ts";
import { example } from "../options.ts";
import { tell } from "../terminal.ts";

export function addExportCommand(program: Command): void {
  program
    .command("export")
    .description("write a standalone player: one HTML file, a zip, or a folder")
    .argument("<file>", "a graph file, or the folder of one")
    .requiredOption("-o, --output <path>", "NAME.html, NAME.zip, or else a folder")
    .option("--sizes", "list what takes up the space")
    .addHelpText(
      "after",
      example("export game.graph.json -o game.html", "export my-game -o for-itch.zip --sizes"),
    )
    .action(async (file: string, { output, sizes = false }: { output: string; sizes?: boolean }) => {
      if (output === "") throw new Refused("error: the output's name is empty.");
      const { exportGraphFile } = await import("../export/graph-file.ts");
      const { writeExport } = await import("../export/write.ts");
      const { describeExport } = await import("../export/report.ts");
      const exported = await exportGraphFile(file, formOf(output), output);
      writeExport(exported, output);
      tell(describeExport(exported, output, sizes));
    });
}
