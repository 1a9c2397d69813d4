import type { Sound, Take } from "../../audio/sound.ts";
import { EffectChain, ringingSeconds } from "./effect-chain.ts";
import { Knob } from "./knob.ts";
import type { Playback, Recording } from "./playback.ts";

/** Below this a sound is as good as still, and is muted. */
const MIN_RATE = 0.001;
/** The time constant of the fade that keeps a stop from clicking. */
const STOP_SECONDS = 0.002;
const RELEASE_MILLISECONDS = 60;
/** How far the audio thread may be behind the simulation. */
const MAX_LAG_SECONDS = 0.3;

/** One take of a sound on its way to the master gain: samples, effects, then volume and pan. */
export class Voice {
  readonly take: Take;
  readonly #sound: Sound;
  readonly #playback: Playback;
  readonly #effects: EffectChain;
  readonly #output: AudioNode;
  readonly #sides: readonly [left: Knob, right: Knob];
  #volume = 100;
  #hasLooped = false;
  #finishedAt: number | undefined;
  #endedAt: number | undefined;

  constructor(sound: Sound, take: Take, recording: Recording, offset: number, master: AudioNode) {
    const { context } = master;
    const input = new GainNode(context, { channelCount: 2, channelCountMode: "explicit" });
    const splitter = new ChannelSplitterNode(context, { numberOfOutputs: 2 });
    const merger = new ChannelMergerNode(context, { numberOfInputs: 2 });
    const side = (channel: number): Knob => {
      const node = new GainNode(context);
      splitter.connect(node, channel).connect(merger, 0, channel);
      return new Knob(node.gain, context);
    };
    this.take = take;
    this.#sound = sound;
    this.#output = merger;
    this.#sides = [side(0), side(1)];
    this.#effects = new EffectChain(input, splitter);
    const rate = this.#applySettings();
    merger.connect(master);
    this.#playback = recording.play(input, offset, rate, sound.playhead.activeLoop);
  }

  /** Its samples ran out just before the sound was told to loop, so it needs a new voice. */
  get missedLoop(): boolean {
    return this.#playback.hasEnded && this.#sound.status === "playing" && this.#sound.playhead.looping;
  }

  /** The sound has finished, and its last echo has died away. */
  get isSpent(): boolean {
    if (this.#finishedAt === undefined || this.#endedAt === undefined) return false;
    return this.#output.context.currentTime >= this.#endedAt + ringingSeconds(this.#sound.effects);
  }

  follow(): void {
    const now = this.#output.context.currentTime;
    const { status, playhead } = this.#sound;
    const rate = this.#applySettings();
    if (status !== "playing") this.#finishedAt ??= now;
    const loop = status === "playing" ? playhead.activeLoop : undefined;
    this.#playback.follow(rate, loop);
    this.#hasLooped ||= loop !== undefined;
    // When a loop is ended at its turn, the audio thread may have gone round again already.
    if (this.#hasLooped && now > (this.#finishedAt ?? now) + MAX_LAG_SECONDS) this.#playback.stop();
    if (this.#playback.hasEnded) this.#endedAt ??= now;
  }

  /** Fades out within a few milliseconds, and then frees its nodes. */
  silence(): Promise<void> {
    for (const side of this.#sides) side.set(0, STOP_SECONDS);
    return new Promise((resolve) => {
      setTimeout(() => {
        this.#playback.stop();
        this.#effects.disconnect();
        this.#output.disconnect();
        resolve();
      }, RELEASE_MILLISECONDS);
    });
  }

  /** Returns the rate to play at. */
  #applySettings(): number {
    const { status, volume, pitch, hearing, effects } = this.#sound;
    // A fade puts the volume back when its sound finishes, which must not be heard in what rings on.
    this.#volume = status === "playing" ? volume : Math.min(volume, this.#volume);
    const rate = pitch * hearing.doppler;
    const gain = rate < MIN_RATE ? 0 : (this.#volume / 100) * hearing.gain;
    const pan = Math.max(-1, Math.min(1, this.#sound.pan + hearing.pan));
    this.#sides[0].set(gain * Math.min(1, 1 - pan));
    this.#sides[1].set(gain * Math.min(1, 1 + pan));
    this.#effects.follow(effects);
    return Math.max(MIN_RATE, rate);
  }
}
