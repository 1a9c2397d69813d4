import { Fault } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import type { Handle } from "../core/handle.ts";
import type { Run } from "../core/scheduler.ts";
import type { Payload, System } from "../core/system.ts";
import type { RenderTarget } from "../graphics/render-target.ts";
import type { Transformable } from "../graphics/transformable.ts";
import type { Rect } from "../math/rect.ts";
import { Vector2 } from "../math/vector2.ts";
import type { GameObject } from "./game-object.ts";
import { Resident, type Traits } from "./resident.ts";
import type { Scene } from "./scenes.ts";

export const MAX_RESIDENTS = 500_000;

/** A system that keeps something for each resident. */
export interface Observer {
  admit(resident: Resident): void;
  dismiss(resident: Resident): void;
}

/** One stretch of being paused. */
export interface Pause {
  /** The runs that were waiting when it began. */
  readonly runs: ReadonlySet<Run>;
}

/** What ties an animation to pauses, scenes and the life of its target. */
export interface Lease {
  readonly target: Transformable | null;
  readonly pause: Pause | null;
  readonly scene: Scene | null;
}

const inDrawingOrder = (a: Resident, b: Resident): number =>
  a.traits.layer - b.traits.layer || a.serial - b.serial;

/** Holds the residents, finds them by label, draws them in order, and pauses them. */
export class World implements System {
  readonly game: Game;
  readonly observers: Observer[] = [];
  pause: Pause | null = null;
  scene: Scene | null = null;
  /** Called before the Destroy node destroys something. */
  beforeDestroy: ((resident: Resident) => void) | undefined;
  /** Whether anything solid is in an area. Only a game that uses collisions can tell. */
  isBlocked: ((area: Rect) => boolean) | undefined;
  /** Told what each `draw` shows, from the back to the front. */
  onDraw: ((target: RenderTarget, shown: readonly Resident[]) => void) | undefined;
  #residents: Resident[] = [];
  #isSorted = true;
  #dismissed = 0;
  #serial = 0;
  /** Only the labels that have been asked for, so that spawning pays for no others. */
  readonly #byLabel = new Map<string, Set<Resident>>();
  readonly #owners = new WeakMap<Handle, GameObject>();

  constructor(game: Game) {
    this.game = game;
  }

  /** In no fixed order. It may hold some that were destroyed in this frame. */
  get residents(): readonly Resident[] {
    return this.#residents;
  }

  nextSerial(): number {
    return this.#serial++;
  }

  admit<Kind extends Resident>(resident: Kind): Kind {
    if (this.#residents.length - this.#dismissed >= MAX_RESIDENTS) {
      throw new Fault(
        `the world already holds ${MAX_RESIDENTS} objects, which is the limit. Destroy those that are done`,
      );
    }
    const last = this.#residents.at(-1);
    if (last && last.traits.layer > resident.traits.layer) this.#isSorted = false;
    this.#residents.push(resident);
    this.relabel(resident);
    for (const observer of this.observers) observer.admit(resident);
    return resident;
  }

