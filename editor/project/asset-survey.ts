import { type Analysis, literalOf } from "../../nodes/compiler/analysis.ts";
import { checkObjectSetup } from "../../nodes/library/world/object-setup.ts";
import { PathIndex } from "../../runtime/assets/path.ts";
import { isExported, isGraphFile } from "./api.ts";

export interface SurveyedAsset {
  readonly path: string;
  readonly state: "used" | "unused" | "missing";
}

/** Whether a file is there for the game, rather than to describe, extend, test or publish it. */
function isAsset(path: string): boolean {
  const isBeside = /\.(input|replay)\.json$|^(readme|licen[cs]e)[^/]*$|^cover\.png$/i.test(path);
  const isCode = /\.[cm]?[jt]s$|^(package|package-lock|tsconfig)\.json$/i.test(path);
  return !isGraphFile(path) && !isCode && !isBeside && !isExported(path);
}

/** The paths that pins, object types and the window give to files that must exist. */
function wantedPaths({ graphs, window, document }: Analysis): string[] {
  const inputs = [...graphs.values()].flatMap(({ byWires }) => byWires.flatMap((node) => node.inputs));
  const onPins = inputs.filter(({ pin, source }) => pin.asset && !source).map(literalOf);
  const inParts = [...document.objects.values()].flatMap((type) =>
    checkObjectSetup(type.extra).assets.map(({ path }) => path),
  );
  return [...onPins, ...inParts, window.icon].filter(
    (path): path is string => typeof path === "string" && path !== "",
  );
}

/** A project's assets, the missing ones first. `usedElsewhere` are those of its other graph files and of tile maps. */
export function surveyAssets(
  analysis: Analysis,
  files: readonly string[],
  usedElsewhere: ReadonlySet<string>,
): SurveyedAsset[] {
  const index = new PathIndex(files);
  const used = new Set([...usedElsewhere, ...analysis.assets.map(({ path }) => path)]);
  const missing = new Set(wantedPaths(analysis).filter((path) => index.find(path) === undefined));
  return [
    ...[...missing].sort().map((path) => ({ path, state: "missing" }) as const),
    ...files
      .filter((path) => used.has(path) || isAsset(path))
      .map((path) => ({ path, state: used.has(path) ? "used" : "unused" }) as const),
  ];
}
