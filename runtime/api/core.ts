export { expecting, expectingOrNone } from "../core/handle.ts";
export { equal, toText } from "../core/value.ts";
export { Color } from "../math/color.ts";
export { Rect } from "../math/rect.ts";
export { Transform } from "../math/transform.ts";
export { Vector2 } from "../math/vector2.ts";
export { Vector3 } from "../math/vector3.ts";