  dismiss(resident: Resident): void {
    this.relabel(resident);
    for (const observer of this.observers) observer.dismiss(resident);
    if (++this.#dismissed > MAX_RESIDENTS) this.#sweep();
  }

  noteChanged(resident: Resident, before: Traits): void {
    if (before.layer !== resident.traits.layer) this.#isSorted = false;
    this.relabel(resident);
  }

  /** Call when a resident comes, goes or changes its labels. */
  relabel(resident: Resident): void {
    for (const [label, members] of this.#byLabel) {
      if (isLabelled(resident, label)) members.add(resident);
      else members.delete(resident);
    }
  }

  /** What is present and has a label, in no fixed order. The empty label gives the objects. */
  labelled(label: string): ReadonlySet<Resident> {
    let members = this.#byLabel.get(label);
    if (!members) {
      // Labels that a graph computes could be endless.
      if (this.#byLabel.size >= 64) this.#byLabel.clear();
      members = new Set(this.#residents.filter((resident) => isLabelled(resident, label)));
      this.#byLabel.set(label, members);
    }
    return members;
  }

  /** Fires an event in one object from inside a node, where it may set off more of the same. */
  tell(object: GameObject, event: string, payload?: Payload): void {
    const { game } = this;
    if (!object.type.handlers.has(event)) return;
    game.nest(`On ${event} of ${object.type.name}`, () => game.population.fireAt(object, event, payload));
  }

  ownerOf(part: Handle): GameObject | null {
    const owner = part instanceof Resident ? part.owner : this.#owners.get(part);
    return owner?.alive ? owner : null;
  }

  setOwner(part: Handle, owner: GameObject | null): void {
    if (part instanceof Resident) {
      part.owner = owner;
      part.body?.noteJump();
    } else if (owner) this.#owners.set(part, owner);
    else this.#owners.delete(part);
  }

  /** Where something is, through all of its owners. */
  positionOf(target: Transformable): Vector2 {
    const owner = this.ownerOf(target);
    return owner?.getWorldTransform().transformPoint(target.x, target.y) ?? new Vector2(target.x, target.y);
  }

  /** Stops the objects, the built-in updates, and the waits and animations that have begun. */
  setPaused(paused: boolean): void {
    if (paused === (this.pause !== null)) return;
    const { scheduler, population } = this.game;
    const stops = (run: Run): boolean => run.state === "waiting" && (run.owner?.pausable ?? true);
    this.pause = paused ? { runs: new Set([...scheduler.runs].filter(stops)) } : null;
    population.isPaused = paused;
    if (this.pause) scheduler.hold(this.pause.runs);
    else scheduler.release();
  }

  /** Starts something that goes on by itself for a target, such as an animation. */
  lease(target: Transformable | null): Lease {
    return { target, pause: this.pause, scene: this.scene };
  }

  /** Whether the pause stops it. What began during the pause goes on. */
  holds({ target, pause }: Lease): boolean {
    return this.pause !== null && this.pause !== pause && (this.#residentOf(target)?.pausable ?? true);
  }

  /** Whether it is over: with the resident that it is for, or else with the scene that it began in. */
  hasLapsed({ target, scene }: Lease): boolean {
    const resident = this.#residentOf(target);
    return resident ? !resident.alive : scene !== null && scene !== this.scene;
  }

  beginFrame(): void {
    // A run that was about to resume as the pause began has reached its next wait since.
    if (this.pause) this.game.scheduler.hold(this.pause.runs);
  }

  endFrame(): void {
    if (this.#dismissed > 0) this.#sweep();
  }

  /** Draws what the target's view can see, from the layer `first` to `last`. */
  draw(target: RenderTarget, first = -Infinity, last = Infinity, label = "", sortsByY = false): void {
    if (!this.#isSorted) this.#residents.sort(inDrawingOrder);
    this.#isSorted = true;
    if (target.isUnseen) return;
    const { left, top, width, height } = target.getVisibleBounds();
    const shown = this.#residents.filter((resident) => {
      const { layer, visible } = resident.traits;
      if (!visible || layer < first || layer > last || !resident.isPresent || !resident.is(label))
        return false;
      if (resident.owner !== null && !resident.standsApart) return false;
      const bounds = resident.getDrawnBounds();
      const isAcross = bounds.left <= left + width && bounds.left + bounds.width >= left;
      return isAcross && bounds.top <= top + height && bounds.top + bounds.height >= top;
    });
    if (sortsByY) shown.sort((a, b) => a.traits.layer - b.traits.layer || a.y - b.y);
    this.onDraw?.(target, shown);
    for (const resident of shown) resident.drawInWorld(target);
  }

  #residentOf(target: Transformable | null): Resident | undefined {
    return target instanceof Resident ? target : target ? this.#owners.get(target) : undefined;
  }

  #sweep(): void {
    this.#residents = this.#residents.filter((resident) => resident.alive);
    this.#dismissed = 0;
  }
}

function isLabelled(resident: Resident, label: string): boolean {
  return resident.isPresent && (label === "" ? resident.kind === "object" : resident.is(label));
}
