import { html } from "lit";
import type { Point } from "../../../nodes/graph/document.ts";
import { addNode, addWired, spotBeside } from "../../document/graph-edits/add.ts";
import { isFlow, OPPOSITE, type PinRef, pinsOn, type WireRef } from "../../document/graph-edits/pins.ts";
import { promote } from "../../document/graph-edits/promote.ts";
import { nodeOf } from "../../document/graph-edits/scope.ts";
import { previewNode } from "../../document/graph-edits/seed.ts";
import { addInWire, splicePins } from "../../document/graph-edits/splice.ts";
import { titleOf } from "../../document/graph-edits/titles.ts";
import { WireRules } from "../../document/graph-edits/wire-rules.ts";
import { connect } from "../../document/graph-edits/wiring.ts";
import "../controls/pick-list.ts";
import type { PickItem } from "../controls/pick-list.ts";
import { carriedBy, pinName } from "../keyboard/describe.ts";
import { type NodeEntry, nodeEntries } from "../search/entries.ts";
import type { Workbench } from "../workbench.ts";

/** What most graphs are made of. Among nodes that fit equally, these come first. */
const COMMON: readonly string[] = [
  "OnSpawn",
  "OnStart",
  "OnTick",
  "OnOverlap",
  "OnDraw",
  "OnKeyPressed",
  "Branch",
  "Print",
  "SetVariable",
  "GetVariable",
  "Spawn",
  "Destroy",
  "Draw",
  "DrawText",
  "CreateSprite",
  "LoadTexture",
  "Move",
  "SetPosition",
  "PlaySound",
  "Delay",
  "Sequence",
  "ForLoop",
  "Call",
  "AddToVariable",
  "Formula",
  "Add",
  "Multiply",
  "MakeVector2",
  "IsKeyPressed",
];

/** A title, its help, and other words for it. */
const DEFINITIONS = {
  variable: [
    "New variable",
    "A value that the game remembers, such as a score.",
    "get variable",
    "set variable",
  ],
  function: ["New function", "Nodes that you can use in many places.", "macro"],
  object: [
    "New object type",
    "A thing to spawn, such as a player or a bullet.",
    "actor",
    "class",
    "prefab",
    "spawn actor",
  ],
  signal: ["New signal", "An event of your own, sent from anywhere.", "custom event", "event dispatcher"],
} as const;

function commonness({ seed }: NodeEntry): number {
  const rank = COMMON.indexOf(seed.type);
  return rank < 0 ? 0 : 0.3 - rank / 200;
}

export interface SearchPlace {
  /** Where the node goes. By default that is beside `pin`, or else the canvas's spot. */
  readonly at?: Point;
  /** Offers only the nodes that fit this pin, and wires the one chosen. */
  readonly pin?: PinRef;
  /** Offers only the nodes that can go into this wire. */
  readonly wire?: WireRef;
  /** Further items, after the nodes. */
  readonly more?: readonly PickItem[];
}

export function showList(
  bench: Workbench,
  label: string,
  items: readonly PickItem[],
  at: Point,
  emptyText = "",
  others: readonly PickItem[] = [],
): void {
  bench.camera.arrive();
  const content = html`<tw-pick-list
    class="wide"
    .label=${label}
    .items=${items}
    .others=${others}
    .emptyText=${emptyText}
  ></tw-pick-list>`;
  const { document } = bench.store;
  bench.popup.open({
    label,
    at: bench.camera.toClient(at),
    // Its items were worked out for one document.
    content: () => (bench.store.document === document ? content : undefined),
    onClose: () => bench.mark({ looseWire: undefined }),
  });
}

export function itemFor(entry: NodeEntry, pick: () => void, fit = 0): PickItem {
  return { ...entry, color: `--kind-${entry.kind}`, fit: fit + commonness(entry), pick };
}

