import type { Command } from "commander";
import { example } from "../options.ts";
import { tell } from "../terminal.ts";

export function addNewCommand(program: Command): void {
  program
    .command("new")
    .description("start a project, with a square that the arrow keys move")
    .argument("<folder>", "a new folder, or one with no graph in it")
    .option("--custom-node", "add a module with a custom node, and use it")
    .addHelpText("after", example("new my-game"))
    .action(async (folder: string, { customNode = false }: { customNode?: boolean }) => {
      const { startProject } = await import("../project/starter.ts");
      const paths = startProject(folder, customNode);
      tell(`Made ${paths.join(" and ")}. Open the folder with \`tickwire edit\`.`);
    });
}
