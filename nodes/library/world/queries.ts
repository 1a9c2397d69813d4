import { js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { TARGET, targetOf } from "../graphics/pins.ts";
import { knownLabel, LABEL } from "./labels.ts";
import { OBJECT, POINT, RESIDENT, WORLD } from "./pins.ts";

export const QUERIES = family("Objects", [
  defineAction({
    type: "DrawWorld",
    help: "Draws every object, spawned pickup, tile map and emitter that the view can see: by layer, then in order of spawning.",
    keywords: ["render", "all", "objects", "scene"],
    inputs: {
      target: TARGET,
      firstLayer: { type: "number", folded: true, mayBeUnset: true, help: "Unset, there is no lowest." },
      lastLayer: { type: "number", folded: true, mayBeUnset: true, help: "Unset, there is no highest." },
      with: { ...LABEL, folded: true },
      sortByY: {
        type: "boolean",
        folded: true,
        help: "Within a layer, draws what is lower on the screen in front.",
      },
    },
    validate: knownLabel("with"),
    emit: ({ target, firstLayer, lastLayer, with: label, sortByY }) => {
      const options = [
        firstLayer.given ? firstLayer : js`-Infinity`,
        lastLayer.given ? lastLayer : js`Infinity`,
        label,
        sortByY,
      ];
      const count = [firstLayer, lastLayer, label, sortByY].findLastIndex((input) => input.given) + 1;
      return js`${WORLD}.draw(${[targetOf(target), ...options.slice(0, count)]})`;
    },
  }),
  definePure({
    type: "AllObjects",
    help: "A new list of the living objects of a type, in order of spawning.",
    keywords: ["every", "instances", "list", "find"],
    refersTo: "object",
    outputs: { objects: { ...OBJECT, type: "List<handle>" } },
    emit: (_, { site, objectType }) => js`${rt.allOfType}(${WORLD}, ${objectType(site.of)})`,
  }),
  definePure({
    type: "FindObjects",
    help: "A new list of all that has a type or tag, in order of spawning.",
    keywords: ["all", "tagged", "group", "list"],
    inputs: { with: LABEL },
    outputs: { objects: { ...handle(RESIDENT), type: "List<handle>" } },
    validate: knownLabel("with"),
    emit: ({ with: label }) => js`${rt.allLabelled}(${WORLD}, ${label})`,
  }),
  definePure({
    type: "CountObjects",
    help: "How many have a type or tag. A pickup counts only while it is spawned.",
    keywords: ["number", "left", "remaining", "many"],
    inputs: { with: LABEL },
    outputs: { count: "number" },
    validate: knownLabel("with"),
    emit: ({ with: label }) => js`${WORLD}.labelled(${label}).size`,
  }),
  definePure({
    type: "FindNearest",
    help: "The nearest that has a type or tag, measured between positions. An object never finds itself.",
    keywords: ["closest", "target", "player", "seek"],
    inputs: {
      with: LABEL,
      from: { ...POINT, mayBeUnset: true, help: "Inside an object, unset means its own position." },
      range: { type: "number", folded: true, help: "The farthest that counts. 0 means any distance." },
    },
    outputs: {
      found: "boolean",
      object: handle(RESIDENT, { optional: true }),
      position: "Vector2",
      distance: "number",
    },
    validate: knownLabel("with"),
    usesSelf: true,
    emit: ({ with: label, from, range }, { site, self }) => {
      const point = !from.given && site.graph.kind === "object" ? js`${WORLD}.positionOf(${self})` : from;
      return js`${rt.findNearest}(${WORLD}, ${label}, ${point}, ${range}, ${self})`;
    },
  }),
  defineAction({
    type: "AddTag",
    help: "Adds a word that queries and On Overlap find it by.",
    keywords: ["group", "label", "mark"],
    inputs: { target: handle(RESIDENT), tag: "string" },
    emit: ({ target, tag }) => js`${rt.setTagged}(${target}, ${tag}, true)`,
  }),
  defineAction({
    type: "RemoveTag",
    help: "Takes a tag off. It is harmless if the tag is not there.",
    keywords: ["group", "label"],
    inputs: { target: handle(RESIDENT), tag: "string" },
    validate: knownLabel("tag"),
    emit: ({ target, tag }) => js`${rt.setTagged}(${target}, ${tag}, false)`,
  }),
  definePure({
    type: "HasTag",
    help: "Whether it has a tag. Its type's name, or its kind of pickup, counts as one.",
    keywords: ["group", "label", "is"],
    inputs: { target: handle(RESIDENT), tag: "string" },
    outputs: { result: "boolean" },
    validate: knownLabel("tag"),
    emit: ({ target, tag }) => js`${target}.is(${tag})`,
  }),
]);
