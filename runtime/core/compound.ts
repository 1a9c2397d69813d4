import { Color } from "../math/color.ts";
import { Rect } from "../math/rect.ts";
import { Transform } from "../math/transform.ts";
import { Vector2 } from "../math/vector2.ts";
import { Vector3 } from "../math/vector3.ts";
import type { Value } from "./value.ts";

/** A value of a type that is written as a few numbers. Undefined for any other type, or if they do not fit it. */
export function compoundOf(type: string, numbers: readonly number[]): Value | undefined {
  const [a = 0, b = 0, c = 0, d = 255, e = 0, f = 0] = numbers;
  switch (`${type} ${numbers.length}`) {
    case "Vector2 2":
      return new Vector2(a, b);
    case "Vector3 3":
      return new Vector3(a, b, c);
    case "Rect 4":
      return new Rect(a, b, c, d);
    case "Color 3":
    case "Color 4":
      return numbers.every((channel) => channel >= 0 && channel <= 255) ? new Color(a, b, c, d) : undefined;
    case "Transform 6":
      return new Transform(a, b, c, d, e, f);
    default:
      return undefined;
  }
}
