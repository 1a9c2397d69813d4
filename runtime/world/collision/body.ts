import { GameObject } from "../game-object.ts";
import { Resident } from "../resident.ts";
import { Hull } from "./hull.ts";

export type HullVisitor = (hull: Hull, isOneWay: boolean) => void;

/** A resident that collides as many pieces: a tile map. */
export interface Terrain {
  /** Visits at least the pieces that `mover` would touch on a move. The visitor must not keep the hull. */
  eachHull(mover: Hull, dx: number, dy: number, visit: HullVisitor): void;
}

export const NO_BODIES: readonly Body[] = [];

/** What collisions keep for one resident. */
export class Body {
  readonly resident: Resident;
  readonly terrain: Terrain | null;
  readonly hull = new Hull();
  /** Whether it collides at all. */
  hasHull = false;
  slot = -1;
  /** How far it has moved since the last collision update, or since it last jumped. */
  travelX = 0;
  travelY = 0;
  /** Move And Slide has moved it in this frame, round the solids and not straight through them. */
  hasSlid = false;
  /** It went or came back in this frame, so an overlap with it is a new one. */
  isRenewed = false;
  /** Those that its events have been told it overlaps. */
  contacts = NO_BODIES;
  /** Free for one pass over some bodies to mark them with. */
  mark = 0;
  /** What its last Move And Slide ended on. */
  footing: Footing | null = null;
  isStale = false;
  #fromX = 0;
  #fromY = 0;
  readonly #stale: Body[];

  /** @param stale The list that it joins when its hull is out of date. */
  constructor(resident: Resident & Partial<Terrain>, stale: Body[]) {
    this.resident = resident;
    this.terrain = resident.eachHull ? (resident as Terrain) : null;
    this.#stale = stale;
    this.noteJump();
  }

  disturb(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.#stale.push(this);
    const { resident } = this;
    resident.owner?.body?.disturb();
    if (!(resident instanceof GameObject)) return;
    for (const part of resident.parts) if (part instanceof Resident) part.body?.disturb();
  }

  noteJump(): void {
    this.#fromX = this.resident.x;
    this.#fromY = this.resident.y;
    this.footing = null;
    this.disturb();
  }

  noteAbsence(): void {
    this.isRenewed = true;
    this.disturb();
  }

  /** Starts its next frame's travel from where it is. */
  rest(): void {
    this.#fromX = this.resident.x;
    this.#fromY = this.resident.y;
    this.travelX = this.travelY = 0;
    this.hasSlid = this.isRenewed = false;
  }

  measure(): void {
    const { resident } = this;
    const { root } = resident;
    const leader = root.body ?? this;
    this.isStale = false;
    this.travelX = root.x - leader.#fromX;
    this.travelY = root.y - leader.#fromY;
    this.hasHull = resident.isPresent && measureHull(resident, this.hull);
  }

  /** Visits its one hull, or its pieces near a move. */
  eachHull(mover: Hull, dx: number, dy: number, visit: HullVisitor): void {
    if (this.terrain) this.terrain.eachHull(mover, dx, dy, visit);
    else visit(this.hull, this.resident.traits.solid === "oneWay");
  }
}

export interface Footing {
  readonly floor: Resident | null;
  /** Where the floor was, so that the next move can follow it. */
  readonly x: number;
  readonly y: number;
}

/** Sets `hull` to a resident's collider, in the world. False if it has none. */
function measureHull(resident: Resident, hull: Hull): boolean {
  const { collider, colliderArea } = resident.traits;
  if (collider === "none") return false;
  hull.setRect(colliderArea ?? resident.getLocalBounds()).transform(resident.getWorldTransform());
  if (hull.isRound || !Number.isFinite(hull.x + hull.y + hull.halfWidth + hull.halfHeight)) return false;
  if (collider === "circle") hull.round();
  return true;
}