/** Those who look for a variable among the nodes have not found the outline yet. */
function newDefinitions({ host }: Workbench): PickItem[] {
  return Object.entries(DEFINITIONS).map(([kind, [title, help, ...keywords]]) => ({
    title,
    help,
    keywords: [kind, `add ${kind}`, `create ${kind}`, ...keywords],
    category: "Outline",
    color: "--pin-any",
    fit: 0.1,
    pick: () => host.dispatchEvent(new CustomEvent("tw-new-definition", { detail: kind })),
  }));
}

function promotion(bench: Workbench, { pin }: WireRules): PickItem[] {
  if (isFlow(pin.side)) return [];
  const title = "Promote to variable";
  const help = "Makes a variable of this pin's type, and wires it here.";
  return [
    {
      title,
      help,
      keywords: ["variable", "new variable"],
      category: "Variables",
      color: "--pin-any",
      fit: 0.9,
      pick: () => bench.edit(title, (scope) => promote(scope, pin)),
    },
  ];
}

/** Opens the search for a node to add. */
export function searchNodes(bench: Workbench, { at, pin, wire, more = [] }: SearchPlace = {}): void {
  const { store } = bench;
  const rules = pin && new WireRules(nodeOf(store, pin.node), pin);
  const point = at ?? (rules ? spotBeside(store, rules.node, rules.pin) : bench.spot);
  const misfits: PickItem[] = [];
  const items = nodeEntries(store).flatMap((entry): PickItem[] => {
    const { seed } = entry;
    const label = `Add ${entry.title}`;
    if (wire) {
      const fits = splicePins(store, wire, previewNode(store, seed));
      return fits
        ? [itemFor(entry, () => bench.edit(label, (scope) => addInWire(scope, wire, seed, point)))]
        : [];
    }
    const loose = itemFor(entry, () => bench.edit(label, (scope) => addNode(scope, seed, point)));
    if (!rules) return [loose];
    const node = previewNode(store, seed);
    const best = rules.bestOn(node);
    if (!best)
      misfits.push({
        ...loose,
        category: "Not wired",
        help: `${rules.whyNone(node)} It is added with no wire.`,
      });
    return best
      ? [
          itemFor(
            entry,
            () => bench.edit(label, (scope) => addWired(scope, seed, rules.pin, at)),
            rules.fit(node, best),
          ),
        ]
      : [];
  });
  const carried = rules && carriedBy(rules.node, rules.pin);
  const wanted =
    pin &&
    {
      entrance: "to run before",
      exit: "to run next",
      input: `that gives ${carried}`,
      output: `that takes ${carried}`,
    }[pin.side];
  showList(
    bench,
    `Add a node ${wanted ?? (wire ? "into the wire" : "")}`.trim(),
    [...items, ...more, ...(rules ? promotion(bench, rules) : wire ? [] : newDefinitions(bench))],
    point,
    "",
    misfits,
  );
  if (rules) bench.mark({ looseWire: { rules, end: point } });
}

/** Opens a search of the graph's pins that fit one, the nearest first, and wires the one chosen. */
export function searchPins(bench: Workbench, pin: PinRef): void {
  const { store, scene } = bench;
  const origin = scene.node(pin.node)!;
  const rules = new WireRules(origin.node, pin);
  const items = scene.nodes.flatMap(({ node, x, y }) =>
    pinsOn(node, OPPOSITE[pin.side])
      .filter((other) => !rules.whyNot(node, other))
      .map((other): PickItem => ({
        title: other.side === "entrance" ? titleOf(node) : `${titleOf(node)}: ${pinName(other)}`,
        category: node.id,
        color: `--kind-${node.kind}`,
        fit: rules.fit(node, other) / (1 + Math.hypot(x - origin.x, y - origin.y) / 1000),
        pick: () => bench.edit("Wire", (scope) => connect(scope, pin, other)),
      })),
  );
  showList(
    bench,
    `Wire ${pinName(pin)} to`,
    items,
    spotBeside(store, origin.node, pin),
    "Nothing in this graph fits. Press Space on the pin to add a node that does.",
  );
}
