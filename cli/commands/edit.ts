import { type Command, InvalidArgumentError } from "commander";
import { example } from "../options.ts";

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

export function addEditCommand(program: Command): void {
  program
    .command("edit", { isDefault: true })
    .description("serve the editor on this machine and open it in a browser")
    .argument("[path]", "a folder of projects, a project's folder or a graph file", ".")
    .option("--port <n>", "the port to listen on, or 0 for any free one", parsePort)
    .option("--no-open", "print the address without opening a browser")
    .addHelpText("after", example("edit my-game --port 8000"))
    .action(async (path: string, options: { port?: number; open: boolean }) => {
      const { serveEditor } = await import("../server/serve-editor.ts");
      // With `edit` left out, an unknown word is more likely a mistyped command than a new folder.
      await serveEditor(path, { ...options, mayCreate: program.args[0] === "edit" });
    });
}
