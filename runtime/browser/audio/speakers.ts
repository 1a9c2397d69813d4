import type { Assets } from "../../assets/assets.ts";
import { Mixer } from "../../audio/mixer.ts";
import type { Sound, Take } from "../../audio/sound.ts";
import type { Game } from "../../core/game.ts";
import { Output } from "./output.ts";
import { Recordings } from "./recordings.ts";
import { Voice } from "./voice.ts";

/** A take that could not start at once is still heard from its beginning if it is no older than this. */
const FRESH_SECONDS = 0.25;
/** How many finished sounds may ring on at once. */
const MAX_RINGING = 64;

/**
 * Makes a game's `Mixer` heard. It works from the mixer's state alone, so it can leave off and join
 * in again at any frame, and nothing that happens here can change the game.
 */
export class Speakers {
  readonly #output = Output.open(() => this.#missSoundsSoFar());
  readonly #recordings: Recordings;
  readonly #voices = new Map<Sound, Voice>();
  readonly #begun = new WeakSet<Take>();
  readonly #missed = new WeakSet<Take>();
  /** Sounds that had no voice at the last frame, since the page was locked or their buffer was loading. */
  #unheard: Sound[] = [];
  #last: { mixer: Mixer; frame: number; silences: number } | undefined;
  #state: "playing" | "paused" | "closed" = "playing";

  private constructor(onProblem: (message: string) => void) {
    this.#recordings = new Recordings(onProblem);
  }

  /** Decodes the game's sounds. What this browser cannot play is reported, and stays silent. */
  static async open(assets: Assets, onProblem: (message: string) => void): Promise<Speakers> {
    const speakers = new Speakers(onProblem);
    if (speakers.#output) await speakers.#recordings.preload(assets);
    else onProblem("This browser has no Web Audio, so the game goes on without sound");
    return speakers;
  }

  /** Call after each frame that should be heard. After a gap, or with another game, it joins in afresh. */
  follow(game: Game): void {
    const output = this.#output;
    const mixer = game.find(Mixer);
    if (!output || !mixer || this.#state !== "playing") {
      this.#silenceAll();
      return;
    }
    const last = this.#last;
    const carriesOn = mixer === last?.mixer && game.frame <= last.frame + 1;
    if (!carriesOn) this.#unheard = [];
    if (!carriesOn || !output.isRunning) this.#silenceAll();
    this.#last = { mixer, frame: game.frame, silences: mixer.silences };

    output.setVolume(mixer.masterVolume / 100);
    this.#followVoices(mixer.silences === last?.silences ? MAX_RINGING : 0);
    const sounds = new Set([...mixer.playing, ...mixer.finished, ...this.#unheard]);
    this.#unheard = [];
    for (const sound of sounds) if (!this.#voices.has(sound)) this.#begin(sound, game, output);
  }

  pause(): void {
    if (this.#state === "playing") this.#state = "paused";
    this.#silenceAll();
  }

  /** Sound comes back with the next frame, from where the game is. */
  resume(): void {
    if (this.#state === "paused") this.#state = "playing";
  }

  /** Leaves silence, and frees everything. */
  close(): void {
    this.#state = "closed";
    this.#output?.close();
    const fading = [...this.#voices.values()].map((voice) => voice.silence());
    this.#voices.clear();
    void Promise.all(fading).then(() => this.#recordings.unload());
  }

  #followVoices(maxRinging: number): void {
    let ringing = 0;
    for (const [sound, voice] of [...this.#voices].reverse()) {
      const isSurplus = sound.status !== "playing" && ++ringing > maxRinging;
      if (voice.take !== sound.take || voice.missedLoop || voice.isSpent || isSurplus) {
        void voice.silence();
        this.#voices.delete(sound);
      } else {
        voice.follow();
      }
    }
  }

  #begin(sound: Sound, game: Game, output: Output): void {
    const { take } = sound;
    if (!take || (this.#missed.has(take) && !sound.playhead.looping)) return;
    const isFresh = !this.#begun.has(take) && (game.frame - take.frame - 1) * game.dt <= FRESH_SECONDS;
    if (!isFresh && sound.status !== "playing") return;
    const recording = this.#recordings.find(sound.buffer);
    if (!recording || !output.isRunning) {
      this.#unheard.push(sound);
      return;
    }
    const offset = isFresh ? take.offset : sound.getPlayingOffset();
    this.#voices.set(sound, new Voice(sound, take, recording, offset, output.master));
    this.#begun.add(take);
  }

  /** Otherwise all that began while the page was locked would burst out together. Music and loops join in. */
  #missSoundsSoFar(): void {
    for (const { kind, take } of this.#unheard) if (kind === "sound" && take) this.#missed.add(take);
  }

  #silenceAll(): void {
    for (const voice of this.#voices.values()) void voice.silence();
    this.#voices.clear();
  }
}
