import type { Command } from "commander";
import { trustOption, example, wholeNumber } from "../options.ts";
import type { TestOptions } from "../testing/run-tests.ts";

export function addTestCommand(program: Command): void {
  program
    .command("test")
    .description(
      "run test graphs, which pass if nothing fails, and recordings, which pass if they play as recorded",
    )
    .argument("[paths...]", "test files, or folders to search for *.test.graph.json and *.replay.json", ["."])
    .option("--frames <n>", "stop each test graph after this many frames", wholeNumber(1))
    .option("--update", "accept how the recordings play now, and write them anew")
    .option("--junit <out.xml>", "also write the results as JUnit XML")
    .addOption(trustOption())
    .addHelpText("after", example("test my-game --junit results.xml"))
    .action(async (paths: string[], options: TestOptions) => {
      const { runTests } = await import("../testing/run-tests.ts");
      process.exitCode = await runTests(paths, options);
    });
}
