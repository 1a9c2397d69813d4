import type { InputEvent } from "../core/system.ts";
import type { Vector2 } from "../math/vector2.ts";

type Key = { key: string; alt: boolean; control: boolean; shift: boolean; system: boolean };
type MouseButton = { button: string; position: Vector2 };
type Touch = { finger: number; position: Vector2 };
type GamepadButton = { gamepad: number; button: string };
type Nothing = Record<never, never>;

/** The outputs of each event that a device, the window or the storage sends. */
interface Payloads {
  KeyPressed: Key & { repeat: boolean };
  KeyReleased: Key;
  TextEntered: { text: string };
  MouseButtonPressed: MouseButton;
  MouseButtonReleased: MouseButton;
  MouseMoved: { position: Vector2 };
  MouseMovedRaw: { delta: Vector2 };
  MouseWheelScrolled: { delta: number; wheel: string; position: Vector2 };
  MouseEntered: Nothing;
  MouseLeft: Nothing;
  TouchBegan: Touch;
  TouchMoved: Touch;
  TouchEnded: Touch;
  GamepadConnected: { gamepad: number; name: string; buttons: number; axes: number };
  GamepadDisconnected: { gamepad: number };
  GamepadButtonPressed: GamepadButton;
  GamepadButtonReleased: GamepadButton;
  GamepadMoved: { gamepad: number; axis: string; value: number };
  LostFocus: Nothing;
  GainedFocus: Nothing;
  Resized: { size: Vector2 };
  DesktopChanged: { size: Vector2 };
  FullscreenChanged: { fullscreen: boolean };
  PointerLockChanged: { locked: boolean };
  Closed: Nothing;
  SavedDataLoaded: { data: string };
}

/** `JSON.stringify` writes one as an input file has it. */
export type HostEvent = {
  [Type in keyof Payloads]: Readonly<{ type: Type } & Payloads[Type]>;
}[keyof Payloads];

/** For a `switch` on `type`. Events of other systems, such as the network's, match no case. */
export function asHostEvent(event: InputEvent): HostEvent {
  return event as HostEvent;
}
