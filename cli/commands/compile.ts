import type { Command } from "commander";
import { example } from "../options.ts";
import { print } from "../terminal.ts";

export function addCompileCommand(program: Command): void {
  program
    .command("compile")
    .description("print the JavaScript that a graph becomes")
    .argument("<file>", "a graph file, or the folder of one")
    .addHelpText("after", example("compile game.graph.json"))
    .action(async (file: string) => {
      const { loadProject } = await import("../project/load.ts");
      print((await loadProject(file)).program.source);
    });
}
