// The edits that the editor offers to make for a problem whose cure is nearly always the same.
import type { CheckedNode } from "../../../nodes/compiler/analysis.ts";
import type { Diagnostic } from "../../../nodes/graph/diagnostic.ts";
import { type GraphRef, graphKey, MAIN } from "../../../nodes/graph/document.ts";
import { addWired } from "./add.ts";
import type { Change } from "./change.ts";
import type { PinRef } from "./pins.ts";
import { promote } from "./promote.ts";
import { firstReaderOf, runBefore } from "./run-before.ts";
import { addedBy, addToEvent, exitOf, firstOfType, runAtStart, startEventOf } from "./run-from.ts";
import { checkedGraphOf, type Scope, scopeAfter, scopeIn } from "./scope.ts";
import { titleOf } from "./titles.ts";

export interface Fix {
  readonly title: string;
  /** The graph that `edit` is to be given. */
  readonly graph: GraphRef;
  readonly edit: (scope: Scope) => Change;
}

/** After the Set View that On Draw begins with, if it does. */
function drawWorld(scope: Scope): Change {
  const seed = { type: "DrawWorld" };
  const first = firstOfType(scope, "OnDraw")?.edges[0]?.to;
  return first?.node.type === "SetView"
    ? addWired(scope, seed, exitOf(first.id))
    : addToEvent(scope, "OnDraw", seed, "first");
}

/** What is drawn after the world, such as a score, stays where it is on the screen. */
function lookThrough(scope: Scope, follow: CheckedNode): Change {
  const view: PinRef = { node: follow.id, side: "output", name: "view" };
  const stored = promote(scopeIn(scope, follow.graph), view, "camera");
  const of = [...stored.document.variables.keys()].find((name) => !scope.document.variables.has(name));
  const setting = addToEvent(scopeAfter(scope, stored), "OnDraw", { type: "SetView" }, "first");
  const pin: PinRef = { node: addedBy(setting), side: "input", name: "view" };
  const wired = scopeAfter(scope, addWired(scopeAfter(scope, setting), { type: "GetVariable", of }, pin));
  const next = checkedGraphOf(wired).nodes.get(pin.node)!.edges[0]?.to;
  const hasOverlay =
    next?.node.type === "DrawWorld" && next.edges[0]?.to && next.edges[0].to.node.type !== "SetView";
  const { document } = hasOverlay ? addWired(wired, { type: "SetView" }, exitOf(next.id)) : wired;
  return { document, select: setting.select! };
}

function fixAt(scope: Scope, code: string, checked: CheckedNode): Fix | undefined {
  const { id, graph, node, kind } = checked;
  switch (code) {
    case "unreachable": {
      const reader = firstReaderOf(checked);
      if (reader)
        return {
          title: `Run it before ${titleOf(reader)}`,
          graph,
          edit: (open) => runBefore(open, id, reader.id),
        };
      if (kind === "pure" || graph.kind === "function") return undefined;
      const { title } = scope.library.get(startEventOf(checked))!;
      return { title: `Run it from ${title}`, graph, edit: (open) => runAtStart(open, id) };
    }
    case "undrawn-world":
      return { title: "Add Draw World", graph: MAIN, edit: drawWorld };
    case "unused-view":
      return { title: "Draw through its view", graph: MAIN, edit: (open) => lookThrough(open, checked) };
    case "unbound-action": {
      const seed = {
        type: node.type === "GetActionAxis" ? "BindActionAxis" : "BindAction",
        values: { action: node.values.get("action")! },
      };
      return {
        title: `Add ${scope.library.get(seed.type)!.title}`,
        graph: MAIN,
        edit: (open) => addToEvent(open, "OnStart", seed, "first"),
      };
    }
    default:
      return undefined;
  }
}

export function fixFor(scope: Scope, { code, graph = MAIN, node }: Diagnostic): Fix | undefined {
  const checked =
    node === undefined ? undefined : scope.analysis.graphs.get(graphKey(graph))?.nodes.get(node);
  return checked && fixAt(scope, code, checked);
}
