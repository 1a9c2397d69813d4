import type { Game } from "../../core/game.ts";
import type { System } from "../../core/system.ts";
import { type Resident, SOLID } from "../resident.ts";
import { type Observer, World } from "../world.ts";
import { BodyTable, NO_SLOT } from "./body-table.ts";
import { Body, type Changes } from "./body.ts";
import { Hull, SKIN } from "./hull.ts";
import { OverlapEvents } from "./overlap-events.ts";
import { findInRect } from "./probes.ts";
import { SpatialIndex } from "./spatial-index.ts";

/** Where every collider is. Residents report their moves, and it catches up when it is next asked. */
export class Space implements System, Observer {
  readonly turn = "collisions";
  readonly world: World;
  /** True while it fires overlap events. */
  isDelivering = false;
  readonly index = new SpatialIndex<Body>();
  readonly table = new BodyTable();
  readonly #hull = new Hull();
  readonly #changes: Changes = { stale: [], staleCount: 0, restless: new Set() };
  readonly #events: OverlapEvents;

  constructor(game: Game) {
    this.world = game.use(World);
    this.#events = new OverlapEvents(this);
    this.world.observers.push(this);
    this.world.isBlocked = (area): boolean => findInRect(this, area, SOLID).found;
    for (const resident of this.world.residents) if (resident.alive) this.admit(resident);
  }

  admit(resident: Resident): void {
    const body = new Body(resident, this.#changes, this.table);
    body.slot = this.index.add(body);
    this.table.clear(body.slot, body.terrain !== null);
    body.noteJump();
    resident.body = body;
    this.#events.admit(body);
  }

  dismiss({ body }: Resident): void {
    this.index.remove(body!.slot);
    this.#changes.restless.delete(body!);
    body!.hasHull = false;
    body!.slot = NO_SLOT;
  }

  /** Brings every hull up to date with the moves made so far. */
  refresh(): void {
    const { stale, staleCount } = this.#changes;
    for (let at = 0; at < staleCount; at++) {
      this.#measure(stale[at]!);
      stale[at] = undefined;
    }
    this.#changes.staleCount = 0;
  }

  /** A resident's body as it is now, even if its parts have changed, which report nothing. */
  bodyOf({ body }: Resident): Body {
    if (body!.resident.isRestless) body!.noteMove();
    this.refresh();
    return body!;
  }

  #measure(body: Body): void {
    if (!body.resident.alive) return;
    body.measure();
    if (!body.hasHull) {
      if (body.contacts.length > 0) this.#events.lifted.add(body);
      return this.index.lift(body.slot);
    }
    const { x, y, reachX, reachY } = body.readHull(this.#hull);
    const { travelX, travelY } = body;
    this.index.place(
      body.slot,
      x - reachX - Math.max(travelX, 0),
      y - reachY - Math.max(travelY, 0),
      x + reachX - Math.min(travelX, 0),
      y + reachY - Math.min(travelY, 0),
    );
  }

  /** At least the bodies that a hull touches on a move, in no fixed order. */
  near({ x, y, reachX, reachY }: Hull, dx = 0, dy = 0): Body[] {
    this.refresh();
    const found: Body[] = [];
    this.index.query(
      x - reachX + Math.min(dx, 0) - SKIN,
      y - reachY + Math.min(dy, 0) - SKIN,
      x + reachX + Math.max(dx, 0) + SKIN,
      y + reachY + Math.max(dy, 0) + SKIN,
      found,
    );
    return found;
  }

  update(): void {
    if (this.world.pause) return this.refresh();
    for (const body of this.#changes.restless) body.noteMove();
    this.refresh();
    const meetings = this.#events.find();
    this.table.round++;
    this.isDelivering = true;
    this.#events.deliver(meetings);
    this.isDelivering = false;
  }
}
