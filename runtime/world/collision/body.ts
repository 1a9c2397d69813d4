import { GameObject } from "../game-object.ts";
import { Resident } from "../resident.ts";
import { type BodyTable, NO_SLOT, RENEWED, SLID } from "./body-table.ts";
import { Hull } from "./hull.ts";

export type HullVisitor = (hull: Hull, isOneWay: boolean) => void;

/** A resident that collides as many pieces: a tile map. */
export interface Terrain {
  /** Visits at least the pieces that `mover` would touch on a move. The visitor must not keep the hull. */
  eachHull(mover: Hull, dx: number, dy: number, visit: HullVisitor): void;
}

export const NO_BODIES: readonly Body[] = [];

const passing = new Hull();

/** What collisions keep for one resident. Its numbers are a row of the table. */
export class Body {
  /** It has changed since it was last measured. */
  isStale = false;
  /** Whether it collides at all. */
  hasHull = false;
  slot = NO_SLOT;
  readonly resident: Resident;
  readonly #changes: Changes;
  readonly #table: BodyTable;
  /** More than its position has changed. */
  #isReshaped = true;
  readonly terrain: Terrain | null;
  /** Those that its events have been told it overlaps. */
  contacts = NO_BODIES;
  /** Free for one pass over some bodies to mark them with. */
  mark = 0;

  /** What its last Move And Slide ended on. */
  footing: Footing | null = null;

  constructor(resident: Resident & Partial<Terrain>, changes: Changes, table: BodyTable) {
    this.resident = resident;
    this.terrain = resident.eachHull ? (resident as Terrain) : null;
    this.#changes = changes;
    this.#table = table;
  }

  /** How far it has moved since the last collision update, or since it last jumped. A part moves with its owner. */
  get travelX(): number {
    const leader = this.#leader();
    return leader === this
      ? this.#table.travelX(this.slot)
      : this.#table.travelX(leader.slot, leader.resident.x);
  }

  get travelY(): number {
    const leader = this.#leader();
    return leader === this
      ? this.#table.travelY(this.slot)
      : this.#table.travelY(leader.slot, leader.resident.y);
  }

  /** Move And Slide has moved it in this round, past the solids and not straight through them. */
  get hasSlid(): boolean {
    return this.#table.has(this.#leader().slot, SLID);
  }

  /** It went or came back in this round, so an overlap with it is a new one. */
  get isRenewed(): boolean {
    return this.#table.has(this.slot, RENEWED);
  }

  /** Sets `hull` to its own as it was last measured, in the world's coordinates. */
  readHull(hull: Hull): Hull {
    return this.#table.readHull(this.slot, hull);
  }

  noteMove(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.#changes.stale[this.#changes.staleCount++] = this;
    const { resident } = this;
    resident.owner?.body?.disturb();
    if (!resident.isRestless || !(resident instanceof GameObject)) return;
    for (const part of resident.parts) if (part instanceof Resident) part.body?.disturb();
  }

  /** For any change but a move. */
  disturb(): void {
    this.#isReshaped = true;
    if (this.resident.isRestless && this.resident.alive) this.#changes.restless.add(this);
    this.noteMove();
  }

  noteJump(): void {
    this.#table.jump(this.slot, this.resident.x, this.resident.y);
    this.footing = null;
    this.disturb();
  }

  noteSlide(): void {
    this.#table.note(this.slot, SLID);
  }

  noteAbsence(): void {
    this.#table.note(this.slot, RENEWED);
    this.disturb();
  }

  measure(): void {
    const { resident } = this;
    const { x, y } = resident;
    this.isStale = false;
    if (this.#isReshaped || resident.isRestless) {
      this.hasHull = resident.isPresent && measureHull(resident, passing);
      this.#table.reshape(this.slot, x, y, passing);
      this.#isReshaped = resident.owner !== null || !this.hasHull;
    } else {
      this.#table.move(this.slot, x, y);
      this.hasHull = Number.isFinite(x + y);
    }
  }

  /** Visits its one hull, or its pieces near a move. The visitor must not keep the hull. */
  eachHull(mover: Hull, dx: number, dy: number, visit: HullVisitor): void {
    if (this.terrain) this.terrain.eachHull(mover, dx, dy, visit);
    else visit(this.readHull(passing), this.resident.traits.solid === "oneWay");
  }

  #leader(): Body {
    return this.resident.owner?.root.body ?? this;
  }
}

/** What bodies report their changes to. */
export interface Changes {
  /** The first `staleCount` have changed since they were measured. The list keeps its room from frame to frame. */
  readonly stale: (Body | undefined)[];
  staleCount: number;
  /** Those that must be measured in every round. */
  readonly restless: Set<Body>;
}

export interface Footing {
  readonly floor: Resident | null;
  /** Where the floor was, so that the next move can follow it. */
  readonly x: number;
  readonly y: number;
}

/** Sets `hull` to a resident's collider, in the world. False if it has none. */
export function measureHull(resident: Resident, hull: Hull): boolean {
  const { collider, colliderArea } = resident.traits;
  if (collider === "none") return false;
  hull.setRect(colliderArea ?? resident.getLocalBounds()).transform(resident.getWorldTransform());
  if (hull.isRound || !Number.isFinite(hull.x + hull.y + hull.halfWidth + hull.halfHeight)) return false;
  if (collider === "circle") hull.round();
  return true;
}
