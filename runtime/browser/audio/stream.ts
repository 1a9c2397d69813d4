// Streams a long file as a run of short blocks, each scheduled on the audio thread ahead of time.
// A block is cut from the sound as it will be heard, across the turn of a loop, so loops have no gap.
// Neighbours overlap and fade into each other, which hides any rounding in their times.
import type { SoundFile } from "../../audio/formats/sound-file.ts";
import { writeWav } from "../../audio/formats/wav.ts";
import type { Span } from "../../audio/playhead.ts";
import type { Playback, Recording } from "./playback.ts";
import { Tape } from "./tape.ts";

const BLOCK_SECONDS = 0.5;
const OVERLAP_FRAMES = 256;
/** How long the page can stall before the music does. */
const SECONDS_AHEAD = 3;
/** Faster than this, decoding could not keep up. */
const MAX_RATE = 16;
/** How far ahead a change must be for the audio thread to make it on time. */
const NOTICE_SECONDS = 0.03;
/** The same for a change that needs blocks to be made again. */
const REMAKE_SECONDS = 0.2;
/** A start that is up to this late is still heard from its first sample. A later one skips ahead. */
const MAX_LATENESS = 0.1;
/** The audio thread renders this many frames at a time, and changes a rate only between them. */
const QUANTUM = 128;

/** A long file, which is never decoded whole. */
export class Stream implements Recording {
  readonly #file: SoundFile;
  readonly #opening: Tape;
  readonly #onError: (error: unknown) => void;

  private constructor(file: SoundFile, onError: (error: unknown) => void) {
    this.#file = file;
    this.#opening = new Tape(file);
    this.#onError = onError;
  }

  /** Decodes the first seconds, so that it can start at once. `onError` is for what fails later. */
  static async open(file: SoundFile, onError: (error: unknown) => void): Promise<Stream> {
    const stream = new Stream(file, onError);
    await stream.#opening.read(0, 1);
    return stream;
  }

