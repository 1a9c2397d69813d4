import type { Game } from "../core/game.ts";
import { Fault } from "../core/fault.ts";
import type { System } from "../core/system.ts";
import { Graphics } from "../graphics/graphics.ts";
import type { Transformable } from "../graphics/transformable.ts";
import type { View } from "../graphics/view.ts";
import { exp } from "../math/powers.ts";
import { Random } from "../math/random.ts";
import type { Rect } from "../math/rect.ts";
import type { Vector2 } from "../math/vector2.ts";
import { shiftInside } from "./steering.ts";
import { type Lease, World } from "./world.ts";

export interface FollowOptions {
  /** The seconds in which it closes about two thirds of the distance. */
  readonly smoothing: number;
  /** An empty area means none. */
  readonly bounds?: Rect;
  readonly offset?: Vector2;
  /** The size of a box about the centre in which the target moves freely. */
  readonly deadZone?: Vector2;
}

interface Following extends FollowOptions {
  readonly target: Transformable;
  readonly lease: Lease;
  /** The share of the distance that it closes in a frame. */
  readonly pull: number;
}

interface Shake {
  readonly strength: number;
  readonly frames: number;
  age: number;
  /** The view's true centre, and where the shake has put it. */
  placed:
    { readonly x: number; readonly y: number; readonly shownX: number; readonly shownY: number } | undefined;
}

/** Moves views after their targets, and shakes them. */
export class Cameras implements System {
  readonly turn = "camera";
  readonly #game: Game;
  readonly #world: World;
  readonly #following = new Map<View, Following>();
  readonly #shakes = new Map<View, Shake>();
  /** Apart from the game's, so that adding a shake never changes how a seed plays. */
  readonly #random: Random;

  constructor(game: Game) {
    this.#game = game;
    this.#world = game.use(World);
    this.#random = new Random(game.seed + 2);
  }

  /** A view of the window's size, magnified by `zoom`. */
  createView(zoom: number): View {
    if (!(zoom > 0)) throw new Fault(`the zoom must be more than 0, but is ${zoom}`);
    const view = this.#game.use(Graphics).window.getDefaultView();
    view.zoom(1 / zoom);
    return view;
  }

  /** A view that was following nothing jumps to the target. */
  follow(view: View, target: Transformable, options: FollowOptions): View {
    const pull = options.smoothing > 0 ? 1 - exp(-this.#game.dt / options.smoothing) : 1;
    const following = { ...options, target, pull, lease: this.#world.lease(target) };
    const old = this.#following.get(view);
    if (!old || this.#world.hasLapsed(old.lease)) this.#approach(view, following, 1, undefined);
    this.#following.set(view, following);
    return view;
  }

  stopFollowing(view: View): void {
    this.#following.delete(view);
  }

  /** A weak shake does not cut a strong one short. */
  shake(view: View, strength: number, seconds: number): void {
    const old = this.#shakes.get(view);
    if (old && old.strength * (1 - old.age / old.frames) > strength) return;
    this.#shakes.set(view, { strength, frames: this.#game.framesIn(seconds), age: 0, placed: old?.placed });
  }

  /** Only OnDraw sees a shake, so it never throws off aiming. */
  beginFrame(): void {
    for (const [view, shake] of this.#shakes) {
      const { placed } = shake;
      if (placed) view.setCenter(placed.x + (view.x - placed.shownX), placed.y + (view.y - placed.shownY));
      shake.placed = undefined;
      if (shake.age >= shake.frames) this.#shakes.delete(view);
    }
  }

  update(): void {
    for (const [view, following] of this.#following) {
      if (this.#world.hasLapsed(following.lease)) this.#following.delete(view);
      else if (!this.#world.holds(following.lease))
        this.#approach(view, following, following.pull, following.deadZone);
    }
    for (const [view, shake] of this.#shakes) {
      const reach = shake.strength * (1 - shake.age++ / shake.frames);
      const { x, y } = view;
      view.move(this.#random.between(-reach, reach), this.#random.between(-reach, reach));
      shake.placed = { x, y, shownX: view.x, shownY: view.y };
    }
  }

  #approach(
    view: View,
    { target, offset, bounds }: Following,
    pull: number,
    deadZone: Vector2 | undefined,
  ): void {
    const { x, y } = this.#world.positionOf(target);
    const step = (from: number, to: number, slack = 0): number => {
      const goal = to - Math.min(Math.max(to - from, -slack / 2), slack / 2);
      return pull === 1 || Math.abs(goal - from) < 0.01 ? goal : from + (goal - from) * pull;
    };
    view.setCenter(
      step(view.x, x + (offset?.x ?? 0), deadZone?.x),
      step(view.y, y + (offset?.y ?? 0), deadZone?.y),
    );
    if (!bounds || bounds.width === 0 || bounds.height === 0) return;
    const { left, top, width, height } = view.getGlobalBounds();
    view.move(
      shiftInside(left, width, bounds.left, bounds.width),
      shiftInside(top, height, bounds.top, bounds.height),
    );
  }
}
