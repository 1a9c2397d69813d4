import { Fault } from "../core/fault.ts";
import { describeHandle, type Handle } from "../core/handle.ts";
import type { Instance, ObjectType } from "../core/population.ts";
import { type Drawable, type RenderStates, within } from "../graphics/drawable.ts";
import type { RenderTarget } from "../graphics/render-target.ts";
import type { Transformable } from "../graphics/transformable.ts";
import { Color } from "../math/color.ts";
import { Rect } from "../math/rect.ts";
import type { Blueprint } from "./blueprint.ts";
import { Resident } from "./resident.ts";
import type { World } from "./world.ts";

export interface Colored {
  setColor(color: Color): void;
  getColor(): Color;
}

export type Part = Transformable & Drawable & Partial<Colored>;

/** What Attach takes: a vertex array too, though it has no transform of its own. */
type Attachable = Handle & Drawable & Pick<Transformable, "getGlobalBounds"> & Partial<Colored>;

export const MAX_NESTING = 100;

const DYING = 1;
const SHARES_PARTS = 2;

const NO_PARTS: readonly Part[] = [];

function isShown(part: Attachable): boolean {
  return !(part instanceof Resident) || (part.traits.visible && !part.standsApart);
}

/** A spawned object: a transform, the fields of its type, and the parts that it forwards to. */
export class GameObject extends Resident implements Instance {
  declare readonly type: ObjectType;
  declare readonly fields: object;
  declare readonly latest: object | undefined;
  declare blueprint: Blueprint;
  declare parts: readonly Attachable[];
  /** Those that were made from `blueprint.parts`, in that order, attached or not. */
  declare startingParts: readonly Part[];
  declare private flags: number;

  constructor(world: World, type: ObjectType, blueprint: Blueprint) {
    super("object", world, blueprint.traits);
    const { fields, latest } = type.definition;
    this.type = type;
    this.fields = new fields();
    this.latest = latest && new latest();
    this.blueprint = blueprint;
    this.parts = this.startingParts = NO_PARTS;
    this.flags = 0;
  }

  get kind(): string {
    return "object";
  }

  override get isRestless(): boolean {
    return (this.flags & SHARES_PARTS) !== 0;
  }

  /** Call before a part gets into other hands, which may change it. */
  shareParts(): void {
    if (this.isRestless) return;
    this.flags |= SHARES_PARTS;
    for (const part of this.startingParts) this.world.setOwner(part, this);
    this.body?.disturb();
  }

  /** A part has one owner, so this takes it from any other. */
  attach(part: Attachable): void {
    if (part instanceof GameObject) refuseBadNesting(this, part);
    const owner = this.world.ownerOf(part);
    if (owner === this) return;
    owner?.detach(part);
    this.shareParts();
    // The starting list is shared. Any other is this object's own.
    if (this.parts === this.startingParts) this.parts = [...this.parts, part];
    else (this.parts as Attachable[]).push(part);
    this.world.setOwner(part, this);
    this.body?.disturb();
  }

  detach(part: Attachable): void {
    if (this.world.ownerOf(part) !== this) return;
    this.parts = this.parts.filter((each) => each !== part);
    this.world.setOwner(part, null);
    this.body?.disturb();
  }

  /** A starting part by its name. The empty name is the first part. */
  getPart(name: string): Attachable {
    this.shareParts();
    const names = this.blueprint.parts.map((part) => part.name);
    const part = name === "" ? this.parts[0] : this.startingParts[names.indexOf(name)];
    if (part) return part;
    const known = names.filter(Boolean).map((each) => JSON.stringify(each));
    if (name === "") throw new Fault(`this ${this.type.name} has no parts`);
    throw new Fault(
      `${this.type.name} has no part ${JSON.stringify(name)}. It has ${known.join(", ") || "none with a name"}`,
    );
  }

  getLocalBounds(): Rect {
    return this.isRestless || this.parts === NO_PARTS
      ? this.measureParts()
      : (this.blueprint.bounds ??= this.measureParts());
  }

  private measureParts(): Rect {
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (const part of this.parts) {
      if (part instanceof Resident && part.standsApart) continue;
      const bounds = part.getGlobalBounds();
      if (this.parts.length === 1) return bounds;
      if (bounds.width === 0 && bounds.height === 0) continue;
      left = Math.min(left, bounds.left);
      top = Math.min(top, bounds.top);
      right = Math.max(right, bounds.left + bounds.width);
      bottom = Math.max(bottom, bounds.top + bounds.height);
    }
    return left > right ? new Rect(0, 0, 0, 0) : new Rect(left, top, right - left, bottom - top);
  }

  setColor(color: Color): void {
    for (const part of this.parts) part.setColor?.(color);
  }

  /** That of its first part. */
  getColor(): Color {
    return this.parts.find((part) => part.getColor)?.getColor!() ?? new Color(255, 255, 255);
  }

  draw(target: RenderTarget, states: RenderStates): void {
    if (!this.traits.visible || this.parts.length === 0) return;
    const inner = within(states, this.getTransform());
    for (const part of this.parts) if (isShown(part)) part.draw(target, inner);
  }

  /** Runs its OnDestroy while it is still whole, and then destroys the objects attached to it. */
  override destroy(): void {
    if (!(this.flags & DYING)) {
      this.flags |= DYING;
      this.world.tell(this, "Destroy");
    }
    for (const part of this.parts) if (part instanceof GameObject) part.destroy();
    this.remove();
  }

  override remove(): void {
    if (!this.alive) return;
    const { parts, world } = this;
    this.parts = NO_PARTS;
    for (const part of parts) if (part instanceof Resident) part.loseOwner();
    super.remove();
    world.game.population.noteDestroyed();
    world.game.scheduler.cancelOwnedBy(this);
  }
}

function refuseBadNesting(object: GameObject, part: GameObject): void {
  let depth = heightOf(part);
  for (let owner: GameObject | null = object; owner; owner = owner.owner) {
    if (owner === part) throw new Fault(`this would make the ${part.type.name} a part of itself`);
    depth++;
  }
  if (depth > MAX_NESTING)
    throw new Fault(`objects would nest ${depth} deep, and the limit is ${MAX_NESTING}`);
}

function heightOf({ parts }: GameObject): number {
  return 1 + parts.reduce((most, part) => Math.max(most, part instanceof GameObject ? heightOf(part) : 0), 0);
}

/** The fields of an object, which must be of the type that a node names. */
export function fieldsOf(object: GameObject, type: ObjectType): object {
  if (object.type === type) return object.fields;
  throw new Fault(`it needs an object of type ${type.name}, but got one of type ${object.type.name}`);
}

export function isOfType(handle: Handle | null, type: ObjectType): boolean {
  return handle instanceof GameObject && handle.type === type;
}

export function isAlive(handle: Handle | null): boolean {
  return handle !== null && handle.alive;
}

/** Harmless the second time. */
export function destroy(handle: Handle | null): void {
  if (!(handle instanceof Resident)) {
    throw new Fault(
      `it needs an object, a pickup, a tile map or a particle emitter, but got ${describeHandle(handle)}`,
    );
  }
  if (handle.alive) handle.world.beforeDestroy?.(handle);
  if (handle.alive) handle.destroy();
}
