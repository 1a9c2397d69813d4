import type { Game } from "../core/game.ts";
import type { ObjectType, TypeDefinition } from "../core/population.ts";
import type { Text } from "../graphics/text/text.ts";
import { Color, parseColor } from "../math/color.ts";
import type { Rect } from "../math/rect.ts";
import { type Blueprint, readBlueprint } from "./blueprint.ts";
import { GameObject, type Part } from "./game-object.ts";
import type { PartKind, PartSetup } from "./setup.ts";
import { World } from "./world.ts";

/**
 * The code for what object types start with. A compiled graph hands in only those that its types
 * use, so that an export with no text part carries no font code.
 */
export type Makers = { readonly [Kind in PartKind]?: (game: Game, setup: PartSetup<Kind>) => Part } & {
  readonly autoplay?: (object: GameObject) => void;
};

export function setupColor(literal: PartSetup["color"]): Color {
  return typeof literal === "string" ? parseColor(literal)! : new Color(...literal);
}

export function makePart(game: Game, makers: Makers, blueprint: Blueprint, index: number): Part {
  const setup = blueprint.parts[index]!;
  const part = (makers[setup.kind] as (game: Game, setup: PartSetup) => Part)(game, setup);
  const { left, top, width, height } = (blueprint.partBounds[index] ??= part.getLocalBounds());
  part.setColor!(setupColor(setup.color));
  part.setOrigin(left + width * setup.anchor[0], top + height * setup.anchor[1]);
  if (setup.kind === "text") (part as Text).keepAnchor(setup.anchor);
  part.setPosition(...setup.position);
  part.setRotation(setup.rotation);
  part.setScale(...setup.scale);
  return part;
}

/** Makes objects from their types. */
export class Spawner {
  readonly #world: World;
  readonly #makers: Makers;
  readonly #blueprints = new Map<TypeDefinition, Blueprint>();

  constructor(game: Game, makers: Makers = {}) {
    this.#world = game.use(World);
    this.#makers = makers;
  }

  /**
   * Runs OnSpawn before it returns, so the object may be destroyed already.
   * @param area The collider of a type that has no parts and no collider area.
   */
  spawn(type: ObjectType, x: number, y: number, fields?: object, rotation = 0, area?: Rect): GameObject {
    const { game } = this.#world;
    const object = new GameObject(this.#world, type, this.#blueprintOf(type));
    if (fields) Object.assign(object.fields, fields);
    object.setPosition(x, y);
    object.setRotation(rotation);
    if (object.blueprint.parts.length > 0) this.#addParts(object);
    else if (area && !object.traits.colliderArea) object.traits = { ...object.traits, colliderArea: area };
    game.population.add(this.#world.admit(object));
    this.#world.tell(object, "Spawn");
    return object;
  }

  #blueprintOf(type: ObjectType): Blueprint {
    let blueprint = this.#blueprints.get(type.definition);
    if (!blueprint) this.#blueprints.set(type.definition, (blueprint = readBlueprint(type)));
    return blueprint;
  }

  #addParts(object: GameObject): void {
    const { blueprint } = object;
    object.parts = object.startingParts = blueprint.parts.map((_, index) =>
      makePart(this.#world.game, this.#makers, blueprint, index),
    );
    this.#makers.autoplay?.(object);
  }
}
