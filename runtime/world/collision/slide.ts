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
const WALL = 1e6;

/** Moves objects as far as solids let them. */
export class Slider {
  readonly #game: Game;
  readonly #space: Space;
  readonly #hit = new FirstHit();
  readonly #overlap = new Overlap();
  readonly #hull = new Hull();
  readonly #wall = new Hull();
  #mover!: GameObject;
  #options: SlideOptions = {};
  /** The floor that the last slide landed on. Null is the bottom of its bounds. */
  #floor: Resident | null = null;

  constructor(game: Game) {
    this.#game = game;
    this.#space = game.use(Space);
  }

  moveAndSlide(mover: GameObject, speedX: number, speedY: number, options: SlideOptions = {}): SlideResult {
    const body = this.#begin(mover, options, speedX, speedY);
    const { x: startX, y: startY } = this.#hull;
    const { footing } = body;
    if (footing?.floor?.alive) {
      const { x, y } = this.#space.world.positionOf(footing.floor);
      this.#shove(x - footing.x, y - footing.y, footing.floor);
    }
    this.#pushOut();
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
    let [hasHit, onFloor, onWall, onCeiling] = [false, false, false, false];
    let [lastX, lastY] = [0, 0];
    let other: Resident | null = null;
    let dx = speedX * this.#game.dt;
    let dy = speedY * this.#game.dt;
    for (let turn = 0; turn < MAX_TURNS && this.#advance(dx, dy, null); turn++) {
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
    const [velocity, normal] = [new Vector2(speedX + 0, speedY + 0), new Vector2(lastX, lastY)];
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

  /** Leaves the solids that it starts inside, deepest first, without entering others. */
  #pushOut(): void {
    const overlap = this.#overlap;
    for (let turn = 0; turn < MAX_TURNS; turn++) {
      let [depth, x, y, serial] = [0, 0, 0, 0];
      this.#eachSolid(0, 0, (hull, other, isOneWay) => {
        if (isOneWay || !overlap.test(this.#hull, hull)) return;
        if (overlap.depth < depth || (overlap.depth === depth && (other?.serial ?? -1) >= serial)) return;
        [depth, x, y, serial] = [overlap.depth, overlap.normalX, overlap.normalY, other?.serial ?? -1];
      });
      if (depth === 0) return;
      this.#shove(x * depth, y * depth, null);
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
  #advance(dx: number, dy: number, except: Resident | null): boolean {
    if (dx === 0 && dy === 0) return false;
    const hit = this.#hit;
    hit.reset();
    this.#eachSolid(dx, dy, (hull, other, isOneWay) => {
      if ((except !== null && other === except) || (isOneWay && this.#options.dropThrough)) return;
      hit.try(this.#hull, dx, dy, hull, other, isOneWay);
    });
    this.#hull.x += dx * hit.time;
    this.#hull.y += dy * hit.time;
    return hit.isHit;
  }

  #eachSolid(
    dx: number,
    dy: number,
    visit: (hull: Hull, other: Resident | null, isOneWay: boolean) => void,
  ): void {
    const { against = SOLID, bounds } = this.#options;
    for (const body of this.#space.near(this.#hull, dx, dy)) {
      const { resident } = body;
      if (!resident.is(against) || resident.root === this.#mover) continue;
      body.eachHull(this.#hull, dx, dy, (hull, isOneWay) => visit(hull, resident, isOneWay));
    }
    if (!bounds || bounds.width === 0 || bounds.height === 0) return;
    const { x, y, halfWidth, halfHeight } = this.#wall.setRect(bounds);
    for (let side = -1; side <= 1; side += 2) {
      visit(this.#wall.setBox(x + side * (halfWidth + WALL), y, WALL, halfHeight + 2 * WALL), null, false);
      visit(this.#wall.setBox(x, y + side * (halfHeight + WALL), halfWidth + 2 * WALL, WALL), null, false);
    }
  }
}
