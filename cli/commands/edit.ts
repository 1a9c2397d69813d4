import type { Command } from "commander";

export function addEditCommand(program: Command): void {
  program.command("edit");
}
