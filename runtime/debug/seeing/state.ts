import type { Game } from "../../core/game.ts";
import type { Handle } from "../../core/handle.ts";
import { World } from "../../world/world.ts";
import { declaredIn } from "../records.ts";
import { type Describer, type Named, SHOWN_ITEMS, type Shown } from "./shown.ts";

/** The living of one object type, or of one other kind of thing in the world. */
export interface Kin {
  readonly name: string;
  readonly count: number;
  readonly first: readonly Shown[];
}

/** What the watch panel shows. */
export interface GameState {
  readonly variables: readonly Named[];
  /** Absent in the middle of a frame. */
  readonly objects: readonly Kin[] | undefined;
  readonly selected: Shown | undefined;
}

export function describeObjects(game: Game, describer: Describer): Kin[] {
  const kin = new Map<string, { name: string; count: number; first: Shown[] }>();
  const living = (game.find(World)?.residents ?? []).filter(({ alive }) => alive);
  for (const resident of living.sort((a, b) => a.serial - b.serial)) {
    const name = resident.traits.name || resident.kind;
    const group = kin.get(name) ?? kin.set(name, { name, count: 0, first: [] }).get(name)!;
    if (group.count++ < SHOWN_ITEMS) group.first.push(describer.show(resident, 0));
  }
  return [...kin.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Without the list of objects, which is costly. */
export function describeState(game: Game, describer: Describer, selected: Handle | undefined): GameState {
  return {
    variables: describer.showAll(declaredIn(game.variables)),
    objects: undefined,
    selected: selected && describer.show(selected),
  };
}
