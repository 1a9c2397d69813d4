import type { AssetFile } from "../assets/assets.ts";
import { Fault } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import type { System } from "../core/system.ts";
import { soundIn } from "./decoders.ts";
import { readSoundFile } from "./formats/read.ts";
import { limited } from "./settings.ts";
import { SoundBuffer } from "./sound-buffer.ts";
import { Sound } from "./sound.ts";
import { Listener } from "./space.ts";

/** How many sounds can play at once, as in SFML. */
export const MAX_VOICES = 256;
/** Music is counted apart, so that no flood of sounds can stop it. */
export const MAX_MUSIC = 16;

/** One start of a sound, as `run --json` reports it. */
export interface PlayedSound {
  readonly frame: number;
  readonly kind: string;
  readonly path: string;
  readonly volume: number;
  readonly pitch: number;
  readonly loop: boolean;
}

/** All of a game's sound, as state. It makes no noise: in a browser, the speakers follow it. */
export class Mixer implements System {
  readonly turn = "sounds";
  readonly game: Game;
  readonly listener = new Listener();
  masterVolume = 100;
  /** Those that ran to their end in this frame. A very short sound is never seen anywhere else. */
  finished: Sound[] = [];
  /** Counts `stopAll`, which also cuts off the echoes of sounds that the mixer has forgotten. */
  silences = 0;

  /** Each with the oldest first. */
  readonly #sounds = new Set<Sound>();
  readonly #music = new Set<Sound>();
  readonly #buffers = new Map<AssetFile, SoundBuffer>();
  #voiceLimit = MAX_VOICES;
  #played: PlayedSound[] | undefined;

  constructor(game: Game) {
    this.game = game;
  }

  get playing(): Sound[] {
    return [...this.#music, ...this.#sounds];
  }

  /** Keeps a list of every start from now on, and returns it. Until then none is kept. */
  record(): readonly PlayedSound[] {
    return (this.#played ??= []);
  }

  loadSoundBuffer(path: string): SoundBuffer {
    return this.#load(path);
  }

  /** A path wins over a buffer. */
  createSound(path: string, buffer: SoundBuffer | null = null): Sound {
    const chosen = path === "" ? buffer : this.#load(path);
    if (!chosen) throw new Fault("it has nothing to play. Give it a path or a buffer");
    return new Sound(this, "sound", chosen);
  }

  openMusic(path: string): Sound {
    return new Sound(this, "music", this.#load(path));
  }

  playSound(path: string, buffer: SoundBuffer | null = null, volume = 100, pitch = 1, loop = false): Sound {
    const sound = this.createSound(path, buffer);
    sound.setVolume(volume);
    sound.setPitch(pitch);
    sound.setLoop(loop);
    return sound.play();
  }

  playMusic(path: string, volume = 100, loop = true): Sound {
    const music = this.openMusic(path);
    music.setVolume(volume);
    music.setLoop(loop);
    return music.play();
  }

  setMasterVolume(volume: number): void {
    this.masterVolume = limited("volume", volume, 0, 100);
  }

  setVoiceLimit(count: number): void {
    this.#voiceLimit = Math.floor(limited("count", count, 1, MAX_VOICES));
    dropOldest(this.#sounds, this.#voiceLimit);
  }

  /** Stops all that is playing. What is paused stays so. */
  stopAll(includingMusic: boolean): void {
    for (const sound of includingMusic ? this.playing : this.#sounds) sound.stop();
    this.silences++;
  }

  /** For `Sound`: gives one a voice, as the newest. */
  admit(sound: Sound, resumes: boolean): void {
    this.release(sound);
    if (sound.kind === "music") dropOldest(this.#music.add(sound), MAX_MUSIC);
    else dropOldest(this.#sounds.add(sound), this.#voiceLimit);
    if (resumes || !this.#played) return;
    const { kind, buffer, volume, pitch, playhead } = sound;
    this.#played.push({
      frame: this.game.frame,
      kind,
      path: buffer.path,
      volume,
      pitch,
      loop: playhead.looping,
    });
  }

  /** For `Sound`: takes its voice back. */
  release(sound: Sound): void {
    if (!this.#sounds.delete(sound)) this.#music.delete(sound);
  }

  update(): void {
    // All move on before any event, so that a sound which an event starts is at its beginning.
    this.finished = this.playing.filter((sound) => !sound.advance());
    for (const sound of this.finished) this.game.fire("SoundFinished", { sound, path: sound.buffer.path });
  }

  isBusy(): boolean {
    const isHeeded = this.game.listensTo("SoundFinished");
    return this.playing.some((sound) => sound.willFinish && (isHeeded || sound.isAwaited));
  }

  #load(path: string): SoundBuffer {
    const asset = this.game.assets.file(path);
    let buffer = this.#buffers.get(asset);
    if (!buffer) {
      buffer = new SoundBuffer(soundIn(asset) ?? refuse(asset), asset.path);
      this.#buffers.set(asset, buffer);
    }
    return buffer;
  }
}

/** A computed path can name any file of the game. Reading it as a sound finds what it is instead. */
function refuse({ path, bytes }: AssetFile): never {
  let cause = "it was not loaded as a sound";
  try {
    readSoundFile(bytes);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    cause = error.message;
  }
  throw new Fault(`${JSON.stringify(path)} cannot be played: ${cause}`);
}

function dropOldest(sounds: ReadonlySet<Sound>, limit: number): void {
  while (sounds.size > limit) {
    const [oldest] = sounds;
    oldest!.stop();
  }
}
