import { Fault } from "../core/fault.ts";
import type { ObjectType } from "../core/population.ts";
import { Rect } from "../math/rect.ts";
import type { FrameSize } from "./animation/sheet.ts";
import type { Resident, Traits } from "./resident.ts";
import {
  type Clip,
  CLIP_FIELDS,
  COLLIDERS,
  SOLIDITIES,
  OBJECT_FIELDS,
  PART_FIELDS,
  type PartKind,
  type PartSetup,
  withDefaults,
} from "./setup.ts";

/** An object type's set-up, with every default filled in. */
export interface Blueprint {
  readonly traits: Traits;
  readonly parts: readonly (PartSetup & { readonly kind: PartKind })[];
  readonly clips: readonly Clip[];
  /** Of its parts as they start. The first object to be measured sets it. */
  bounds?: Rect;
  /** The local bounds of each part, likewise. */
  readonly partBounds: Rect[];
  /** The part that clips play on. */
  readonly sheet: { readonly index: number; readonly size: FrameSize } | undefined;
}

/** Null for the empty area, which stands for the local bounds. */
function colliderAreaOf(area: Rect): Rect | null {
  return area.width === 0 && area.height === 0 ? null : area;
}

export function readBlueprint({ name, definition: { setup = {} } }: ObjectType): Blueprint {
  const lists = setup as { parts?: readonly { kind: PartKind }[]; clips?: readonly object[] };
  const { tags, layer, visible, pausable, collider, colliderArea, solid } = withDefaults(
    OBJECT_FIELDS,
    setup,
  );
  const parts = (lists.parts ?? []).map(
    (part) => withDefaults(PART_FIELDS[part.kind], part) as Blueprint["parts"][number],
  );
  const index = parts.findIndex((part) => "frameSize" in part && part.frameSize[0] > 0);
  return {
    traits: {
      name,
      tags,
      layer,
      visible,
      pausable,
      collider,
      colliderArea: colliderAreaOf(new Rect(...colliderArea)),
      solid,
    },
    parts,
    partBounds: [],
    clips: (lists.clips ?? []).map((clip) => withDefaults(CLIP_FIELDS, clip)),
    sheet:
      index < 0 ? undefined : { index, size: (parts[index] as unknown as PartSetup<"sprite">).frameSize },
  };
}

function chosen<Choice extends string>(what: string, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === text);
  if (choice) return choice;
  throw new Fault(`${JSON.stringify(text)} is no ${what}. Use ${choices.join(", ")}`);
}

export function setCollider(resident: Resident, shape: string, area: Rect): void {
  resident.change({ collider: chosen("collider", shape, COLLIDERS), colliderArea: colliderAreaOf(area) });
}

export function setSolid(resident: Resident, solid: string): void {
  resident.change({ solid: chosen("way of being solid", solid, SOLIDITIES) });
}
