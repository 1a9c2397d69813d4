import type { Command } from "commander";
import type { Library } from "../../nodes/declaration/node.ts";
import { Refused } from "../failure.ts";
import { trustOption, type TrustOption, example } from "../options.ts";
import { print } from "../terminal.ts";

interface NodesOptions extends TrustOption {
  readonly json?: boolean;
  readonly graph?: string;
}

async function libraryOf({ graph, trust }: NodesOptions): Promise<Library> {
  if (graph === undefined) return (await import("../../nodes/library/index.ts")).LIBRARY;
  const { loadProject } = await import("../project/load.ts");
  return (await loadProject(graph, { trust })).analysis.library;
}

async function listNodes(word: string | undefined, options: NodesOptions): Promise<void> {
  const { byCategory, nodeData, signatureOf } = await import("../../nodes/reference/describe.ts");
  const matching = [...(await libraryOf(options))].filter(([, { type, category, keywords = [] }]) =>
    [type, category, ...keywords].some((text) => text.toLowerCase().includes(word?.toLowerCase() ?? "")),
  );
  if (matching.length === 0)
    throw new Refused(`No node type has ${JSON.stringify(word)} in its name, category or keywords.`);
  if (options.json)
    return print(
      JSON.stringify(
        matching.map(([, node]) => nodeData(node)),
        undefined,
        2,
      ),
    );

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
    .option("--graph <file>", "also list the custom nodes of this graph")
    .addOption(trustOption())
    .addHelpText("after", example("nodes sprite"))
    .action(listNodes);
}
