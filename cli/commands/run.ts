import type { Command } from "commander";
import { trustOption, example, wholeNumber } from "../options.ts";
import type { RunOptions } from "../run/run.ts";

export function addRunCommand(program: Command): void {
  program
    .command("run")
    .description("run a graph headless, as fast as it goes")
    .argument("<file>", "a graph file, or the folder of one")
    .option("--frames <n>", "stop after this many frames", wholeNumber(0))
    .option("--seed <n>", "the random seed (default: the input file's, or 0)", wholeNumber())
    .option("--input <file>", "scripted key, mouse, touch, gamepad and network events")
    .option("--allow-net", "let the graph use the network; one that does then keeps to real time")
    .option("--screenshot <out.png>", "write a picture of the last frame")
    .option("--saved-data <file>", "read the game's saved data from this file, and write changes back")
    .option("--json", "print one report with the prints, the final variables and the sounds played")
    .addOption(trustOption())
    .addHelpText(
      "after",
      example("run game.graph.json --frames 600 --screenshot last.png", "run server.graph.json --allow-net"),
    )
    .action(async (file: string, options: RunOptions) => {
      const { run } = await import("../run/run.ts");
      process.exitCode = await run(file, options);
    });
}
