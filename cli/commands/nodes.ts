import type { Command } from "commander";
import { Refused } from "../failure.ts";
import { example } from "../options.ts";
import { print } from "../terminal.ts";

async function listNodes(word: string | undefined, { json }: { json?: boolean }): Promise<void> {
  const { LIBRARY } = await import("../../nodes/library/index.ts");
  const { byCategory, nodeData, signatureOf } = await import("../../nodes/reference/describe.ts");
  const matching = [...LIBRARY].filter(([, { type, category, keywords = [] }]) =>
    [type, category, ...keywords].some((text) => text.toLowerCase().includes(word?.toLowerCase() ?? "")),
  );
  if (matching.length === 0) throw new Refused(`No node type has ${JSON.stringify(word)} in its name, category or keywords.`);
  if (json) return print(JSON.stringify(matching.map(([, node]) => nodeData(node)), undefined, 2));

  for (const [category, nodes] of byCategory(new Map(matching))) {
    print(`# ${category}`);
    for (const node of nodes) {
      print(`${node.kind.padEnd(7)}${signatureOf(node)}`);
      if (word !== undefined) print(`       ${node.help}`);
    }
    print("");
  }
}

export function addNodesCommand(program: Command): void {
  program
    .command("nodes")
    .description("list the node types")
    .argument("[word]", "list only those that match, with their help")
    .option("--json", "print them as JSON, with help and pins")
    .addHelpText("after", example("nodes sprite"))
    .action(listNodes);
}
