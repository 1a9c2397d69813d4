import { formatDiagnostic } from "../../nodes/graph/diagnostic.ts";
import type { InputScript } from "../../nodes/graph/input-file.ts";
import { isNetworkEvent } from "../../nodes/graph/network-input.ts";
import { NETWORK } from "../../nodes/library/network/needs.ts";
import type { Program } from "../../runtime/core/program.ts";
import { Refused } from "../failure.ts";

/**
 * Whether a run gets real sockets. A graph that opens any needs --allow-net, unless its input has
 * network events, which then stand in for the network. Throws `Refused` if it has neither or both.
 */
export function goesOnline(
  { file, capabilities }: Program,
  script: InputScript | undefined,
  allowNet: boolean,
): boolean {
  const nodes = capabilities[NETWORK];
  if (!nodes) return false;
  const isScripted = script?.events.some(({ event }) => isNetworkEvent(event.type)) ?? false;
  if (allowNet && isScripted)
    throw new Refused(
      `${file}: error: its input has network events, which stand in for the network. Leave out --allow-net.`,
    );
  if (allowNet || isScripted) return allowNet;
  const problem = {
    severity: "error",
    code: "network-not-allowed",
    message: "it uses the network",
    remedy: "Add --allow-net to let it.",
  } as const;
  throw new Refused(
    nodes.map(({ graph, id, type }) =>
      formatDiagnostic(file, { ...problem, graph, node: id, nodeType: type }),
    ),
  );
}
