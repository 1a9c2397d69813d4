import type { Command } from "commander";
import { trustOption, type TrustOption, example } from "../options.ts";
import { print } from "../terminal.ts";

export function addCompileCommand(program: Command): void {
  program
    .command("compile")
    .description("print the JavaScript that a graph becomes")
    .argument("<file>", "a graph file, or the folder of one")
    .addOption(trustOption())
    .addHelpText("after", example("compile game.graph.json"))
    .action(async (file: string, { trust }: TrustOption) => {
      const { loadProject } = await import("../project/load.ts");
      print((await loadProject(file, { trust })).program.source);
    });
}
