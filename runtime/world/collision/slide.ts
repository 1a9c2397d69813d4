import { Fault } from "../../core/fault.ts";
import type { Game } from "../../core/game.ts";
import type { Rect } from "../../math/rect.ts";
import { Vector2 } from "../../math/vector2.ts";
import type { GameObject } from "../game-object.ts";
import { type Resident, SOLID } from "../resident.ts";
import { glideTo } from "../steering.ts";
import type { Body } from "./body.ts";
import { FirstHit, LEVEL_ENOUGH, tidy } from "./first-hit.ts";
import { Hull } from "./hull.ts";
import { Obstacles } from "./obstacles.ts";
import { Overlap } from "./overlap.ts";
import { Space } from "./space.ts";

export interface SlideOptions {
  /** Downwards, in pixels per second squared. */
  readonly gravity?: number;
  /** The share of its speed into a surface that comes back out. */
  readonly bounce?: number;
  /** An area that it cannot leave. An empty one means none. */
  readonly bounds?: Rect;
  /** The label of what stops it. */
  readonly against?: string;
  readonly dropThrough?: boolean;
}

export interface SlideResult {
  velocity: Vector2;
  hit: boolean;
  onFloor: boolean;
  onWall: boolean;
  onCeiling: boolean;
  normal: Vector2;
  other: Resident | null;
}

/** How many surfaces one move may turn at, and how many solids it may be pushed out of. */
const MAX_TURNS = 6;

/** Moves objects as far as solids let them. */
export class Slider {
  readonly #game: Game;
  readonly #space: Space;
  readonly #hit = new FirstHit();
  readonly #overlap = new Overlap();
  readonly #hull = new Hull();
  readonly #obstacles: Obstacles;
  #mover!: GameObject;
  #options: SlideOptions = {};
  /** The floor that the last slide landed on. Null is the bottom of its bounds. */
  #floor: Resident | null = null;

  constructor(game: Game) {
    this.#game = game;
    this.#space = game.use(Space);
    this.#obstacles = new Obstacles(this.#space);
  }

