import { Fault } from "../../core/fault.ts";
import type { Game } from "../../core/game.ts";
import type { Run, Wait } from "../../core/scheduler.ts";
import type { System } from "../../core/system.ts";
import { Sprite } from "../../graphics/sprite.ts";
import type { Transformable } from "../../graphics/transformable.ts";
import { GameObject } from "../game-object.ts";
import { Pickup } from "../pickup.ts";
import type { Clip } from "../setup.ts";
import { type Lease, World } from "../world.ts";
import { frameRect, type FrameSize, sheetOf } from "./sheet.ts";

interface Playback {
  readonly target: Transformable;
  readonly sprite: Sprite;
  readonly size: FrameSize;
  readonly clip: Clip;
  readonly lease: Lease;
  readonly waiting: Run[];
  /** In game frames. */
  age: number;
  frame: number;
  isPlaying: boolean;
  /** The last game frame in which a node asked for this clip. */
  askedIn: number;
}

export interface ClipState {
  readonly name: string;
  readonly frame: number;
  readonly playing: boolean;
}

function spriteOf(target: Transformable): Sprite {
  if (target instanceof Pickup) return target.sprite;
  const sprite = target instanceof GameObject ? target.parts.find((part) => part instanceof Sprite) : target;
  if (sprite instanceof Sprite) return sprite;
  throw new Fault("the object has no sprite among its parts");
}

/** Plays runs of a sprite sheet's frames. */
export class Clips implements System {
  readonly turn = "animations";
  readonly #game: Game;
  readonly #world: World;
  readonly #latest = new WeakMap<Transformable, Playback>();
  readonly #playing = new Set<Playback>();

  constructor(game: Game) {
    this.#game = game;
    this.#world = game.use(World);
  }

  /** Plays one of the clips of an object's type. */
  play(object: GameObject, name: string, restarts = false): void {
    const { clips } = object.blueprint;
    const clip = clips.find((each) => each.name === name);
    if (!clip) {
      const known = clips.map((each) => JSON.stringify(each.name)).join(", ") || "none";
      throw new Fault(`${object.type.name} has no clip ${JSON.stringify(name)}. It has ${known}`);
    }
    const { sprite, size } = sheetOf(object);
    this.#start(object, sprite, size, clip, restarts);
  }

  playFrames(target: Transformable, size: FrameSize, clip: Clip, restarts = false): void {
    if (!(clip.count >= 1 && clip.fps >= 0)) {
      throw new Fault(
        `a clip needs a count of 1 or more and an fps of 0 or more, but has ${clip.count} and ${clip.fps}`,
      );
    }
    if (target instanceof GameObject) target.shareParts();
    this.#start(target, spriteOf(target), size, { ...clip, count: Math.floor(clip.count) }, restarts);
  }

  stop(target: Transformable): void {
    const playback = this.#latest.get(target);
    if (playback) this.#end(playback);
  }

  stateOf(target: Transformable): ClipState {
    const playback = this.#latest.get(target);
    return {
      name: playback?.clip.name ?? "",
      frame: playback?.frame ?? 0,
      playing: playback?.isPlaying ?? false,
    };
  }

  /** Until the clip that is playing reaches its end, or is stopped or replaced. */
  end(target: Transformable): Wait {
    const playback = this.#latest.get(target);
    return { begin: (run) => playback?.isPlaying === true && playback.waiting.push(run) > 0 };
  }

  isBusy(): boolean {
    const isHeard = this.#game.listensTo("ClipEnd") || this.#game.listensTo("OwnClipEnd");
    return [...this.#playing].some(({ waiting }) => isHeard || waiting.length > 0);
  }

  update(): void {
    if (this.#playing.size === 0) return;
    for (const playback of [...this.#playing]) {
      if (!playback.isPlaying) continue;
      if (this.#world.hasLapsed(playback.lease)) this.#end(playback);
      else if (!this.#world.holds(playback.lease)) this.#advance(playback);
    }
  }

  #start(target: Transformable, sprite: Sprite, size: FrameSize, clip: Clip, restarts: boolean): void {
    const { frame: now } = this.#game;
    const old = this.#latest.get(target);
    if (old && !restarts && isSame(old.clip, clip) && (old.isPlaying || now - old.askedIn <= 1)) {
      old.askedIn = now;
      return;
    }
    if (old) this.#end(old);
    frameRect(sprite, size, clip.first + clip.count - 1);
    sprite.setTextureRect(frameRect(sprite, size, clip.first));
    const lease = this.#world.lease(target);
    const playback = {
      target,
      sprite,
      size,
      clip,
      lease,
      waiting: [],
      age: 0,
      frame: 0,
      isPlaying: true,
      askedIn: now,
    };
    this.#latest.set(target, playback);
    this.#playing.add(playback);
  }

  #advance(playback: Playback): void {
    const { target, sprite, size, clip } = playback;
    const lapAndFrame = (age: number): [number, number] => {
      const steps = Math.floor((age * clip.fps) / this.#game.program.window.tickRate + 1e-9);
      return [Math.floor(steps / clip.count), steps % clip.count];
    };
    const [lastLap] = lapAndFrame(Math.max(playback.age - 1, 0));
    const [lap, step] = lapAndFrame(playback.age++);
    const frame = lap > 0 && !clip.loop ? clip.count - 1 : step;
    if (frame !== playback.frame) sprite.setTextureRect(frameRect(sprite, size, clip.first + frame));
    playback.frame = frame;
    if (lap === lastLap) return;

    if (clip.loop) for (const run of playback.waiting.splice(0)) run.wake();
    else this.#end(playback);
    const event = { target, name: clip.name };
    this.#game.fire("ClipEnd", event);
    const object = target instanceof GameObject ? target : this.#world.ownerOf(target);
    if (object) this.#game.population.fireAt(object, "OwnClipEnd", event);
  }

  #end(playback: Playback): void {
    playback.isPlaying = false;
    this.#playing.delete(playback);
    for (const run of playback.waiting.splice(0)) run.wake();
  }
}

function isSame(a: Clip, b: Clip): boolean {
  return (
    a.name === b.name && a.first === b.first && a.count === b.count && a.fps === b.fps && a.loop === b.loop
  );
}

/** The step of spawning for a type that has a clip marked `autoplay`. */
export function autoplay(object: GameObject): void {
  const clip = object.blueprint.clips.find((each) => each.autoplay);
  if (clip) object.world.game.use(Clips).play(object, clip.name);
}
