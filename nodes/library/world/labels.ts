// Labels and scenes are named by plain text, so a misspelt one would fail in silence. These checks find them.
import type { Site } from "../../declaration/node.ts";
import type { PinOptions } from "../../declaration/pin.ts";
import { type GraphDocument, graphsOf } from "../../graph/document.ts";
import { isJsonArray, showJson } from "../../graph/json.ts";
import { didYouMean } from "../../graph/nearest.ts";

export const LABEL: PinOptions = {
  type: "string",
  mentions: "object",
  suggests: labelsOf,
  help: 'An object type, a tag, a kind of pickup, "pickup", "tile map" or "solid". Empty means any.',
};

const BUILT_IN_LABELS = ["solid", "pickup", "health", "tile map", "particle emitter"];

/** The names that a document defines, or undefined if a wire computes one, so that any may exist. */
type Names = ReadonlySet<string> | undefined;

/** Collects what is typed on certain pins, which are given by node type. */
function namesOn(document: GraphDocument, pins: Readonly<Record<string, string>>, more: string[]): Names {
  const names = new Set(more);
  for (const [, { nodes }] of graphsOf(document)) {
    for (const { type, wires, values } of nodes.values()) {
      if (!Object.hasOwn(pins, type)) continue;
      if (wires.has(pins[type]!)) return undefined;
      const name = values.get(pins[type]!);
      if (typeof name === "string") names.add(name);
    }
  }
  return names;
}

function labelsOf(document: GraphDocument): Names {
  const ofTypes = [...document.objects].flatMap(([name, { extra }]) => [
    name,
    ...(isJsonArray(extra.tags) ? extra.tags : []),
  ]);
  const texts = ofTypes.filter((label) => typeof label === "string");
  return namesOn(document, { AddTag: "tag", SpawnPickup: "kind" }, [...texts, ...BUILT_IN_LABELS]);
}

function warner(
  find: (document: GraphDocument) => Names,
  code: string,
  complaint: string,
): (pin: string) => (site: Site) => void {
  const cache = new WeakMap<GraphDocument, Names>();
  return (pin) => (site) => {
    const { document, node } = site;
    const name = node.wires.has(pin) ? "" : node.values.get(pin);
    if (typeof name !== "string" || name === "") return;
    if (!cache.has(document)) cache.set(document, find(document));
    const names = cache.get(document);
    if (!names || names.has(name)) return;
    site.report({
      severity: "warning",
      code,
      pin,
      message: `${complaint} ${showJson(name)}`,
      remedy: didYouMean(name, names),
    });
  };
}

/** A `validate` for a node with a label on a pin. */
export const knownLabel = warner(labelsOf, "unknown-label", "nothing has the type or tag");

export function scenesOf(document: GraphDocument): Names {
  return namesOn(document, { GoToScene: "scene" }, []);
}

export const knownScene = warner(scenesOf, "unknown-scene", "no Go To Scene leads to");
