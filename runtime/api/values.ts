export { ease } from "../math/easing.ts";
export * from "../math/geometry.ts";
export * from "../math/inverse-trigonometry.ts";
export * from "../math/numbers.ts";
export * from "../math/powers.ts";
export * from "../math/trigonometry.ts";
export * from "../values/lists.ts";
export * from "../values/text.ts";
