import { Fault } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import type { System } from "../core/system.ts";
import type { RenderStates } from "../graphics/drawable.ts";
import { within } from "../graphics/drawable.ts";
import { Graphics } from "../graphics/graphics.ts";
import type { RenderTarget } from "../graphics/render-target.ts";
import { Sprite } from "../graphics/sprite.ts";
import { Texture } from "../graphics/texture.ts";
import type { Color } from "../math/color.ts";
import { Rect } from "../math/rect.ts";
import { PICKUP_ART_SIZE, pickupArt } from "./pickup-art.ts";
import { PLAIN_TRAITS, Resident } from "./resident.ts";
import { World } from "./world.ts";

const MARGIN = 50;
/** At finding a place clear of solids. */
const MAX_TRIES = 30;
const FIRST_LIFE = 5;
const FIRST_WAIT = 10;

function firstValueOf(kind: string): number {
  return kind === "health" ? 50 : kind === "ammo" ? 12 : 1;
}

/** Something to collect that comes and goes. It is drawn and measured through its sprite. */
export class Pickup extends Resident {
  readonly sprite: Sprite;
  arena: Rect;
  isSpawned = false;
  value: number;
  /** In seconds, as is `wait`. Zero means until it is collected. */
  life = FIRST_LIFE;
  wait = FIRST_WAIT;
  /** Upgrades add half of this. */
  #firstValue: number;
  /** The built-in updates since it last came or went, not counting that of the frame in which it did. */
  #age = 0;
  #changedIn = 0;

  constructor(world: World, kind: string, arena: Rect, texture: Texture) {
    super("pickup", world, { ...PLAIN_TRAITS, name: kind, tags: ["pickup"] });
    this.sprite = new Sprite(texture);
    this.arena = arena;
    this.value = this.#firstValue = firstValueOf(kind);
    this.centerOrigin();
    this.#appear();
  }

  get kind(): string {
    return "pickup";
  }

  override get isRestless(): boolean {
    return true;
  }

  override get isPresent(): boolean {
    return this.isSpawned && this.alive;
  }

  /** The seconds until it next goes or comes. */
  get timeLeft(): number {
    const seconds = this.isSpawned ? this.life : this.wait;
    return Math.max(0, seconds - this.#age * this.world.game.dt);
  }

  collect(): number {
    if (!this.isSpawned) return 0;
    this.#setSpawned(false);
    return this.value;
  }

  upgrade(): void {
    this.value += this.#firstValue / 2;
    if (this.life > 0) this.life += 0.5;
    this.wait = Math.max(0, this.wait - 1);
  }

  setValue(value: number): void {
    this.value = this.#firstValue = value;
  }

  setLife(seconds: number): void {
    this.life = checkedSeconds("life", seconds);
  }

  setWait(seconds: number): void {
    this.wait = checkedSeconds("wait", seconds);
  }

  update(): void {
    const { game } = this.world;
    if (this.#changedIn !== game.frame) this.#age++;
    if (this.isSpawned && this.life > 0 && this.#age >= game.framesIn(this.life)) this.#setSpawned(false);
    if (!this.isSpawned && (this.wait === 0 || this.#age >= game.framesIn(this.wait))) this.#appear();
  }

  getLocalBounds(): Rect {
    return this.sprite.getLocalBounds();
  }

  setColor(color: Color): void {
    this.sprite.setColor(color);
  }

  getColor(): Color {
    return this.sprite.getColor();
  }

  getTexture(): Texture | null {
    return this.sprite.getTexture();
  }

  setTexture(texture: Texture | null, resetRect = false): void {
    this.sprite.setTexture(texture, resetRect);
  }

  getTextureRect(): Rect {
    return this.sprite.getTextureRect();
  }

  setTextureRect(rect: Rect): void {
    this.sprite.setTextureRect(rect);
  }

  draw(target: RenderTarget, states: RenderStates): void {
    if (this.isSpawned && this.traits.visible) this.sprite.draw(target, within(states, this.getTransform()));
  }

  #appear(): void {
    const { random, program } = this.world.game;
    const isEmpty = this.arena.toJSON().every((number) => number === 0);
    const { left, top, width, height } = isEmpty
      ? new Rect(0, 0, program.window.width, program.window.height)
      : this.arena;
    const along = (start: number, length: number): number => {
      const reach = Math.max(0, Math.abs(length) / 2 - MARGIN);
      return start + length / 2 + random.between(-reach, reach);
    };
    let tries = 0;
    do this.setPosition(along(left, width), along(top, height));
    while (++tries < MAX_TRIES && this.world.isBlocked?.(this.getGlobalBounds()));
    this.#setSpawned(true);
  }

  #setSpawned(isSpawned: boolean): void {
    this.isSpawned = isSpawned;
    this.#age = 0;
    this.#changedIn = this.world.game.frame;
    this.world.relabel(this);
    this.body?.noteAbsence();
  }
}

function checkedSeconds(what: string, seconds: number): number {
  if (seconds >= 0) return seconds;
  throw new Fault(`a pickup's ${what} must be 0 seconds or more, but is ${seconds}`);
}

/** Runs the clocks of the pickups. */
export class Pickups implements System {
  readonly turn = "pickups";
  readonly #game: Game;
  readonly #world: World;
  readonly #textures = new Map<string, Texture>();
  readonly #all = new Set<Pickup>();

  constructor(game: Game) {
    this.#game = game;
    this.#world = game.use(World);
  }

  spawn(kind: string, arena: Rect, texture: Texture | null): Pickup {
    const pickup = new Pickup(this.#world, kind, arena, texture ?? this.#builtInTexture(kind));
    this.#all.add(pickup);
    return this.#world.admit(pickup);
  }

  update(): void {
    if (this.#world.pause) return;
    for (const pickup of this.#all) {
      if (pickup.alive) pickup.update();
      else this.#all.delete(pickup);
    }
  }

  #builtInTexture(kind: string): Texture {
    const art = kind === "health" || kind === "ammo" ? kind : "other";
    let texture = this.#textures.get(art);
    if (!texture) {
      texture = Texture.create(this.#game.use(Graphics), PICKUP_ART_SIZE, PICKUP_ART_SIZE, pickupArt(art));
      this.#textures.set(art, texture);
    }
    return texture;
  }
}
