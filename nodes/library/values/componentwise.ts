import { type Code, js, joined, type Operand, vector } from "../../declaration/code.ts";
import { isVector } from "../../graph/types.ts";

/** A vector's numbers, or the one number. */
export function partsOf(operand: Operand): Code[] {
  if (!isVector(operand.type)) return [operand];
  return operand.type === "Vector2" ? [operand.x, operand.y] : [operand.x, operand.y, operand.z];
}

function alongAxes(operands: readonly Operand[], each: (...numbers: Code[]) => Code): Code[] {
  const parts = operands.map(partsOf);
  const length = Math.max(...parts.map((numbers) => numbers.length));
  return Array.from({ length }, (_, axis) => each(...parts.map((numbers) => numbers[axis] ?? numbers[0]!)));
}

/** Does the same along every axis. A number beside a vector counts on each of them. */
export function componentwise(operands: readonly Operand[], each: (...numbers: Code[]) => Code): Code {
  const [x, y, z] = alongAxes(operands, each);
  return z ? vector(x!, y!, z) : y ? vector(x!, y) : x!;
}

/** Whether something holds along every axis. */
export function onEveryAxis(operands: readonly Operand[], test: (...numbers: Code[]) => Code): Code {
  return joined(alongAxes(operands, test), " && ");
}

export function dot(a: Operand, b: Operand): Code {
  return joined(
    alongAxes([a, b], (p, q) => js`${p} * ${q}`),
    " + ",
  );
}

/** The numbers of `to - from`. */
export function difference(from: Operand, to: Operand): Code[] {
  return alongAxes([from, to], (p, q) => js`${q} - ${p}`);
}
