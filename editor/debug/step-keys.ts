export const STEP_KEYS = { over: "F10", into: "F11", out: "Shift+F11" };
