import type { PartName } from "../../../runtime/assets/parts.ts";
import type { NodeRef } from "../../../runtime/core/fault.ts";
import type { WindowSettings } from "../../../runtime/core/program.ts";
import type { Problem } from "../../declaration/node.ts";
import type { Diagnostic } from "../../graph/diagnostic.ts";
import type { GraphDocument, GraphRef } from "../../graph/document.ts";
import { literalStrings } from "../../graph/strings.ts";
import { checkObjectSetup } from "../../library/world/object-setup.ts";
import { type Analysis, type CheckedGraph, type CheckedNode, literalOf, nodeRef } from "../analysis.ts";
import { AssetList } from "./asset-list.ts";

/** Requires the files that a node names. Returns whether it computes a path too. */
function requireFiles(node: CheckedNode, assets: AssetList): boolean {
  let computes = false;
  for (const input of node.inputs) {
    const { asset, name } = input.pin;
    if (!asset) continue;
    const path = input.source ? undefined : literalOf(input);
    const problem = typeof path === "string" && path !== "" ? assets.require(path, asset) : undefined;
    if (problem) node.report({ ...problem, pin: name });
    computes ||= input.source !== undefined;
  }
  return computes;
}

/** Works out what a game needs beyond its code: files, parts of the runtime, and abilities of its host. */
export function gatherNeeds(
  document: GraphDocument,
  window: WindowSettings,
  graphs: readonly CheckedGraph[],
  files: Iterable<string>,
  report: (diagnostic: Diagnostic) => void,
): Pick<Analysis, "assets" | "parts" | "capabilities"> {
  const assets = new AssetList(files);
  const parts = new Set<PartName>();
  const capabilities: Record<string, NodeRef[]> = {};
  const reportForFile = (problem: Problem | undefined, graph?: GraphRef): void =>
    problem && report({ severity: "error", ...problem, graph });

  let computesPaths = false;
  for (const { byWires } of graphs) {
    for (const node of byWires) {
      const { declaration } = node;
      if (!declaration || node.isGuessed) continue;
      if (requireFiles(node, assets)) computesPaths = true;
      if (!node.isReachable) continue;
      for (const part of declaration.parts?.(node) ?? []) parts.add(part);
      for (const name of declaration.capabilities?.(node) ?? [])
        (capabilities[name] ??= []).push(nodeRef(node));
    }
  }
  for (const [name, { extra }] of document.objects) {
    const setup = checkObjectSetup(extra);
    const missing = setup.assets.map(({ path, family }) => assets.require(path, family));
    for (const problem of [...setup.problems, ...missing]) reportForFile(problem, { kind: "object", name });
    for (const part of setup.parts) parts.add(part);
  }
  // A path that reaches its node by a wire is often a literal somewhere else.
  if (computesPaths) for (const text of literalStrings(document)) assets.offer(text);
  for (const glob of document.assets) reportForFile(assets.addGlob(glob));
  if (window.icon !== "") reportForFile(assets.require(window.icon, "image"));

  return { assets: assets.uses, parts: [...parts].sort(), capabilities };
}
