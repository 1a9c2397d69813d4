export { Actions } from "../input/actions.ts";
export { EventList } from "../input/event-list.ts";
export { Gamepads } from "../input/gamepads.ts";
export { Input } from "../input/input.ts";
export { Touches } from "../input/touches.ts";
export { SavedData } from "../saves/saved-data.ts";
export { GameWindow } from "../window/game-window.ts";
