import type { Program } from "../../core/program.ts";
import type { ObjectType } from "../../core/population.ts";
import { GameObject } from "../game-object.ts";
import { type Resident, SOLID } from "../resident.ts";
import { type Body, NO_BODIES } from "./body.ts";
import { Hull } from "./hull.ts";
import { Overlap } from "./overlap.ts";
import type { Space } from "./space.ts";
import { ALWAYS, IN_COMPANY, NEVER } from "./spatial-index.ts";
import { Steadiness } from "./steadiness.ts";
import { Sweep } from "./sweep.ts";

/** An event's channel is its phase, a colon and the label that it listens for. */
export type OverlapPhase = "Overlap" | "Overlapping" | "OverlapEnd";

interface Listener {
  readonly channel: string;
  readonly phase: OverlapPhase;
  readonly label: string;
}

/** What one object is to be told about one other. */
interface Meeting {
  readonly self: GameObject;
  readonly other: Resident;
  readonly state: "begins" | "lasts" | "ends";
  /** The fraction of the frame at which they met. */
  readonly time: number;
  isTold: boolean;
}

const APART = -1;
const NO_SLOTS = new Int32Array(0);

function listenersOf(type: ObjectType): Listener[] {
  return [...type.handlers.keys()].flatMap((channel) => {
    const [, phase, label] = /^(Overlap|Overlapping|OverlapEnd):(.*)$/s.exec(channel) ?? [];
    return phase === undefined ? [] : [{ channel, phase: phase as OverlapPhase, label: label! }];
  });
}

function hears({ phase }: Listener, state: Meeting["state"]): boolean {
  return state === "ends"
    ? phase === "OverlapEnd"
    : phase === "Overlapping" || (phase === "Overlap" && state === "begins");
}

function isHeard(state: Meeting["state"], listeners: readonly Listener[]): boolean {
  return listeners.some((listener) => hears(listener, state));
}

function isSought(resident: Resident, listeners: readonly Listener[]): boolean {
  return listeners.some(({ label }) => resident.is(label));
}

/** By time, then by the pair's order of spawning. That puts the two sides of a pair next to each other. */
function inOrder(a: Meeting, b: Meeting): number {
  return (
    a.time - b.time ||
    Math.min(a.self.serial, a.other.serial) - Math.min(b.self.serial, b.other.serial) ||
    Math.max(a.self.serial, a.other.serial) - Math.max(b.self.serial, b.other.serial) ||
    a.self.serial - b.self.serial
  );
}

/** Finds the overlaps that object types listen for, along the whole of each move, and fires their events. */
export class OverlapEvents {
  /** Bodies that left the index while they had contacts. */
  readonly lifted = new Set<Body>();
  readonly #space: Space;
  readonly #listeners = new Map<ObjectType, Listener[]>();
  /** The program that `#listeners` are of. */
  #program: Program | undefined;
  readonly #overlap = new Overlap();
  readonly #sweep = new Sweep();
  readonly #start = new Hull();
  readonly #other = new Hull();
  readonly #steadiness: Steadiness;

  /** Room for those of one body, which are copied only if they have changed. */
  readonly #contacts: Body[] = [];
  #mark = 0;

  constructor(space: Space) {
    this.#space = space;
    this.#steadiness = new Steadiness(space.table);
  }

  admit(body: Body): void {
    this.#steadiness.unsettle(body.slot);
    this.#watch(body);
  }

