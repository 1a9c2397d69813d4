export const MAX_GAMEPADS = 8;

/** By their index in the browser's standard layout. The face buttons are named for their place on an Xbox pad. */
export const GAMEPAD_BUTTONS: readonly string[] = /* @__PURE__ */ (() => [
  ..."A B X Y LeftBumper RightBumper LeftTrigger RightTrigger Back Start LeftStick RightStick".split(" "),
  ..."Up Down Left Right Guide".split(" "),
  ...Array.from({ length: 15 }, (_, index) => `Button${17 + index}`),
])();

/** By their index in the browser. Each is paired with its neighbour as a stick. */
export const STICK_AXES: readonly string[] = [
  "LeftX",
  "LeftY",
  "RightX",
  "RightY",
  "Axis4",
  "Axis5",
  "Axis6",
  "Axis7",
];

/** Buttons that also say how far they are pulled. */
export const TRIGGERS: readonly string[] = ["LeftTrigger", "RightTrigger"];

export const GAMEPAD_AXES: readonly string[] = /* @__PURE__ */ (() => [...STICK_AXES, ...TRIGGERS])();
