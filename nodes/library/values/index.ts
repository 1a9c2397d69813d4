import { game, js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import type { NodeDeclaration } from "../../declaration/node.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { POWERS, TRIGONOMETRY } from "./functions.ts";
import { LOGIC } from "./logic.ts";
import { RECTS } from "./rects.ts";
import { TRANSFORMS } from "./transforms.ts";
import { VECTOR2, VECTOR3 } from "./vectors.ts";

export const VALUE_NODES: readonly NodeDeclaration[] = [
  ...ARITHMETIC,
  ...POWERS,
  ...TRIGONOMETRY,
  ...LOGIC,
  ...VECTOR2,
  ...VECTOR3,
  ...RECTS,
  ...TRANSFORMS,
  ...family("Values", [
    defineAction({
      type: "RandomNumber",
      help: "A random number from min up to max.",
      inputs: { min: "number", max: { type: "number", default: 1 } },
      outputs: { value: "number" },
      emit: ({ min, max }) => js`${game}.random.between(${min}, ${max})`,
    }),
    definePure({
      type: "Concat",
      help: "Two values as one text.",
      inputs: { a: "any", b: "any" },
      outputs: { text: "string" },
      emit: ({ a, b }) => js`${rt.concat}(${a}, ${b})`,
    }),
    definePure({
      type: "MakeColor",
      help: "A colour from its channels.",
      inputs: { r: "number", g: "number", b: "number", a: { type: "number", default: 255 } },
      outputs: { color: "Color" },
      emit: ({ r, g, b, a }) => js`new ${rt.Color}(${[r, g, b, a]})`,
    }),
    defineAction({
      type: "ListAppend",
      help: "Adds an item at the end.",
      changes: { pin: "list" },
      inputs: { list: "List<T>", item: "T" },
      emit: ({ list, item }) => js`${rt.appendItem}(${list}, ${item})`,
    }),
    defineAction({
      type: "ListSet",
      help: "Replaces an item.",
      changes: { pin: "list" },
      inputs: { list: "List<T>", index: "number", item: "T" },
      emit: ({ list, index, item }) => js`${rt.setItem}(${list}, ${index}, ${item})`,
    }),
    definePure({
      type: "ListGet",
      help: "The item at an index.",
      reads: true,
      inputs: { list: "List<T>", index: "number" },
      outputs: { item: "T" },
      emit: ({ list, index }) => js`${rt.itemAt}(${list}, ${index})`,
    }),
    definePure({
      type: "ListLength",
      help: "How many items a list has.",
      inputs: { list: "List<T>" },
      outputs: { length: "number" },
      emit: ({ list }) => js`${list}.length`,
    }),
  ]),
];
