/** Keys whose `KeyboardEvent.code` is not their name, as name and code. */
const RENAMED = {
  Left: "ArrowLeft",
  Right: "ArrowRight",
  Up: "ArrowUp",
  Down: "ArrowDown",
  LShift: "ShiftLeft",
  RShift: "ShiftRight",
  LControl: "ControlLeft",
  RControl: "ControlRight",
  LAlt: "AltLeft",
  RAlt: "AltRight",
  LSystem: "MetaLeft",
  RSystem: "MetaRight",
  Menu: "ContextMenu",
  LBracket: "BracketLeft",
  RBracket: "BracketRight",
  Apostrophe: "Quote",
  Grave: "Backquote",
  Hyphen: "Minus",
  NonUsBackslash: "IntlBackslash",
  Add: "NumpadAdd",
  Subtract: "NumpadSubtract",
  Multiply: "NumpadMultiply",
  Divide: "NumpadDivide",
};

const SAME =
  "Space Enter Escape Tab Backspace Insert Delete Home End PageUp PageDown Semicolon Comma Period Slash " +
  "Backslash Equal Pause CapsLock NumLock ScrollLock PrintScreen NumpadDecimal";

function namesByCode(): Map<string, string> {
  const digits = "0123456789".split("");
  const same = (name: string): [string, string] => [name, name];
  return new Map([
    ..."ABCDEFGHIJKLMNOPQRSTUVWXYZ".split("").map((letter): [string, string] => [`Key${letter}`, letter]),
    ...digits.map((digit): [string, string] => [`Digit${digit}`, `Num${digit}`]),
    ...Object.entries(RENAMED).map(([name, code]): [string, string] => [code, name]),
    ...SAME.split(" ").map(same),
    ...digits.map((digit) => same(`Numpad${digit}`)),
    ...Array.from({ length: 24 }, (_, index) => same(`F${index + 1}`)),
    ["NumpadEnter", "Enter"],
  ]);
}

const NAMES_BY_CODE = /* @__PURE__ */ namesByCode();

/** SFML 3's names. Each stands for a place on the keyboard: where a US layout has that key. */
export const KEY_NAMES: ReadonlySet<string> = /* @__PURE__ */ (() =>
  new Set([...NAMES_BY_CODE.values(), "Unknown"]))();

/** The name of the key with a `KeyboardEvent.code`, or "Unknown". */
export function keyOfCode(code: string): string {
  return NAMES_BY_CODE.get(code) ?? "Unknown";
}

/** In the order of `MouseEvent.button`. */
export const MOUSE_BUTTONS: readonly string[] = ["Left", "Middle", "Right", "Extra1", "Extra2"];
