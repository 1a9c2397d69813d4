import { preference } from "./preference.ts";

export type Theme = "dark" | "light";

const chosen = preference<Theme | "system">("theme", "system");
const listeners = new Set<() => void>();

export function currentTheme(): Theme {
  return document.documentElement.dataset["theme"] === "light" ? "light" : "dark";
}

/** The value of a design token in the current theme: `token("--canvas")`. */
export function token(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** Calls back when the theme changes or a font arrives, so that a canvas can repaint. Returns the function that unsubscribes. */
export function onThemeChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function announce(): void {
  for (const listener of listeners) listener();
}

function show(): void {
  const system = matchMedia("(prefers-color-scheme: light)").matches ? "light" : "dark";
  document.documentElement.dataset["theme"] = chosen.get() === "system" ? system : chosen.get();
  announce();
}

export function setTheme(theme: Theme | "system"): void {
  chosen.set(theme);
  show();
}

/** Applies the user's choice, or else follows the system's. */
export function startTheme(): void {
  matchMedia("(prefers-color-scheme: light)").addEventListener("change", show);
  document.fonts.addEventListener("loadingdone", announce);
  show();
}

export function toggleTheme(): void {
  setTheme(currentTheme() === "dark" ? "light" : "dark");
}
