import { Fault } from "../../core/fault.ts";
import type { Game } from "../../core/game.ts";
import type { System } from "../../core/system.ts";
import { type BlendMode, blendMode } from "../../graphics/blend.ts";
import type { RenderStates } from "../../graphics/drawable.ts";
import { Mesh } from "../../graphics/mesh.ts";
import { packColor } from "../../graphics/packed-color.ts";
import type { RenderTarget } from "../../graphics/render-target.ts";
import type { Texture } from "../../graphics/texture.ts";
import { Color } from "../../math/color.ts";
import { angleOf } from "../../math/geometry.ts";
import { lerp } from "../../math/numbers.ts";
import { Random } from "../../math/random.ts";
import { Rect } from "../../math/rect.ts";
import { IDENTITY } from "../../math/transform.ts";
import { cos, sin } from "../../math/trigonometry.ts";
import type { Vector2 } from "../../math/vector2.ts";
import { PLAIN_TRAITS, Resident } from "../resident.ts";
import { type Lease, World } from "../world.ts";

export const MAX_PARTICLES = 100_000;

export interface ParticleStyle {
  readonly color: Color;
  readonly size: number;
  readonly speed: number;
  readonly life: number;
  readonly direction: number;
  readonly spread: number;
  /** Absent means `color`, faded out. */
  readonly endColor?: Color;
  readonly endScale: number;
  readonly gravity: Vector2;
  readonly drag: number;
  readonly radius: number;
  readonly variety: number;
  readonly texture?: Texture | null;
  readonly blend: string;
  readonly layer: number;
}

/** The numbers of one particle. `AGE` runs from 0 to 1, by `AGEING` in each frame. */
const X = 0;
const Y = 1;
const SPEED_X = 2;
const SPEED_Y = 3;
const AGE = 4;
const AGEING = 5;
const STRIDE = 6;
const SHADES = 32;

/** A source of particles. They live in the world's coordinates, so they trail behind it. */
export class Emitter extends Resident {
  /** Particles per second. */
  rate = 0;
  count = 0;
  /** It goes when its last particle does. */
  isSpent = false;
  readonly lease: Lease;
  readonly #style: ParticleStyle;
  readonly #blend: BlendMode;
  readonly #shades: number[];
  readonly #particles: Particles;
  readonly #numbers: number[] = [];
  #owed = 0;

