import type { WindowSettings } from "../../runtime/core/program.ts";
import { Color } from "../../runtime/math/color.ts";
import { MAX_WINDOW_SIDE } from "../../runtime/window/game-window.ts";
import { type Json, type JsonObject, showJson } from "./json.ts";
import { literalFits, literalValue } from "./literal.ts";

export const MAX_TICK_RATE = 10_000;

export const DEFAULT_WINDOW: WindowSettings = {
  title: "Tickwire",
  width: 800,
  height: 600,
  background: [0, 0, 0],
  tickRate: 60,
  antialias: false,
  scaling: "fit",
  icon: "",
};

interface Setting<Setting> {
  readonly expected: string;
  read(json: Json): Setting | undefined;
}

const TEXT: Setting<string> = {
  expected: "text",
  read: (json) => (typeof json === "string" ? json : undefined),
};
const SIDE: Setting<number> = {
  expected: `a whole number from 1 to ${MAX_WINDOW_SIDE}`,
  read: (json) =>
    typeof json === "number" && Number.isInteger(json) && json >= 1 && json <= MAX_WINDOW_SIDE
      ? json
      : undefined,
};

const SETTINGS: { readonly [Key in keyof WindowSettings]: Setting<WindowSettings[Key]> } = {
  title: TEXT,
  width: SIDE,
  height: SIDE,
  background: {
    expected: 'a colour such as "#203040"',
    read(json) {
      const color = literalFits(json, "Color") ? literalValue(json, "Color") : undefined;
      return color instanceof Color ? [color.r, color.g, color.b] : undefined;
    },
  },
  tickRate: {
    expected: `a number above 0 and up to ${MAX_TICK_RATE}`,
    read: (json) => (typeof json === "number" && json > 0 && json <= MAX_TICK_RATE ? json : undefined),
  },
  antialias: { expected: "true or false", read: (json) => (typeof json === "boolean" ? json : undefined) },
  scaling: {
    expected: '"fit", "pixels" or "resize"',
    read: (json) => (json === "fit" || json === "pixels" || json === "resize" ? json : undefined),
  },
  icon: TEXT,
};

/** The file's `window` with its defaults. A wrong setting is reported, and has its default. */
export function windowSettings(window: JsonObject, report?: (message: string) => void): WindowSettings {
  const entries = Object.entries(SETTINGS).flatMap(([key, setting]) => {
    const json = window[key];
    if (json === undefined) return [];
    const value = setting.read(json);
    if (value !== undefined) return [[key, value] as const];
    report?.(`the window's "${key}" must be ${setting.expected}, but is ${showJson(json)}`);
    return [];
  });
  return { ...DEFAULT_WINDOW, ...Object.fromEntries(entries) };
}
