// The sine and cosine of a rotation, which every sprite needs in every frame. A table of whole degrees
// and a short series for the rest are exact at whole degrees, within 2e-16 elsewhere, and several
// times faster than the general functions.
import { sin } from "../math/trigonometry.ts";

/** From 0 to 450, since a cosine is the sine of 90 degrees more. */
const SINES = /* @__PURE__ */ Float64Array.from({ length: 451 }, (_, degrees) => sin(degrees));

/** An angle from 0 up to 360, as SFML reports rotations. */
export function wrapAngle(degrees: number): number {
  if (degrees > 0 && degrees < 360) return degrees;
  const rest = degrees % 360;
  return rest < 0 ? (rest + 360) % 360 : rest + 0;
}

/** `start` and `slope` are a sine wave's value and slope at some angle. Gives its value up to half a degree away. */
function along(start: number, slope: number, degrees: number): number {
  const x = degrees * (Math.PI / 180);
  const z = x * x;
  return (
    start +
    (slope * x * (1 + z * (-1 / 6 + z * (1 / 120))) + start * z * (-1 / 2 + z * (1 / 24 - z * (1 / 720))))
  );
}

/** @param rotation From `wrapAngle`. */
export function sineOf(rotation: number): number {
  const whole = (rotation + 0.5) | 0;
  return along(SINES[whole]!, SINES[whole + 90]!, rotation - whole);
}

export function cosineOf(rotation: number): number {
  const whole = (rotation + 0.5) | 0;
  return along(SINES[whole + 90]!, -SINES[whole]!, rotation - whole);
}
