import type { NodeDeclaration } from "../../declaration/node.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { COLORS } from "./colors.ts";
import { POWERS, TRIGONOMETRY } from "./functions.ts";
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

export const VALUE_NODES: readonly NodeDeclaration[] = [
  ...CALCULATIONS,
  ...RANDOM,
  ...RECTS,
  ...COLORS,
  ...TRANSFORMS,
  ...STRINGS,
  ...LISTS,
  ...MAPS,
  ...TIME,
];
