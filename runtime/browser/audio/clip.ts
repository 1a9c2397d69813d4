import { Howl } from "howler";
import { type SoundFile, toSample } from "../../audio/formats/sound-file.ts";
import { writeWav } from "../../audio/formats/wav.ts";
import type { Span } from "../../audio/playhead.ts";
import { decodeFrames } from "./decode.ts";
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
const MARGIN_FRAMES = 32;

function toDataUrl(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `data:audio/wav;base64,${btoa(binary)}`;
}

/**
 * Carries the waveform on beyond both ends, fading out. Howler resamples to the context's rate, and
 * against bare silence that would bend the first and last samples, and so make a loop click.
 */
function withMargins(samples: Int16Array, channels: number): Int16Array {
  const margin = MARGIN_FRAMES * channels;
  const frames = samples.length / channels;
  const padded = new Int16Array(samples.length + 2 * margin);
  padded.set(samples, margin);
  for (let channel = 0; channel < channels; channel++) {
    const at = (frame: number): number => samples[frame * channels + channel] ?? 0;
    for (let step = 1; step <= MARGIN_FRAMES; step++) {
      const share = Math.min(1, 2 - (2 * step) / MARGIN_FRAMES);
      padded[margin - step * channels + channel] = toSample((2 * at(0) - at(step)) * share);
      padded[margin + (frames - 1 + step) * channels + channel] = toSample(
        (2 * at(frames - 1) - at(frames - 1 - step)) * share,
      );
    }
  }
  return padded;
}

/** A short file, which Howler holds whole. */
export class Clip implements Recording {
  readonly #howl: Howl;
  readonly #sampleRate: number;
  readonly #sprite: [start: number, length: number, loop: boolean] = [0, ENDLESS_MILLISECONDS, true];

  private constructor(wav: Uint8Array, sampleRate: number) {
    this.#sampleRate = sampleRate;
    // Its direct way to the master gain is shut, since a sound gets there through its voice.
    this.#howl = new Howl({ src: toDataUrl(wav), sprite: { rest: this.#sprite }, preload: false, volume: 0 });
  }

  /** Howler is given plain samples, as browsers disagree on where a compressed file begins and ends. */
  static async load(file: SoundFile): Promise<Clip> {
    const { channels, sampleRate, frames } = file;
    const samples = file.samples?.() ?? (await decodeFrames(file, 0, frames));
    const clip = new Clip(writeWav(withMargins(samples, channels), channels, sampleRate), sampleRate);
    return new Promise((resolve, reject) => {
      clip.#howl.once("load", () => resolve(clip));
      clip.#howl.once("loaderror", (_, reason) => {
        clip.unload();
        reject(new Error(String(reason)));
      });
      clip.#howl.load();
    });
  }

  play(output: AudioNode, offset: number, rate: number, loop: Span | undefined): Playback {
    this.#sprite[0] = (offset + MARGIN_FRAMES / this.#sampleRate) * 1000;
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
    if (loop && loop !== this.#loop) {
      source.loopStart = (MARGIN_FRAMES + loop.start) / this.#sampleRate;
      source.loopEnd = (MARGIN_FRAMES + loop.end) / this.#sampleRate;
    }
    if (loop !== this.#loop) source.loop = loop !== undefined;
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