  constructor(particles: Particles, style: ParticleStyle) {
    super("particle emitter", particles.world, {
      ...PLAIN_TRAITS,
      name: "particle emitter",
      layer: style.layer,
      collider: "none",
    });
    if (!(style.life > 0))
      throw new Fault(`a particle's life must be more than 0 seconds, but is ${style.life}`);
    const { r, g, b, a } = style.color;
    const end = style.endColor ?? new Color(r, g, b, 0);
    this.#shades = Array.from({ length: SHADES }, (_, shade) => {
      const share = shade / SHADES;
      return packColor(
        new Color(lerp(r, end.r, share), lerp(g, end.g, share), lerp(b, end.b, share), lerp(a, end.a, share)),
      );
    });
    this.lease = this.world.lease(this);
    this.#style = style;
    this.#blend = blendMode(style.blend);
    this.#particles = particles;
  }

  get kind(): string {
    return "particle emitter";
  }

  override get standsApart(): boolean {
    return true;
  }

  /** Its particles outlive the object that it was attached to. */
  override loseOwner(): void {
    this.owner = null;
    this.rate = 0;
    this.isSpent = true;
  }

  setRate(rate: number): void {
    if (!(rate >= 0)) throw new Fault(`the rate must be 0 or more, but is ${rate}`);
    this.rate = rate;
  }

  /** Those beyond the limit are left out. */
  emit(count: number): void {
    const { speed, life, direction, spread, radius, variety } = this.#style;
    const { random } = this.#particles;
    const { a, c, tx, ty } = this.getWorldTransform();
    const aim = direction + angleOf(a, c);
    const varied = (): number => 1 - Math.min(Math.max(variety, 0), 1) * random.fraction();
    for (let left = Math.min(Math.floor(count), MAX_PARTICLES - this.count); left > 0; left--, this.count++) {
      const [around, away] = [random.between(0, 360), radius * Math.sqrt(random.fraction())];
      const [angle, pace] = [aim + random.between(-spread, spread) / 2, speed * varied()];
      const ageing = this.world.game.dt / (life * varied());
      this.#numbers.push(
        tx + cos(around) * away,
        ty + sin(around) * away,
        cos(angle) * pace,
        sin(angle) * pace,
        0,
        ageing,
      );
    }
  }

  update(): void {
    const { dt } = this.world.game;
    const { gravity, drag } = this.#style;
    const kept = 1 / (1 + Math.max(drag, 0) * dt);
    const numbers = this.#numbers;
    let to = 0;
    for (let from = 0; from < numbers.length; from += STRIDE) {
      const age = numbers[from + AGE]! + numbers[from + AGEING]!;
      if (age >= 1 - 1e-9) continue;
      numbers[to + SPEED_X] = (numbers[from + SPEED_X]! + gravity.x * dt) * kept;
      numbers[to + SPEED_Y] = (numbers[from + SPEED_Y]! + gravity.y * dt) * kept;
      numbers[to + X] = numbers[from + X]! + numbers[to + SPEED_X]! * dt;
      numbers[to + Y] = numbers[from + Y]! + numbers[to + SPEED_Y]! * dt;
      numbers[to + AGE] = age;
      numbers[to + AGEING] = numbers[from + AGEING]!;
      to += STRIDE;
    }
    numbers.length = to;
    this.count = to / STRIDE;

    this.#owed += Math.min(this.rate * dt, MAX_PARTICLES);
    const due = Math.floor(this.#owed + 1e-9);
    this.#owed -= due;
    if (due > 0) this.emit(due);
    if (this.isSpent && this.count === 0) this.remove();
  }

  getLocalBounds(): Rect {
    return new Rect(0, 0, 0, 0);
  }

  override getDrawnBounds(): Rect {
    const numbers = this.#numbers;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = 0; at < numbers.length; at += STRIDE) {
      left = Math.min(left, numbers[at + X]!);
      right = Math.max(right, numbers[at + X]!);
      top = Math.min(top, numbers[at + Y]!);
      bottom = Math.max(bottom, numbers[at + Y]!);
    }
    const reach =
      Math.abs(this.#style.size) * Math.max(1, Math.abs(this.#style.endScale)) * Math.max(1, this.#aspect);
    return new Rect(left - reach, top - reach, right - left + 2 * reach, bottom - top + 2 * reach);
  }

  draw(target: RenderTarget, states: RenderStates): void {
    if (!this.traits.visible) return;
    const { size, endScale, texture = null } = this.#style;
    const { mesh } = this.#particles;
    const numbers = this.#numbers;
    const aspect = this.#aspect;
    mesh.clear();
    for (let at = 0; at < numbers.length; at += STRIDE) {
      const x = numbers[at + X]!;
      const y = numbers[at + Y]!;
      const age = numbers[at + AGE]!;
      const half = (size * (1 + (endScale - 1) * age)) / 2;
      const shade = this.#shades[Math.floor(age * SHADES)]!;
      mesh.addRect(
        x - half,
        y - half * aspect,
        x + half,
        y + half * aspect,
        shade,
        0,
        0,
        texture?.width,
        texture?.height,
      );
    }
    target.drawMesh(
      mesh,
      texture,
      IDENTITY,
      this.#style.blend === "alpha" ? states : { ...states, blend: this.#blend },
    );
  }

  get #aspect(): number {
    const { texture } = this.#style;
    return texture ? texture.height / texture.width : 1;
  }
}

/** Moves the particles of every emitter. */
export class Particles implements System {
  readonly turn = "animations";
  readonly world: World;
  /** Apart from the game's, so that adding an effect never changes how a seed plays. */
  readonly random: Random;
  readonly mesh = new Mesh(64);
  readonly #emitters = new Set<Emitter>();

  constructor(game: Game) {
    this.world = game.use(World);
    this.random = new Random(game.seed + 1);
  }

  createEmitter(x: number, y: number, rate: number, style: ParticleStyle): Emitter {
    const emitter = new Emitter(this, style);
    emitter.setPosition(x, y);
    emitter.setRate(rate);
    this.#emitters.add(emitter);
    return this.world.admit(emitter);
  }

  burst(x: number, y: number, count: number, style: ParticleStyle): void {
    const emitter = this.createEmitter(x, y, 0, style);
    emitter.emit(count);
    emitter.isSpent = true;
  }

  update(): void {
    for (const emitter of this.#emitters) {
      if (!emitter.alive) this.#emitters.delete(emitter);
      else if (!this.world.holds(emitter.lease)) emitter.update();
    }
  }
}
