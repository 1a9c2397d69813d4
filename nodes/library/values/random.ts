import { game, js, rt } from "../../declaration/code.ts";
import { defineAction, family } from "../../declaration/define.ts";

const random = js`${game}.random`;

export const RANDOM = family("Random", [
  defineAction({
    type: "RandomNumber",
    help: "Draws a number from min up to, but not including, max. The same seed gives the same numbers.",
    keywords: ["rand", "float", "range", "uniform"],
    inputs: { min: "number", max: { type: "number", default: 1 } },
    outputs: { value: "number" },
    emit: ({ min, max }) => js`${random}.between(${min}, ${max})`,
  }),
  defineAction({
    type: "RandomInteger",
    help: "Draws a whole number from min to max, both included.",
    keywords: ["dice", "roll", "int", "range"],
    inputs: { min: { type: "number", default: 1 }, max: { type: "number", default: 6 } },
    outputs: { value: "number" },
    emit: ({ min, max }) => js`${rt.randomInteger}(${random}, ${min}, ${max})`,
  }),
  defineAction({
    type: "RandomChance",
    help: "Draws true with some probability: never at 0, and always at 1.",
    keywords: ["coin", "boolean", "odds", "percent", "maybe"],
    inputs: { probability: { type: "number", default: 0.5 } },
    outputs: { result: "boolean" },
    emit: ({ probability }) => js`${random}.fraction() < ${probability}`,
  }),
  defineAction({
    type: "RandomNormal",
    help: "Draws a number on a bell curve: about two in three are within one deviation of the mean.",
    keywords: ["gaussian", "spread", "scatter"],
    inputs: { mean: "number", deviation: { type: "number", default: 1 } },
    outputs: { value: "number" },
    emit: ({ mean, deviation }) => js`${rt.randomNormal}(${random}, ${mean}, ${deviation})`,
  }),
  defineAction({
    type: "RandomChoice",
    help: "Draws one item of a list, and leaves it there. An empty list is an error.",
    keywords: ["pick", "item", "sample", "element"],
    inputs: { list: "List<T>" },
    outputs: { item: "T" },
    emit: ({ list }) => js`${rt.randomChoice}(${random}, ${list})`,
  }),
  defineAction({
    type: "RandomWeighted",
    help: "Draws an index into a list of weights. A weight of 2 comes up twice as often as one of 1, and 0 never does.",
    keywords: ["loot table", "pick", "rarity", "choice"],
    inputs: { weights: { type: "List<number>", default: [1, 1] } },
    outputs: { index: "number" },
    emit: ({ weights }) => js`${rt.randomWeightedIndex}(${random}, ${weights})`,
  }),
  defineAction({
    type: "ListShuffle",
    help: "Puts the items of a list in a random order.",
    keywords: ["random", "deck", "mix", "array"],
    inputs: { list: "List<T>" },
    emit: ({ list }) => js`${rt.shuffleList}(${random}, ${list})`,
  }),
  defineAction({
    type: "RandomPointInRect",
    help: "Draws a point in a rectangle.",
    keywords: ["position", "area", "spawn", "vector"],
    inputs: { rect: { type: "Rect", default: [0, 0, 100, 100] } },
    outputs: { point: "Vector2" },
    emit: ({ rect }) => js`${rt.randomPoint}(${random}, ${rect})`,
  }),
  defineAction({
    type: "RandomDirection",
    help: "Draws a vector of some length that points any way.",
    keywords: ["unit", "angle", "velocity", "circle"],
    inputs: { length: { type: "number", default: 1 } },
    outputs: { vector: "Vector2" },
    emit: ({ length }) => js`${rt.randomDirection}(${random}, ${length})`,
  }),
  defineAction({
    type: "SetRandomSeed",
    help: "Starts the random numbers again from a whole number, so that a level comes out the same in every game.",
    keywords: ["srand", "reseed", "repeatable"],
    inputs: { seed: "number" },
    emit: ({ seed }) => js`${rt.setRandomSeed}(${random}, ${seed})`,
  }),
]);
