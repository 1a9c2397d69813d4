import type { Input } from "../../../nodes/compiler/analysis.ts";

/** Whether an input has no value, and that means something other than zero. */
export function isUnset({ pin, source, value }: Pick<Input, "pin" | "source" | "value">): boolean {
  return !source && value === undefined && pin.mayBeUnset === true;
}
