import { DEFAULT_STATES, type Drawable, type RenderStates } from "../graphics/drawable.ts";
import type { RenderTarget } from "../graphics/render-target.ts";
import { Transformable } from "../graphics/transformable.ts";
import type { Rect } from "../math/rect.ts";
import type { Transform } from "../math/transform.ts";
import type { Body } from "./collision/body.ts";
import type { GameObject } from "./game-object.ts";
import type { COLLIDERS, SOLIDITIES } from "./setup.ts";
import type { World } from "./world.ts";

export type ColliderShape = (typeof COLLIDERS)[number];
export type Solidity = (typeof SOLIDITIES)[number];

/** What residents of one sort start out with. They share one, and a change replaces it. */
export interface Traits {
  /** Its object type, or its kind of pickup. */
  readonly name: string;
  readonly tags: readonly string[];
  readonly layer: number;
  readonly visible: boolean;
  readonly pausable: boolean;
  readonly collider: ColliderShape;
  /** Null for its local bounds. */
  readonly colliderArea: Rect | null;
  readonly solid: Solidity;
}

export const PLAIN_TRAITS: Traits = {
  name: "",
  tags: [],
  layer: 0,
  visible: true,
  pausable: true,
  collider: "box",
  colliderArea: null,
  solid: "no",
};

/** The label of everything that stops Move And Slide. */
export const SOLID = "solid";

/** Something that lives in the world: an object, a pickup, a tile map or a particle emitter. */
export abstract class Resident extends Transformable implements Drawable {
  declare readonly world: World;
  declare traits: Traits;
  /** Counts up in order of spawning. */
  declare readonly serial: number;
  /** The object that it is a part of. */
  declare owner: GameObject | null;
  /** Only in a game that uses collisions. */
  declare body: Body | null;

  constructor(kind: string, world: World, traits: Traits) {
    super(kind);
    this.world = world;
    this.traits = traits;
    this.serial = world.nextSerial();
    this.owner = null;
    this.body = null;
  }

  /** It keeps its name after it is destroyed. */
  abstract override get kind(): string;

  abstract draw(target: RenderTarget, states: RenderStates): void;

  /** False while it neither collides nor is found, as a pickup between its appearances. */
  get isPresent(): boolean {
    return this.alive;
  }

  /** Whether it stays out of the drawing and the bounds of an object that it is attached to. */
  get standsApart(): boolean {
    return false;
  }

  get pausable(): boolean {
    return this.root.traits.pausable;
  }

  /** Whether its local bounds can change without its knowing, so that collisions must measure it in every frame. */
  get isRestless(): boolean {
    return false;
  }

  /** The outermost object that it is a part of, or itself. */
  get root(): Resident {
    return this.owner?.root ?? this;
  }

  /** Whether a label names it: its type, one of its tags, or "solid". The empty label names everything. */
  is(label: string): boolean {
    const { name, tags, solid } = this.traits;
    return label === name || label === "" || (label === SOLID && solid !== "no") || tags.includes(label);
  }

  change(traits: Partial<Traits>): void {
    const before = this.traits;
    this.traits = { ...before, ...traits };
    this.world.noteChanged(this, before);
    this.body?.disturb();
  }

  /** From its own coordinates to the world's, through every owner. */
  getWorldTransform(): Transform {
    return this.owner ? this.owner.getWorldTransform().combine(this.getTransform()) : this.getTransform();
  }

  /** What DrawWorld tests against the view. */
  getDrawnBounds(): Rect {
    return this.getGlobalBounds();
  }

  drawInWorld(target: RenderTarget): void {
    this.draw(target, DEFAULT_STATES);
  }

  /** A jump: unlike `move`, it hits nothing on the way. */
  override setPosition(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.body?.noteJump();
  }

  override move(x: number, y: number): void {
    this.x += x;
    this.y += y;
    if (this.body !== null) this.body.noteMove();
  }

  override setRotation(angle: number): void {
    super.setRotation(angle);
    this.body?.disturb();
  }

  override rotate(angle: number): void {
    this.setRotation(this.rotation + angle);
  }

  override setScale(x: number, y: number): void {
    super.setScale(x, y);
    this.body?.disturb();
  }

  override scale(x: number, y: number): void {
    this.setScale(this.scaleX * x, this.scaleY * y);
  }

  override setOrigin(x: number, y: number): void {
    super.setOrigin(x, y);
    this.body?.disturb();
  }

  /** What the Destroy node does. */
  destroy(): void {
    this.remove();
  }

  /** Called as the object that it is attached to goes. */
  loseOwner(): void {
    this.remove();
  }

  /** Takes it out of the game, with no event. */
  remove(): void {
    if (!this.alive) return;
    this.owner?.detach(this);
    this.markDestroyed();
    this.world.dismiss(this);
  }
}
