import type { Game } from "../core/game.ts";
import type { System } from "../core/system.ts";
import type { Rect } from "../math/rect.ts";
import { Vector2 } from "../math/vector2.ts";
import { unknownName } from "./buttons.ts";
import { type Strength, strengthOf } from "./controls.ts";
import { Gamepads } from "./gamepads.ts";
import { Input } from "./input.ts";
import { Touches } from "./touches.ts";

/** A stick or trigger presses an action at the first, and lets go below the second, so that it cannot chatter. */
const PRESS_AT = 0.5;
const RELEASE_AT = 0.4;

/** One control of an action, and the way that it pushes the action's axis. */
interface Binding {
  readonly strength: Strength;
  readonly x: number;
  readonly y: number;
}

type Names = readonly string[];

export class Action {
  /** By what made them, so that binding again replaces its own. */
  readonly bindings = new Map<string, readonly Binding[]>();
  isHeld = false;
  wasPressed = false;
  wasReleased = false;
  /** The axis as it was at this frame's press, for a tap that is over before the frame looks. */
  tapped = new Vector2(0, 0);

  get isPressed(): boolean {
    return this.isHeld || this.wasPressed;
  }

  get strength(): number {
    return this.#isTap ? 1 : this.most(() => 1);
  }

  /** No longer than 1, so that diagonals are not faster. */
  get axis(): Vector2 {
    if (this.#isTap) return this.tapped;
    const x = this.most((binding) => binding.x) - this.most((binding) => -binding.x);
    const y = this.most((binding) => binding.y) - this.most((binding) => -binding.y);
    const length = Math.max(1, Math.sqrt(x * x + y * y));
    return new Vector2(x / length, y / length);
  }

  get #isTap(): boolean {
    return this.wasPressed && !this.isHeld;
  }

  /** The greatest strength of any binding, each multiplied by its weight. */
  most(weight: (binding: Binding) => number): number {
    let most = 0;
    for (const bindings of this.bindings.values()) {
      for (const binding of bindings) {
        const factor = weight(binding);
        if (factor > 0) most = Math.max(most, factor * binding.strength());
      }
    }
    return most;
  }
}

/** Names for what the player means, each bound to any number of keys, buttons, sticks and areas of the window. */
export class Actions implements System {
  readonly #game: Game;
  readonly #actions = new Map<string, Action>();
  readonly #input: Input;
  readonly #touches: Touches;

  constructor(game: Game) {
    this.#game = game;
    // Systems get events in the order of their making, and these must have each one first.
    this.#input = game.use(Input);
    this.#touches = game.use(Touches);
    game.use(Gamepads);
  }

  beginFrame(): void {
    for (const action of this.#actions.values()) action.wasPressed = action.wasReleased = false;
  }

  receive(): void {
    for (const [name, action] of [...this.#actions]) {
      const isHeld = action.most(() => 1) >= (action.isHeld ? RELEASE_AT : PRESS_AT);
      if (isHeld === action.isHeld) continue;
      action.isHeld = isHeld;
      if (isHeld) {
        action.wasPressed = true;
        action.tapped = action.axis;
      } else action.wasReleased = true;
      this.#game.fire(isHeld ? "ActionPressed" : "ActionReleased", { action: name });
    }
  }

  get(name: string): Action {
    const action = this.#actions.get(name);
    if (action) return action;
    throw unknownName("bound action", name, this.#actions.keys());
  }

  bind(name: string, controls: Names, gamepad: number): void {
    this.#set(name, "controls", this.#bindings(controls, gamepad, 0, 0));
  }

  bindAxis(name: string, left: Names, right: Names, up: Names, down: Names, gamepad: number): void {
    this.#set(name, "axis", [
      ...this.#bindings(left, gamepad, -1, 0),
      ...this.#bindings(right, gamepad, 1, 0),
      ...this.#bindings(up, gamepad, 0, -1),
      ...this.#bindings(down, gamepad, 0, 1),
    ]);
  }

  bindArea(name: string, area: Rect, { x, y }: Vector2): void {
    const isInside = (point: Vector2): boolean => area.contains(point.x, point.y);
    const isClicked = (): boolean =>
      this.#input.mouseButtons.isPressed("Left") && isInside(this.#input.mousePosition);
    const strength = (): number => Number(isClicked() || this.#touches.positions().some(isInside));
    this.#set(name, area.toJSON().join(), [{ strength, x, y }]);
  }

  unbind(name: string): void {
    const action = this.get(name);
    action.bindings.clear();
    action.isHeld = false;
  }

  #bindings(controls: Names, gamepad: number, x: number, y: number): Binding[] {
    return controls.map((control) => ({ strength: strengthOf(this.#game, control, gamepad), x, y }));
  }

  /** What is down already holds the action without pressing it, so choosing a key in a menu sets nothing off. */
  #set(name: string, source: string, bindings: readonly Binding[]): void {
    const action = this.#actions.get(name) ?? new Action();
    this.#actions.set(name, action);
    action.bindings.set(source, bindings);
    action.isHeld = action.most(() => 1) >= PRESS_AT;
  }
}
