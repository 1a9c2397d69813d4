import { Howl } from "howler";
import type { SoundFile } from "../../audio/formats/sound-file.ts";
import type { Span } from "../../audio/playhead.ts";
import type { Playback, Recording } from "./playback.ts";

/** Howler has no public way to the nodes of a playing sound, which effects and live loop points need. */
interface HowlInternals {
  _soundById(id: number): { readonly _node: GainNode & { readonly bufferSource: AudioBufferSourceNode } };
}

/**
 * Howler ends sounds by the wall clock, which cuts them short on a busy page. It is therefore told
 * that each one is a loop this long, and the real loop and end are set on the audio thread.
 */
const ENDLESS_MILLISECONDS = 86_400_000;

function toDataUrl(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `data:application/octet-stream;base64,${btoa(binary)}`;
}

/** A short file, which Howler decodes whole. */
export class Clip implements Recording {
  readonly loaded: Promise<void>;
  readonly #sampleRate: number;
  readonly #howl: Howl;
  readonly #sprite: [start: number, length: number, loop: boolean] = [0, ENDLESS_MILLISECONDS, true];

  constructor(file: SoundFile) {
    this.#sampleRate = file.sampleRate;
    // Browsers differ in the kinds of WAV that they read, but all read the plain one of an excerpt.
    const bytes = file.format === "wav" ? file.excerpt(0, file.frames).bytes : file.bytes;
    const howl = new Howl({
      src: toDataUrl(bytes),
      format: [file.format],
      sprite: { rest: this.#sprite },
      preload: false,
      // Its direct way to the master gain is shut: a sound gets there through its voice.
      volume: 0,
    });
    this.loaded = new Promise((resolve, reject) => {
      howl.once("load", () => resolve());
      howl.once("loaderror", (_, reason) => reject(new Error(String(reason))));
    });
    this.#howl = howl.load();
  }

  play(output: AudioNode, offset: number, rate: number, loop: Span | undefined): Playback {
    this.#sprite[0] = offset * 1000;
    const playback = new ClipPlayback(this.#howl, this.#sampleRate, output);
    playback.follow(rate, loop);
    return playback;
  }

  unload(): void {
    this.#howl.unload();
  }
}

class ClipPlayback implements Playback {
  hasEnded = false;
  readonly #howl: Howl;
  readonly #id: number;
  readonly #sampleRate: number;
  readonly #source: AudioBufferSourceNode;
  #rate = 1;
  #loop: Span | undefined;

  constructor(howl: Howl, sampleRate: number, output: AudioNode) {
    this.#howl = howl;
    this.#sampleRate = sampleRate;
    this.#id = howl.play("rest");
    this.#source = (howl as unknown as HowlInternals)._soundById(this.#id)._node.bufferSource;
    this.#source.loop = false;
    this.#source.onended = () => this.stop();
    this.#source.connect(output);
  }

  follow(rate: number, loop: Span | undefined): void {
    const source = this.#source;
    if (rate !== this.#rate) source.playbackRate.setValueAtTime(rate, source.context.currentTime);
    if (loop !== this.#loop) {
      source.loopStart = (loop?.start ?? 0) / this.#sampleRate;
      source.loopEnd = (loop?.end ?? 0) / this.#sampleRate;
      source.loop = loop !== undefined;
    }
    this.#rate = rate;
    this.#loop = loop;
  }

  stop(): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.#howl.stop(this.#id);
    this.#source.disconnect();
  }
}
