import { Fault } from "../../core/fault.ts";
import type { Game } from "../../core/game.ts";
import type { Run, Wait } from "../../core/scheduler.ts";
import type { System } from "../../core/system.ts";
import type { Transformable } from "../../graphics/transformable.ts";
import { Color } from "../../math/color.ts";
import { type Easing, easingNamed } from "../../math/easing.ts";
import { angleDifference, lerp } from "../../math/numbers.ts";
import type { Colored } from "../game-object.ts";
import { glideTo } from "../steering.ts";
import { type Lease, World } from "../world.ts";

type Property = "position" | "scale" | "rotation" | "color";

const MAX_NUMBER_FRAMES = 1_000_000;

/** One property on its way to a value. A run can wait for it. */
class Tween implements Wait {
  readonly lease: Lease;
  readonly #frames: number;
  readonly #easing: Easing;
  readonly #apply: (share: number) => void;
  #age = 0;
  waiting: Run | undefined;

  constructor(lease: Lease, frames: number, easing: Easing, apply: (share: number) => void) {
    this.lease = lease;
    this.#frames = frames;
    this.#easing = easing;
    this.#apply = apply;
  }

  begin(run: Run): boolean {
    this.waiting = run;
    return true;
  }

  /** Returns whether it has arrived. */
  advance(): boolean {
    this.#apply(this.#easing(++this.#age / this.#frames));
    return this.#age >= this.#frames;
  }
}

/** Changes properties smoothly. A new tween of a property takes over from the last. */
export class Tweens implements System {
  readonly turn = "animations";
  readonly #game: Game;
  readonly #world: World;
  readonly #running = new Map<Transformable, Map<Property, Tween>>();

  constructor(game: Game) {
    this.#game = game;
    this.#world = game.use(World);
  }

  position(target: Transformable, toX: number, toY: number, seconds: number, easing: string): Wait {
    const { x, y } = target;
    return this.#start(target, "position", seconds, easing, (share) =>
      glideTo(target, lerp(x, toX, share), lerp(y, toY, share)),
    );
  }

  scale(target: Transformable, toX: number, toY: number, seconds: number, easing: string): Wait {
    const { scaleX, scaleY } = target;
    return this.#start(target, "scale", seconds, easing, (share) =>
      target.setScale(lerp(scaleX, toX, share), lerp(scaleY, toY, share)),
    );
  }

  /** Goes the short way round, after some whole turns. */
  rotation(target: Transformable, to: number, turns: number, seconds: number, easing: string): Wait {
    const { rotation } = target;
    const angle = angleDifference(rotation, to) + Math.trunc(turns) * 360;
    return this.#start(target, "rotation", seconds, easing, (share) =>
      target.setRotation(share === 1 ? to : rotation + angle * share),
    );
  }

  color(target: Transformable & Colored, to: Color, seconds: number, easing: string): Wait {
    const { r, g, b, a } = target.getColor();
    return this.#start(target, "color", seconds, easing, (share) =>
      target.setColor(
        new Color(lerp(r, to.r, share), lerp(g, to.g, share), lerp(b, to.b, share), lerp(a, to.a, share)),
      ),
    );
  }

  /** The value for each frame of a tween of a number. */
  steps(from: number, to: number, seconds: number, easing: string): number[] {
    const length = this.#game.framesIn(seconds);
    if (!(length <= MAX_NUMBER_FRAMES)) {
      throw new Fault(`${seconds} seconds is more than ${MAX_NUMBER_FRAMES} frames, which is the limit`);
    }
    const curve = easingNamed(easing);
    return Array.from({ length }, (_, frame) => lerp(from, to, curve((frame + 1) / length)));
  }

  /** Leaves it as it is now. Runs that waited carry on. */
  stop(target: Transformable): void {
    for (const tween of this.#running.get(target)?.values() ?? []) tween.waiting?.wake();
    this.#running.delete(target);
  }

  isTweening(target: Transformable): boolean {
    return this.#running.has(target);
  }

  isBusy(): boolean {
    return this.#running.size > 0;
  }

  update(): void {
    for (const [target, tweens] of this.#running) {
      for (const [property, tween] of tweens) {
        const isOver =
          this.#world.hasLapsed(tween.lease) || (!this.#world.holds(tween.lease) && tween.advance());
        if (!isOver) continue;
        tween.waiting?.wake();
        tweens.delete(property);
      }
      if (tweens.size === 0) this.#running.delete(target);
    }
  }

  #start(
    target: Transformable,
    property: Property,
    seconds: number,
    easing: string,
    apply: (share: number) => void,
  ): Tween {
    const tween = new Tween(
      this.#world.lease(target),
      this.#game.framesIn(seconds),
      easingNamed(easing),
      apply,
    );
    const tweens = this.#running.get(target) ?? new Map<Property, Tween>();
    tweens.get(property)?.waiting?.wake();
    this.#running.set(target, tweens.set(property, tween));
    return tween;
  }
}
