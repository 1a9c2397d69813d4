import { GameObject } from "../game-object.ts";
import { Resident } from "../resident.ts";
import { Hull } from "./hull.ts";

export type HullVisitor = (hull: Hull, isOneWay: boolean) => void;

/** A resident that collides as many pieces: a tile map. */
export interface Terrain {
  /** Visits at least the pieces that `mover` would touch on a move. The visitor must not keep the hull. */
  eachHull(mover: Hull, dx: number, dy: number, visit: HullVisitor): void;
}

const SLID = 1;
const RENEWED = 2;

export const NO_BODIES: readonly Body[] = [];

/** What collisions keep for one resident. It is the resident's hull, in the world's coordinates. */
export class Body extends Hull {
  /** It has changed since it was last measured. */
  isStale = false;
  /** Whether it collides at all. */
  hasHull = false;
  slot = -1;
  readonly resident: Resident;
  readonly #changes: Changes;
  /** More than its position has changed. */
  #isReshaped = true;
  /** The round that `#fromX`, `#fromY` and `#events` are of. They are brought up to date when they are used. */
  #round = -1;
  #events = 0;
  /** The resident's position when it was last measured. */
  #lastX = 0;
  #lastY = 0;
  /** Where its travel in this round began. */
  #fromX = 0;
  #fromY = 0;
  /** Of the hull's centre from the resident's position. */
  #offsetX = 0;
  #offsetY = 0;
  readonly terrain: Terrain | null;
  /** Those that its events have been told it overlaps. */
  contacts = NO_BODIES;
  /** Free for one pass over some bodies to mark them with. */
  mark = 0;

  /** What its last Move And Slide ended on. */
  footing: Footing | null = null;

  constructor(resident: Resident & Partial<Terrain>, changes: Changes) {
    super();
    this.resident = resident;
    this.terrain = resident.eachHull ? (resident as Terrain) : null;
    this.#changes = changes;
    this.noteJump();
  }

  /** How far it has moved since the last collision update, or since it last jumped. A part moves with its owner. */
  get travelX(): number {
    const leader = this.#leader();
    return (leader === this ? this.#lastX : leader.resident.x) - leader.#fromX;
  }

  get travelY(): number {
    const leader = this.#leader();
    return (leader === this ? this.#lastY : leader.resident.y) - leader.#fromY;
  }

  /** Move And Slide has moved it in this round, past the solids and not straight through them. */
  get hasSlid(): boolean {
    return (this.#leader().#events & SLID) !== 0;
  }

  /** It went or came back in this round, so an overlap with it is a new one. */
  get isRenewed(): boolean {
    return this.#round === this.#changes.round && (this.#events & RENEWED) !== 0;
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
    this.#catchUp();
    this.#fromX = this.resident.x;
    this.#fromY = this.resident.y;
    this.footing = null;
    this.disturb();
  }

  noteSlide(): void {
    this.#catchUp().#events |= SLID;
  }

  noteAbsence(): void {
    this.#catchUp().#events |= RENEWED;
    this.disturb();
  }

  measure(): void {
    const { resident } = this;
    const { x, y } = resident;
    this.#catchUp();
    this.#lastX = x;
    this.#lastY = y;
    this.isStale = false;
    if (this.#isReshaped || resident.isRestless) {
      this.hasHull = resident.isPresent && measureHull(resident, this);
      this.#offsetX = this.x - x;
      this.#offsetY = this.y - y;
      this.#isReshaped = resident.owner !== null || !this.hasHull;
    } else {
      this.x = x + this.#offsetX;
      this.y = y + this.#offsetY;
      this.hasHull = Number.isFinite(x + y);
    }
  }

  /** Visits its one hull, or its pieces near a move. */
  eachHull(mover: Hull, dx: number, dy: number, visit: HullVisitor): void {
    if (this.terrain) this.terrain.eachHull(mover, dx, dy, visit);
    else visit(this, this.resident.traits.solid === "oneWay");
  }

  #leader(): Body {
    const { owner } = this.resident;
    return (owner?.root.body ?? this).#catchUp();
  }

  #catchUp(): this {
    if (this.#round === this.#changes.round) return this;
    this.#round = this.#changes.round;
    this.#fromX = this.#lastX;
    this.#fromY = this.#lastY;
    this.#events = 0;
    return this;
  }
}

/** What bodies report their changes to. */
export interface Changes {
  /** The first `staleCount` have changed since they were measured. The list keeps its room from frame to frame. */
  readonly stale: (Body | undefined)[];
  staleCount: number;
  /** Those that must be measured in every round. */
  readonly restless: Set<Body>;
  /** Counts the collision updates. */
  round: number;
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
