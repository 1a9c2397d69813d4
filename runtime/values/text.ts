import { toText, type Value } from "../core/value.ts";
import { checkTextLength } from "./limits.ts";

export function concat(a: Value, b: Value): string {
  const [first, second] = [toText(a), toText(b)];
  checkTextLength(first.length + second.length);
  return first + second;
}