  play(output: AudioNode, offset: number, rate: number, loop: Span | undefined): Playback {
    const tape = new Tape(this.#file, this.#opening);
    const playback = new StreamPlayback(this.#file, tape, output, offset, this.#onError);
    playback.follow(rate, loop);
    return playback;
  }
}

interface Block {
  /** Like every position here, in frames heard since the playback began. */
  readonly position: number;
  readonly buffer: AudioBuffer;
  source: AudioBufferSourceNode;
}

class StreamPlayback implements Playback {
  readonly #file: SoundFile;
  readonly #tape: Tape;
  readonly #output: AudioNode;
  readonly #onError: (error: unknown) => void;
  readonly #blockFrames: number;
  /** A position, the context's time at it, and the rate from there on. */
  #clock: { position: number; time: number; rate: number };
  /** A position, the file's frame at it, and the loop from there on. */
  #route: { position: number; frame: number; loop: Span | undefined };
  #blocks: Block[] = [];
  #next = 0;
  #isFilling = false;
  #isStopped = false;

  constructor(
    file: SoundFile,
    tape: Tape,
    output: AudioNode,
    offset: number,
    onError: (error: unknown) => void,
  ) {
    this.#file = file;
    this.#tape = tape;
    this.#output = output;
    this.#onError = onError;
    this.#blockFrames = Math.round(BLOCK_SECONDS * file.sampleRate);
    this.#clock = { position: 0, time: this.#soon(), rate: 1 };
    this.#route = { position: 0, frame: Math.round(offset * file.sampleRate), loop: undefined };
  }

  get hasEnded(): boolean {
    return this.#isStopped || (this.#blocks.length === 0 && this.#frameAt(this.#next) >= this.#file.frames);
  }

  follow(rate: number, loop: Span | undefined): void {
    if (Math.min(rate, MAX_RATE) !== this.#clock.rate) this.#setRate(Math.min(rate, MAX_RATE));
    if (loop !== this.#route.loop) this.#setLoop(loop);
    if (this.#isFilling) return;
    this.#fill().catch((error: unknown) => {
      this.stop();
      this.#onError(error);
    });
  }

  stop(): void {
    this.#isStopped = true;
    for (const block of this.#blocks.splice(0)) cancel(block);
  }

  #soon(seconds = NOTICE_SECONDS): number {
    const { currentTime, sampleRate } = this.#output.context;
    return (Math.ceil(((currentTime + seconds) * sampleRate) / QUANTUM) * QUANTUM) / sampleRate;
  }

  #positionAt(when: number): number {
    const { position, time, rate } = this.#clock;
    return position + Math.max(0, when - time) * rate * this.#file.sampleRate;
  }

  #frameAt(position: number): number {
    const { loop } = this.#route;
    const frame = this.#route.frame + position - this.#route.position;
    return loop && frame >= loop.end ? loop.start + ((frame - loop.end) % (loop.end - loop.start)) : frame;
  }

  #setRate(rate: number): void {
    const time = this.#soon();
    const position = this.#positionAt(time);
    this.#clock = { position, time, rate };
    for (const block of this.#blocks) {
      if (block.position < position) {
        // Half a frame early, so that rounding cannot put it off for a whole quantum.
        block.source.playbackRate.setValueAtTime(rate, time - 0.5 / this.#output.context.sampleRate);
      } else {
        cancel(block);
        block.source = this.#schedule(block.position, block.buffer);
      }
    }
  }

  #setLoop(loop: Span | undefined): void {
    const position = Math.min(this.#next, Math.floor(this.#positionAt(this.#output.context.currentTime)));
    this.#route = { position, frame: this.#frameAt(position), loop };
    const kept = this.#positionAt(this.#soon(REMAKE_SECONDS));
    while (this.#blocks.length > 0 && this.#blocks.at(-1)!.position > kept) {
      const block = this.#blocks.pop()!;
      cancel(block);
      this.#next = block.position;
    }
  }

  async #fill(): Promise<void> {
    this.#isFilling = true;
    while (
      !this.#isStopped &&
      this.#next <= this.#positionAt(this.#soon(SECONDS_AHEAD)) &&
      this.#frameAt(this.#next) < this.#file.frames
    ) {
      const route = this.#route;
      const buffer = await this.#cut(this.#next);
      if (route === this.#route && !this.#isStopped) this.#append(buffer);
    }
    this.#isFilling = false;
  }

  #append(buffer: AudioBuffer): void {
    const position = this.#next;
    const time = this.#soon();
    if (position === 0 && time - this.#clock.time < MAX_LATENESS)
      this.#clock = { ...this.#clock, position, time };
    const reached = this.#positionAt(time);
    if (reached >= position + this.#blockFrames) {
      this.#next = Math.floor(reached);
      return;
    }
    this.#blocks.push({ position, buffer, source: this.#schedule(position, buffer) });
    this.#next += this.#blockFrames;
  }

  /** A block that is late starts part of the way in. */
  #schedule(position: number, buffer: AudioBuffer): AudioBufferSourceNode {
    const { rate } = this.#clock;
    const source = new AudioBufferSourceNode(this.#output.context, { buffer, playbackRate: rate });
    const time = Math.max(this.#clock.time, this.#output.context.currentTime);
    const ahead = (position - this.#positionAt(time)) / this.#file.sampleRate;
    source.onended = () => {
      source.disconnect();
      this.#blocks = this.#blocks.filter((block) => block.source !== source);
    };
    source.connect(this.#output);
    source.start(time + Math.max(0, ahead) / rate, Math.max(0, -ahead));
    return source;
  }

  async #cut(position: number): Promise<AudioBuffer> {
    const { channels, frames, sampleRate } = this.#file;
    const length = this.#blockFrames + OVERLAP_FRAMES;
    const samples = new Int16Array(length * channels);
    for (let done = 0; done < length;) {
      const frame = this.#frameAt(position + done);
      const count = Math.min(length - done, (this.#route.loop?.end ?? frames) - frame);
      if (count <= 0) break;
      const piece = await this.#tape.read(frame, count);
      samples.set(piece, done * channels);
      done += piece.length / channels;
    }
    for (let index = 0; index < OVERLAP_FRAMES * channels; index++) {
      const share = Math.floor(index / channels) / OVERLAP_FRAMES;
      if (position > 0) samples[index]! *= share;
      samples[this.#blockFrames * channels + index]! *= 1 - share;
    }
    // Decoding resamples to the context's rate, off this thread and better than playing would.
    return this.#output.context.decodeAudioData(writeWav(samples, channels, sampleRate).buffer);
  }
}

function cancel({ source }: Block): void {
  source.stop();
  source.disconnect();
}
