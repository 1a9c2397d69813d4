import { Handle } from "../core/handle.ts";
import type { Run, Wait } from "../core/scheduler.ts";
import { Effects } from "./effects.ts";
import type { Mixer } from "./mixer.ts";
import { Playhead } from "./playhead.ts";
import { limited } from "./settings.ts";
import type { SoundBuffer } from "./sound-buffer.ts";
import { type Hearing, Source, UNPLACED } from "./space.ts";

type SoundKind = "sound" | "music";
export type Status = "playing" | "paused" | "stopped";

const MAX_PITCH = 100;

/** A stretch of unbroken playing. Whatever breaks it (play, pause, stop, a seek) makes a new one. */
export interface Take {
  /** The game's frame in which it began. */
  readonly frame: number;
  /** Seconds into the file at which it began. */
  readonly offset: number;
}

interface Fade {
  readonly from: number;
  readonly to: number;
  readonly ticks: number;
  readonly stops: boolean;
  done: number;
}

/** A sound or a music: one playing of a buffer, with all of its settings. */
export class Sound extends Handle {
  readonly buffer: SoundBuffer;
  readonly playhead: Playhead;
  readonly effects = new Effects();
  status: Status = "stopped";
  volume = 100;
  pitch = 1;
  pan = 0;
  /** Absent while it is paused or stopped. One that ran to its end keeps it, and may ring on. */
  take: Take | undefined;

  readonly #mixer: Mixer;
  #source: Source | undefined;
  #fade: Fade | undefined;
  #waiting: Run[] = [];

  constructor(mixer: Mixer, kind: SoundKind, buffer: SoundBuffer) {
    super(kind);
    this.#mixer = mixer;
    this.buffer = buffer;
    this.playhead = new Playhead(buffer.file, mixer.game.program.window.tickRate);
  }

  /** Its place in space. A sound has none until something asks for this. */
  get source(): Source {
    return (this.#source ??= new Source());
  }

  /** Its place, to read from without giving it one. */
  get placement(): Readonly<Source> {
    return this.#source ?? new Source();
  }

  get hearing(): Hearing {
    return this.#source?.heardBy(this.#mixer.listener) ?? UNPLACED;
  }

  /** Whether it will finish if it is left alone. */
  get willFinish(): boolean {
    return this.#fade?.stops === true || (!this.playhead.looping && this.pitch > 0);
  }

  get isAwaited(): boolean {
    return this.#waiting.some((run) => run.state === "waiting");
  }

  /** Restarts what is playing, and resumes what is paused. */
  play(): this {
    if (this.status === "playing") this.playhead.seek(0);
    const resumes = this.status === "paused";
    this.status = "playing";
    this.#beginTake();
    this.#mixer.admit(this, resumes);
    return this;
  }

  pause(): void {
    if (this.status !== "playing") return;
    this.status = "paused";
    this.take = undefined;
    this.#mixer.release(this);
  }

  stop(): void {
    this.take = undefined;
    this.#end();
  }

  setVolume(volume: number): void {
    this.volume = limited("volume", volume, 0, 100);
    this.#fade = undefined;
  }

  setPitch(pitch: number): void {
    this.pitch = limited("pitch", pitch, 0, MAX_PITCH);
  }

  setPan(pan: number): void {
    this.pan = limited("pan", pan, -1, 1);
  }

  setLoop(loop: boolean): void {
    this.playhead.looping = loop;
  }

  /** As in SFML, a loop is cut off at the end of the file, and one that holds nothing is ignored. */
  setLoopPoints(offset: number, length: number): void {
    const { frames, sampleRate } = this.buffer.file;
    const start = Math.round(limited("offset", offset, 0) * sampleRate);
    const end = Math.min(frames, start + Math.round(limited("length", length, 0) * sampleRate));
    if (start < end) this.playhead.loop = { start, end };
  }

  getLoopPoints(): { offset: number; length: number } {
    const { start, end } = this.playhead.loop;
    const { sampleRate } = this.buffer.file;
    return { offset: start / sampleRate, length: (end - start) / sampleRate };
  }

  setPlayingOffset(seconds: number): void {
    this.playhead.seek(limited("offset", seconds, 0));
    if (this.status === "playing") this.#beginTake();
  }

  getPlayingOffset(): number {
    return this.playhead.seconds;
  }

  getDuration(): number {
    return this.buffer.getDuration();
  }

  getChannelCount(): number {
    return this.buffer.getChannelCount();
  }

  getSampleRate(): number {
    return this.buffer.getSampleRate();
  }

  /** A fade that stops the sound then puts its volume back, ready for the next Play. */
  fadeVolume(volume: number, seconds: number, stops: boolean): void {
    const ticks = this.#mixer.game.framesIn(limited("time", seconds, 0));
    this.#fade = { from: this.volume, to: limited("volume", volume, 0, 100), ticks, stops, done: 0 };
  }

  untilStopped(): Wait {
    return {
      begin: (run) => {
        if (this.status === "stopped") return false;
        this.#waiting.push(run);
        return true;
      },
    };
  }

  /** Plays one tick. False if that finished it. */
  advance(): boolean {
    const { playhead } = this;
    const wasBeyondLoop = playhead.isBeyondLoop;
    if (!playhead.advance(this.pitch * this.hearing.doppler)) this.#end();
    else if (wasBeyondLoop && !playhead.isBeyondLoop) this.#beginTake();
    if (this.#fade) this.#advanceFade(this.#fade);
    return this.status === "playing";
  }

  #advanceFade(fade: Fade): void {
    if (++fade.done < fade.ticks) {
      this.volume = fade.from + ((fade.to - fade.from) * fade.done) / fade.ticks;
    } else if (fade.stops) {
      this.stop();
    } else {
      this.setVolume(fade.to);
    }
  }

  #beginTake(): void {
    this.take = { frame: this.#mixer.game.frame, offset: this.playhead.seconds };
  }

  #end(): void {
    if (this.#fade?.stops) this.volume = this.#fade.from;
    this.#fade = undefined;
    this.status = "stopped";
    this.playhead.seek(0);
    this.#mixer.release(this);
    for (const run of this.#waiting.splice(0)) run.wake();
  }
}
