import type { Game } from "../../core/game.ts";
import type { ObjectType } from "../../core/population.ts";
import { autoplay, Clips } from "../../world/animation/clips.ts";
import { type Blueprint, readBlueprint } from "../../world/blueprint.ts";
import type { GameObject, Part } from "../../world/game-object.ts";
import type { Traits } from "../../world/resident.ts";
import { makePart, type Makers, setupColor } from "../../world/spawner.ts";
import { circlePart, rectanglePart, spritePart, textPart } from "../../world/starting-parts.ts";

type Setup = Blueprint["parts"][number];

const MAKERS: Required<Omit<Makers, "autoplay">> = {
  sprite: spritePart,
  rectangle: rectanglePart,
  circle: circlePart,
  text: textPart,
};

/** The settings that can change without a new part, so that handles to it stay good. */
const ADJUSTMENTS: Readonly<Record<string, (part: Part, setup: Setup) => void>> = {
  color: (part, { color }) => part.setColor!(setupColor(color)),
  position: (part, { position }) => part.setPosition(...position),
  rotation: (part, { rotation }) => part.setRotation(rotation),
  scale: (part, { scale }) => part.setScale(...scale),
  name: () => {},
};

const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

function changedKeys<Record extends object>(before: Record, after: Record): (keyof Record & string)[] {
  return (Object.keys(after) as (keyof Record & string)[]).filter((key) => !same(before[key], after[key]));
}

function refitParts(object: GameObject, before: Blueprint): void {
  const { parts: attached, startingParts, world } = object;
  const parts = object.blueprint.parts.map((setup, index) => {
    const old = startingParts[index];
    const keys = old && attached.includes(old) ? changedKeys(before.parts[index]!, setup) : undefined;
    if (!keys?.every((key) => key in ADJUSTMENTS))
      return makePart(world.game, MAKERS, object.blueprint, index);
    for (const key of keys) ADJUSTMENTS[key]!(old!, setup);
    return old!;
  });
  object.shareParts();
  for (const part of attached) object.detach(part);
  object.startingParts = parts;
  for (const part of [...parts, ...attached.filter((each) => !startingParts.includes(each as Part))])
    object.attach(part);
}

function refit(object: GameObject, after: Blueprint): void {
  const { blueprint: before, traits } = object;
  object.blueprint = after;
  // What the graph has set for this one object is its state, and stays.
  const untouched = changedKeys(before.traits, after.traits).filter((key) =>
    same(traits[key], before.traits[key]),
  );
  if (!same(before.parts, after.parts)) refitParts(object, before);
  object.change(Object.fromEntries(untouched.map((key) => [key, after.traits[key]])) as Partial<Traits>);

  if (same([before.parts, before.clips], [after.parts, after.clips])) return;
  const clips = object.world.game.find(Clips);
  const { name, playing } = clips?.stateOf(object) ?? {};
  if (playing && after.clips.some((clip) => clip.name === name)) clips!.play(object, name!, true);
  else if (!name) autoplay(object);
}

/** Gives the living objects what an edit has changed in their types: parts, clips, collider, layer and tags. */
export function refitObjects({ population }: Game): void {
  const newest = new Map<ObjectType, Blueprint>();
  const isCurrent = new Map<Blueprint, boolean>();
  for (const object of population.all as readonly GameObject[]) {
    if (!object.alive) continue;
    const { type, blueprint: before } = object;
    const after = newest.get(type) ?? newest.set(type, readBlueprint(type)).get(type)!;
    if (!isCurrent.has(before))
      isCurrent.set(
        before,
        same([before.traits, before.parts, before.clips], [after.traits, after.parts, after.clips]),
      );
    if (!isCurrent.get(before)) refit(object, after);
  }
}