  /** Has the index watch a body if its type listens: always, while it has contacts that can end. */
  #watch({ resident, slot, contacts }: Body): void {
    const listens = resident instanceof GameObject && this.#listenersOf(resident.type).length > 0;
    this.#space.index.watch(slot, !listens ? NEVER : contacts.length > 0 ? ALWAYS : IN_COMPANY);
  }

  find(): Meeting[] {
    const { world, index, table } = this.#space;
    // Code that is reloaded into a running game can change what a type listens for.
    if (this.#program !== world.game.program) {
      this.#program = world.game.program;
      this.#listeners.clear();
      for (const resident of world.residents) if (resident.alive) this.admit(resident.body!);
    }
    const meetings: Meeting[] = [];
    index.eachWatched(
      (slot, near, size) => {
        if (!this.#steadiness.isSteady(slot, near, size))
          this.#findFor(index.itemAt(slot), near, size, meetings);
      },
      (slots) => table.prefetch(slots),
    );
    for (const body of this.lifted)
      if (!body.hasHull && body.resident.alive) this.#findFor(body, NO_SLOTS, 0, meetings);
    this.lifted.clear();
    return meetings.sort(inOrder);
  }

  deliver(meetings: readonly Meeting[]): void {
    const { world } = this.#space;
    let answer: Meeting | undefined;
    // Both sides of a pair hear of it while both are alive, even if the first to hear destroys one.
    world.beforeDestroy = (resident): void => {
      if (answer && (resident === answer.self || resident === answer.other)) this.#tell(answer);
    };
    meetings.forEach((meeting, index) => {
      const next = meetings[index + 1];
      answer = next?.self === meeting.other && next.other === meeting.self ? next : undefined;
      this.#tell(meeting);
    });
    world.beforeDestroy = undefined;
  }

  #tell(meeting: Meeting): void {
    if (meeting.isTold) return;
    meeting.isTold = true;
    const { self, other, state } = meeting;
    for (const listener of this.#listenersOf(self.type)) {
      if (hears(listener, state) && other.is(listener.label) && (other.isPresent || state === "ends")) {
        this.#space.world.game.population.fireAt(self, listener.channel, { other });
      }
    }
  }

  #listenersOf(type: ObjectType): Listener[] {
    let known = this.#listeners.get(type);
    if (!known) this.#listeners.set(type, (known = listenersOf(type)));
    return known;
  }

  #findFor(body: Body, near: Int32Array, size: number, meetings: Meeting[]): void {
    const self = body.resident as GameObject;
    const listeners = this.#listenersOf(self.type);
    const before = body.contacts;
    const known = (this.#mark += 2);
    for (const other of before) other.mark = known;

    const contacts = this.#contacts;
    let count = 0;
    for (let turn = 0; turn < size; turn++) {
      const other = this.#space.index.itemAt(near[turn]!);
      const { resident } = other;
      if (resident.root === self.root || !isSought(resident, listeners)) continue;
      const lasts = other.mark === known && !other.isRenewed;
      // The same sums in the same order from both sides, so that both get the same time.
      const leads = other.terrain !== null || self.serial < resident.serial;
      const time = leads ? this.#meetingTime(body, other, lasts) : this.#meetingTime(other, body, lasts);
      if (time === APART) continue;
      contacts[count++] = other;
      if (lasts) other.mark = known + 1;
      const state = lasts ? "lasts" : "begins";
      if (isHeard(state, listeners)) meetings.push({ self, other: resident, state, time, isTold: false });
    }
    if (count > 0 && isHeard("lasts", listeners)) this.#steadiness.unsettle(body.slot);
    let isSame = before.length === count;
    for (const { mark, resident: other } of before) {
      if (mark !== known) continue;
      isSame = false;
      if (isHeard("ends", listeners))
        meetings.push({ self, other, state: "ends", time: APART, isTold: false });
    }
    if (isSame) return;
    body.contacts = count > 0 ? contacts.slice(0, count) : NO_BODIES;
    this.#watch(body);
  }

  /** A pair that was overlapping already goes on doing so only if it still does at the end of the frame. */
  #meetingTime(a: Body, b: Body, wereOverlapping: boolean): number {
    const slides = (a.hasSlid && b.resident.is(SOLID)) || (b.hasSlid && a.resident.is(SOLID));
    const dx = wereOverlapping || slides ? 0 : a.travelX - b.travelX;
    const dy = wereOverlapping || slides ? 0 : a.travelY - b.travelY;
    const start = a.readHull(this.#start);
    start.x -= dx;
    start.y -= dy;
    if (!b.terrain) return this.#hitTime(start, dx, dy, b.readHull(this.#other));
    let first = APART;
    b.terrain.eachHull(start, dx, dy, (hull) => {
      const time = this.#hitTime(start, dx, dy, hull);
      if (time !== APART && (first === APART || time < first)) first = time;
    });
    return first;
  }

  #hitTime(start: Hull, dx: number, dy: number, other: Hull): number {
    if (this.#overlap.test(start, other)) return 0;
    return this.#sweep.test(start, dx, dy, other) ? this.#sweep.time : APART;
  }
}
