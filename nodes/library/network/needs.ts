import type { Program } from "../../../runtime/core/program.ts";
import type { Diagnostic } from "../../graph/diagnostic.ts";

/** The capability of every node that opens a socket. */
export const NETWORK = "network";
/** That of those which need more than a WebSocket client. */
export const NATIVE_SOCKETS = "native sockets";

/** An error for each node that opens a socket which no browser has. */
export function beyondBrowsers({ capabilities }: Pick<Program, "capabilities">): Diagnostic[] {
  return (capabilities[NATIVE_SOCKETS] ?? []).map(({ graph, id, type }) => ({
    severity: "error",
    code: "needs-native-sockets",
    graph,
    node: id,
    nodeType: type,
    message: `a browser ${type === "Listen" ? "cannot listen" : "has no TCP or UDP"}: it can only connect to a WebSocket server`,
    remedy:
      'Run this graph with "tickwire run --allow-net", and give players one that connects to a ws:// or wss:// address.',
  }));
}
