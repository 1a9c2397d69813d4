import { js } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import type { Site } from "../../declaration/node.ts";
import { handle, type Role } from "../../declaration/pin.ts";
import { showJson } from "../../graph/json.ts";
import { didYouMean } from "../../graph/nearest.ts";
import { DRAWABLE, TRANSFORMABLE } from "../roles.ts";
import { setupItems } from "./object-setup.ts";
import { OBJECT, RESIDENT, WORLD } from "./pins.ts";

const PART: Role = { name: "part", kinds: DRAWABLE.kinds };

/** A `validate` for a node whose pin `name` names a part or a clip of its own object. */
export function knownOwn(noun: "part" | "clip"): (site: Site) => void {
  return (site) => {
    const { graph, node, document } = site;
    const name = node.values.get("name");
    if (
      graph.kind !== "object" ||
      node.wires.has("object") ||
      node.wires.has("name") ||
      typeof name !== "string"
    )
      return;
    const items = setupItems(document.objects.get(graph.name)!.extra, noun);
    const names = items.flatMap((item) => (typeof item.name === "string" ? item.name : []));
    if (name === "" || names.includes(name)) return;
    const message = `${graph.name} has no ${noun} ${showJson(name)}`;
    site.report({
      severity: "warning",
      code: `unknown-${noun}`,
      pin: "name",
      message,
      remedy: didYouMean(name, names),
    });
  };
}

export const PARTS = family("Objects", [
  defineAction({
    type: "Attach",
    help: "Makes something a part of an object: it is placed in the object's coordinates, drawn with it, and counts in its bounds. It leaves any owner that it had.",
    keywords: ["parent", "child", "component", "add"],
    inputs: { object: OBJECT, part: handle(PART) },
    emit: ({ object, part }) => js`${object}.attach(${part})`,
  }),
  defineAction({
    type: "Detach",
    help: "Takes a part off an object. Its position is then in the world's coordinates.",
    keywords: ["unparent", "child", "remove", "drop"],
    inputs: { object: OBJECT, part: handle(PART) },
    emit: ({ object, part }) => js`${object}.detach(${part})`,
  }),
  definePure({
    type: "GetPart",
    help: "One of an object's starting parts, to change its text, colour or size.",
    keywords: ["component", "child", "sprite", "find"],
    inputs: { object: OBJECT, name: { type: "string", help: "Empty means its first part." } },
    outputs: { part: handle(PART) },
    validate: knownOwn("part"),
    emit: ({ object, name }) => js`${object}.getPart(${name})`,
  }),
  definePure({
    type: "GetOwner",
    help: "The object that something is attached to, or none.",
    keywords: ["parent"],
    inputs: { part: handle(PART) },
    outputs: { owner: handle("object", { optional: true }) },
    emit: ({ part }) => js`${WORLD}.ownerOf(${part})`,
  }),
  definePure({
    type: "GetWorldPosition",
    help: "Where a part is in the world, such as the muzzle of a gun. Get Position gives its place within its owner.",
    keywords: ["global", "absolute"],
    inputs: { target: handle(TRANSFORMABLE) },
    outputs: { position: "Vector2" },
    emit: ({ target }) => js`${WORLD}.positionOf(${target})`,
  }),
  defineAction({
    type: "SetVisible",
    help: "Shows or hides something. While hidden it still moves and collides.",
    keywords: ["hide", "show", "hidden", "blink"],
    inputs: { target: handle(RESIDENT), visible: "boolean" },
    emit: ({ target, visible }) => js`${target}.change({ visible: ${visible} })`,
  }),
  definePure({
    type: "IsVisible",
    help: "False while it is hidden by Set Visible.",
    inputs: { target: handle(RESIDENT) },
    outputs: { visible: "boolean" },
    emit: ({ target }) => js`${target}.traits.visible`,
  }),
  defineAction({
    type: "SetLayer",
    help: "Draw World draws higher layers in front. Everything starts on layer 0 unless its type says otherwise.",
    keywords: ["z", "order", "depth", "front", "back"],
    inputs: { target: handle(RESIDENT), layer: "number" },
    emit: ({ target, layer }) => js`${target}.change({ layer: ${layer} })`,
  }),
  definePure({
    type: "GetLayer",
    help: "The layer that Draw World draws it on.",
    keywords: ["z", "order", "depth"],
    inputs: { target: handle(RESIDENT) },
    outputs: { layer: "number" },
    emit: ({ target }) => js`${target}.traits.layer`,
  }),
]);
