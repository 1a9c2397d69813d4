export { Input } from "../input/input.ts";
export { GameWindow } from "../window/game-window.ts";
