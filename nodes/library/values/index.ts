import type { NodeDeclaration } from "../../declaration/node.ts";
import { family } from "../../declaration/define.ts";
import { Vocabulary } from "../../formula/vocabulary.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { COLORS } from "./colors.ts";
import { defineFormula } from "./formula.ts";
import { POWERS, TRIGONOMETRY } from "./functions.ts";
import { DATA } from "./json.ts";
import { LISTS } from "./lists.ts";
import { LOGIC } from "./logic.ts";
import { MAPS } from "./maps.ts";
import { RANDOM } from "./random.ts";
import { RANGES } from "./ranges.ts";
import { RECTS } from "./rects.ts";
import { STRINGS } from "./strings.ts";
import { TIME } from "./time.ts";
import { TRANSFORMS } from "./transforms.ts";
import { VECTOR2, VECTOR3 } from "./vectors.ts";

const CALCULATIONS = [...ARITHMETIC, ...POWERS, ...RANGES, ...TRIGONOMETRY, ...LOGIC, ...VECTOR2, ...VECTOR3];

/** What formulas can call. */
export const VOCABULARY = new Vocabulary(CALCULATIONS);

export const VALUE_NODES: readonly NodeDeclaration[] = [
  ...family("Maths", [defineFormula(VOCABULARY)]),
  ...CALCULATIONS,
  ...RANDOM,
  ...RECTS,
  ...COLORS,
  ...TRANSFORMS,
  ...STRINGS,
  ...LISTS,
  ...MAPS,
  ...DATA,
  ...TIME,
];
