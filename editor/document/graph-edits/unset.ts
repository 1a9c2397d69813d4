import type { Input } from "../../../nodes/compiler/analysis.ts";

/** Whether an input has no value, and that means something other than zero. Such a pin's help says what "unset" does. */
export function isUnset({ pin, source, value }: Pick<Input, "pin" | "source" | "value">): boolean {
  return !source && value === undefined && pin.default === undefined && /\bunset\b/i.test(pin.help ?? "");
}
