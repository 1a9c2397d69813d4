// A shortcut is written as "Mod+Shift+Z" or "F2". Mod is Ctrl, or Command on a Mac.

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

const KEY_CAPS: Readonly<Record<string, string>> = {
  Mod: IS_MAC ? "⌘" : "Ctrl",
  Alt: IS_MAC ? "⌥" : "Alt",
  Escape: "Esc",
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
};

function keysOf(shortcut: string): string[] {
  return shortcut.split(/\+(?!$)/);
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const keys = keysOf(shortcut);
  const key = keys.at(-1)!;
  // Whether a symbol or a digit takes Shift depends on the layout.
  const ignoresShift = /^[^A-Za-z]$/.test(key) && !keys.includes("Shift");
  // On a layout with other letters, or with Option on a Mac, a key goes by its place.
  const isForeign = /^(\P{ASCII}|Dead)$/u.test(event.key);
  const pressed =
    event.key === " " ? "Space" : isForeign ? event.code.replace(/^(Key|Digit)/, "") : event.key;
  return (
    pressed.toLowerCase() === key.toLowerCase() &&
    (event.ctrlKey || event.metaKey) === keys.includes("Mod") &&
    event.altKey === keys.includes("Alt") &&
    (ignoresShift || event.shiftKey === keys.includes("Shift"))
  );
}

/** What is printed on each of a shortcut's keys. */
export function keyCaps(shortcut: string): string[] {
  return keysOf(shortcut).map((key) => KEY_CAPS[key] ?? key);
}