  moveAndSlide(mover: GameObject, speedX: number, speedY: number, options: SlideOptions = {}): SlideResult {
    const body = this.#begin(mover, options, speedX, speedY);
    const { x: startX, y: startY } = this.#hull;
    const { footing } = body;
    if (footing?.floor?.alive) {
      const { x, y } = this.#space.world.positionOf(footing.floor);
      this.#shove(x - footing.x, y - footing.y, footing.floor);
    }
    const result = this.#slide(speedX, speedY + (options.gravity ?? 0) * this.#game.dt);
    if (this.#walks && (footing || result.onFloor)) this.#stepDown(result);
    const floor = result.onFloor ? this.#floor : undefined;

    glideTo(mover, tidy(mover.x + (this.#hull.x - startX)), tidy(mover.y + (this.#hull.y - startY)));
    const at = floor ? this.#space.world.positionOf(floor) : mover;
    body.footing = floor === undefined ? null : { floor, x: at.x, y: at.y };
    if ((options.against ?? SOLID) === SOLID) body.noteSlide();
    return result;
  }

  isOnFloor({ body }: GameObject): boolean {
    return body!.footing !== null;
  }

  get #walks(): boolean {
    return (this.#options.gravity ?? 0) > 0 && !this.#options.bounce;
  }

  #begin(mover: GameObject, options: SlideOptions, speedX: number, speedY: number): Body {
    const body = this.#space.bodyOf(mover);
    const { name } = mover.type;
    if (mover.owner)
      throw new Fault(`this ${name} is attached to a ${mover.owner.type.name}. Move that instead`);
    if (!Number.isFinite(speedX + speedY + (options.gravity ?? 0))) {
      throw new Fault(
        `the velocity [${speedX},${speedY}] and the gravity ${options.gravity ?? 0} must be finite`,
      );
    }
    if (!body.hasHull) throw new Fault(`this ${name} has no collider. Give it a part or a collider area`);
    this.#mover = mover;
    this.#options = options;
    body.readHull(this.#hull);
    return body;
  }

  #slide(speedX: number, speedY: number): SlideResult {
    const hit = this.#hit;
    const push = 1 + (this.#options.bounce ?? 0);
    let hasHit = false;
    let onFloor = false;
    let onWall = false;
    let onCeiling = false;
    let lastX = 0;
    let lastY = 0;
    let other: Resident | null = null;
    let dx = speedX * this.#game.dt;
    let dy = speedY * this.#game.dt;
    this.#pushOut(dx, dy);
    for (let turn = 0; turn < MAX_TURNS; turn++) {
      if (!this.#advance(dx, dy, null, turn === 0 ? this.#obstacles : undefined)) break;
      const { normalX: x, normalY: y, time } = hit;
      const isFloor = y <= -LEVEL_ENOUGH;
      if (isFloor) this.#floor = hit.other;
      onFloor ||= isFloor;
      onCeiling ||= y >= LEVEL_ENOUGH;
      onWall ||= Math.abs(y) < LEVEL_ENOUGH;
      dx *= 1 - time;
      dy *= 1 - time;
      if (isFloor && this.#walks) {
        // It walks along a slope at its own pace, and gravity does not drag it down one.
        dy = (-dx * x) / y;
        speedY = 0;
      } else {
        const [into, speedInto] = [push * (dx * x + dy * y), push * Math.min(speedX * x + speedY * y, 0)];
        [dx, dy, speedX, speedY] = [
          dx - into * x,
          dy - into * y,
          speedX - speedInto * x,
          speedY - speedInto * y,
        ];
      }
      const isWedged = push === 1 && dx * lastX + dy * lastY < -1e-9 && x * lastX + y * lastY < 0;
      if (isWedged) dx = dy = speedX = speedY = 0;
      [hasHit, lastX, lastY, other] = [true, x, y, hit.other];
    }
    const velocity = new Vector2(speedX + 0, speedY + 0);
    const normal = new Vector2(lastX, lastY);
    return { velocity, hit: hasHit, onFloor, onWall, onCeiling, normal, other };
  }

  /** Keeps what was walking on the ground as that slopes away. */
  #stepDown(result: SlideResult): void {
    const { x: speedX, y: speedY } = result.velocity;
    const { y } = this.#hull;
    if (speedY < 0 || speedX === 0) return;
    if (
      !this.#advance(0, Math.abs(speedX) * this.#game.dt * 1.05, null) ||
      this.#hit.normalY > -LEVEL_ENOUGH
    ) {
      this.#hull.y = y;
      return;
    }

    result.velocity = new Vector2(speedX, 0);
    if (!result.hit) result.normal = new Vector2(this.#hit.normalX, this.#hit.normalY);
    result.onFloor = result.hit = true;
    this.#floor = this.#hit.other;
    result.other ??= this.#floor;
  }

  /**
   * Leaves the solids that it starts inside, deepest first, without entering others. It leaves `#obstacles`
   * as those of a move by `dx`, `dy`, since one search serves both when it starts free, as it mostly does.
   */
  #pushOut(dx: number, dy: number): void {
    const overlap = this.#overlap;
    this.#findObstacles(dx, dy);
    for (let turn = 0; turn < MAX_TURNS; turn++) {
      const { all, count } = this.#obstacles;
      let depth = 0;
      let x = 0;
      let y = 0;
      let serial = 0;
      for (let at = 0; at < count; at++) {
        const { hull, resident, isOneWay } = all[at]!;
        if (isOneWay || !overlap.test(this.#hull, hull)) continue;
        if (overlap.depth < depth || (overlap.depth === depth && (resident?.serial ?? -1) >= serial))
          continue;
        ({ depth, normalX: x, normalY: y } = overlap);
        serial = resident?.serial ?? -1;
      }
      if (depth === 0) return;
      this.#shove(x * depth, y * depth, null);
      this.#findObstacles(dx, dy);
    }
  }

  /** A move that is not its own, and so changes nothing of its velocity. */
  #shove(dx: number, dy: number, except: Resident | null): void {
    if (!this.#advance(dx, dy, except)) return;
    const { normalX: x, normalY: y, time } = this.#hit;
    const into = dx * x + dy * y;
    this.#advance((dx - into * x) * (1 - time), (dy - into * y) * (1 - time), except);
  }

  /** Moves the hull up to the first solid, and says whether there was one. */
  #advance(dx: number, dy: number, except: Resident | null, known?: Obstacles): boolean {
    if (dx === 0 && dy === 0) return false;
    const hit = this.#hit;
    hit.reset();
    const { all, count } = known ?? this.#findObstacles(dx, dy);
    for (let at = 0; at < count; at++) {
      const { hull, resident, isOneWay } = all[at]!;
      if ((except !== null && resident === except) || (isOneWay && this.#options.dropThrough)) continue;
      hit.try(this.#hull, dx, dy, hull, resident, isOneWay);
    }
    this.#hull.x += dx * hit.time;
    this.#hull.y += dy * hit.time;
    return hit.isHit;
  }

  #findObstacles(dx: number, dy: number): Obstacles {
    const { against = SOLID, bounds } = this.#options;
    this.#obstacles.find(this.#mover, this.#hull, dx, dy, against, bounds);
    return this.#obstacles;
  }
}
