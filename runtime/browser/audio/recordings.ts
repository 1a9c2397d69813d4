import type { Assets } from "../../assets/assets.ts";
import type { SoundFile } from "../../audio/formats/sound-file.ts";
import type { SoundBuffer } from "../../audio/sound-buffer.ts";
import { Clip } from "./clip.ts";
import type { Recording } from "./playback.ts";
import { Stream } from "./stream.ts";

/** A longer file is streamed. Decoded, this much stereo takes about 8 MB. */
const MAX_CLIP_SECONDS = 20;

interface Entry {
  /** Absent until it has loaded, and again if it fails. */
  recording: Recording | undefined;
  readonly settled: Promise<void>;
  /** Absent for a stream, which holds nothing of Howler's. */
  readonly clip: Clip | undefined;
}

/** What the browser has made of a game's sound files, and of the buffers that its graph created. */
export class Recordings {
  /** By the file's bytes, which the sound and the music of one path share. */
  readonly #entries = new WeakMap<Uint8Array, Entry>();
  readonly #clips = new Set<Clip>();
  /** Howler holds every Howl, so one is unloaded when the game has let go of its buffer. */
  readonly #forgotten = new FinalizationRegistry<Clip>((clip) => {
    if (this.#clips.delete(clip)) clip.unload();
  });
  readonly #onProblem: (message: string) => void;

  constructor(onProblem: (message: string) => void) {
    this.#onProblem = onProblem;
  }

  async preload(assets: Assets): Promise<void> {
    const entries = [...assets.files.values()].flatMap(({ path, decoded }) =>
      (["sound", "music"] as const).flatMap((family) => {
        const file = decoded.get(family) as SoundFile | undefined;
        return file ? [this.#entry(file, path)] : [];
      }),
    );
    await Promise.all(entries.map((entry) => entry.settled));
  }

  /** Starts to load a buffer that is new, and gives nothing until it has. */
  find({ file, path }: SoundBuffer): Recording | undefined {
    return this.#entry(file, path).recording;
  }

  unload(): void {
    for (const clip of this.#clips) clip.unload();
    this.#clips.clear();
  }

  #entry(file: SoundFile, path: string): Entry {
    let entry = this.#entries.get(file.bytes);
    if (!entry) {
      entry = load(file, path || "a sound buffer", this.#onProblem);
      this.#entries.set(file.bytes, entry);
      if (entry.clip) {
        this.#clips.add(entry.clip);
        this.#forgotten.register(file.bytes, entry.clip);
      }
    }
    return entry;
  }
}

function load(file: SoundFile, name: string, onProblem: (message: string) => void): Entry {
  const fail = (error: unknown): void => {
    entry.recording = undefined;
    const reason = error instanceof Error ? error.message : String(error);
    onProblem(`This browser cannot play ${name}, so the game goes on without it: ${reason}`);
  };
  const recording =
    file.frames > MAX_CLIP_SECONDS * file.sampleRate ? new Stream(file, fail) : new Clip(file);
  const entry: Entry = {
    recording: undefined,
    settled: recording.loaded.then(() => void (entry.recording = recording), fail),
    clip: recording instanceof Clip ? recording : undefined,
  };
  return entry;
}
