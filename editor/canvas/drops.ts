// What becomes of things that are dragged in from the editor's panels or the desktop.
import type { Point } from "../../nodes/graph/document.ts";
import type { Referent } from "../../nodes/graph/references.ts";
import { addNode, addRow, addWired } from "../document/graph-edits/add.ts";
import { HEADER_HEIGHT } from "../document/graph-edits/layout/node-shape.ts";
import { inputOf } from "../document/graph-edits/pins.ts";
import { type NodeSeed, previewNode } from "../document/graph-edits/seed.ts";
import { addInWire, splicePins } from "../document/graph-edits/splice.ts";
import { titleFor } from "../document/graph-edits/titles.ts";
import { addShown, addSpritePart, addStarted, lacksParts } from "../document/graph-edits/use-asset.ts";
import { WireRules } from "../document/graph-edits/wire-rules.ts";
import { assetKindOf, suitsPin } from "./asset-kinds.ts";
import type { ClientPoint } from "./controls/place-popup.ts";
import { showMenu } from "./popups/menu.ts";
import { putValue } from "./popups/value-editor.ts";
import { type Hit, NOTHING_HIT } from "./scene/hit.ts";
import { refTo, wireRefTo } from "./scene/scene.ts";
import { nodeEntries } from "./search/entries.ts";
import type { Workbench } from "./workbench.ts";

/** A drop has less aim than a press. */
const DROP_SLACK = 2.5;

/** What is under a drop, and the corner of a node that would be held there by its header. */
function aim(bench: Workbench, client: ClientPoint | undefined): [Hit, Point] {
  if (!client) return [NOTHING_HIT, bench.spot];
  const [x, y] = bench.camera.toGraph(client);
  return [bench.hitAt(client, DROP_SLACK), [x - HEADER_HEIGHT, y - HEADER_HEIGHT / 2]];
}

/** On a wire that it fits, a node goes into it. On a pin that it fits, it is wired to it. */
export function dropNode(bench: Workbench, seed: NodeSeed, client?: ClientPoint): void {
  const [hit, at] = aim(bench, client);
  const declaration = bench.store.library.get(seed.type);
  bench.edit(`Add ${declaration ? titleFor(declaration, seed.of) : seed.type}`, (scope) => {
    const node = previewNode(scope, seed);
    if (hit.kind === "wire" && splicePins(scope, wireRefTo(hit.wire), node))
      return addInWire(scope, wireRefTo(hit.wire), seed, at);
    const pin = "pin" in hit && refTo(hit.view, hit.pin);
    return pin && new WireRules(hit.view.node, pin).bestOn(node)
      ? addWired(scope, seed, pin)
      : addNode(scope, seed, at);
  });
}

/** Adds the node for a variable, function, signal, object type or field, or asks which if several fit. */
export function dropDefinition(
  bench: Workbench,
  referent: Referent,
  name: string,
  client?: ClientPoint,
): void {
  const { store, camera } = bench;
  const [hit, at] = aim(bench, client);
  const all = nodeEntries(store).filter(
    ({ seed }) => seed.of === name && store.library.get(seed.type)!.refersTo === referent,
  );
  const rules = "pin" in hit ? new WireRules(hit.view.node, refTo(hit.view, hit.pin)) : undefined;
  const fitting = all.filter(({ seed }) => rules?.bestOn(previewNode(store, seed)));
  const calls = all.filter(({ seed }) => store.library.get(seed.type)!.calls);
  const entries = [fitting, calls, all].find(({ length }) => length > 0) ?? [];
  if (entries.length === 0) return store.notify(`"${name}" cannot be used in this graph.`);
  if (entries.length === 1) return dropNode(bench, entries[0]!.seed, client);
  const items = entries.map(({ title, seed }) => ({ title, run: () => dropNode(bench, seed, client) }));
  showMenu(bench, name, [items], client ?? camera.toClient(at));
}

function seedsFor(path: string): NodeSeed[] {
  const values = { path };
  switch (assetKindOf(path)) {
    case "image":
      return [{ type: "LoadTexture", values }, { type: "CreateSprite" }];
    case "sound":
      return [{ type: "LoadSoundBuffer", values }];
    case "font":
      return [
        { type: "LoadFont", values },
        { type: "CreateText", values: { string: "Text" } },
      ];
    case "shader":
      return [
        { type: "LoadShader", values: /\.(vert|vs)$/i.test(path) ? { vertex: path } : { fragment: path } },
        { type: "SetUniform" },
      ];
    default:
      return [];
  }
}

/** A file becomes the value of a pin that it is dropped on, the look of an object type that has none, or else the nodes that load and use it. */
export function dropAsset(bench: Workbench, path: string, client?: ClientPoint): void {
  const [hit, at] = aim(bench, client);
  const seeds = seedsFor(path);
  const input = "pin" in hit && hit.pin.side === "input" ? inputOf(hit.view.node, hit.pin.name) : undefined;
  if (input && "pin" in hit) {
    const pin = refTo(hit.view, hit.pin);
    if (!input.source && suitsPin(path, input.pin)) return putValue(bench, pin, path);
    if (seeds[0] && new WireRules(input.node, pin).bestOn(previewNode(bench.store, seeds[0])))
      return dropNode(bench, seeds[0], client);
  }
  if (seeds.length === 0)
    return bench.store.notify(`${path} is not an image, a sound, a font or a shader, so it has no node.`);
  const kind = assetKindOf(path);
  if (kind === "sound") {
    const seed = { type: "PlaySound", values: { path } };
    const side = hit.kind === "wire" ? hit.wire.fromPin.side : "pin" in hit && hit.pin.side;
    return side === "exit"
      ? dropNode(bench, seed, client)
      : void bench.edit(`Add ${path}`, (scope) => addStarted(scope, seed, at));
  }
  const { graph } = bench.store;
  if (kind === "image" && graph.kind === "object" && lacksParts(bench.store, graph.name)) {
    bench.edit(`Add ${path}`, (scope) => addSpritePart(scope, graph.name, path));
    return bench.store.notify(`${path} is now what ${graph.name} looks like: see Parts.`);
  }
  bench.edit(`Add ${path}`, (scope) =>
    (kind === "image" || kind === "font" ? addShown : addRow)(scope, seeds, at),
  );
}
