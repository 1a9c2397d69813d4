import type { Assets } from "../../assets/assets.ts";
import { soundIn } from "../../audio/decoders.ts";
import type { SoundFile } from "../../audio/formats/sound-file.ts";
import type { SoundBuffer } from "../../audio/sound-buffer.ts";
import { Clip } from "./clip.ts";
import type { Recording } from "./playback.ts";
import { Stream } from "./stream.ts";

/** A longer file is streamed. Decoded, this much stereo takes about 4 MB. */
const MAX_CLIP_SECONDS = 10;

interface Slot {
  /** Absent until it has loaded, and again if it fails. */
  recording?: Recording | undefined;
}

/** What the browser has made of a game's sound files, and of the buffers that its graph created. */
export class Recordings {
  readonly #byPath = new Map<string, Slot>();
  readonly #created = new WeakMap<SoundFile, Slot>();
  readonly #clips = new Set<Clip>();
  /** Howler holds on to every Howl, so one is unloaded when the game has let go of its buffer. */
  readonly #forgotten = new FinalizationRegistry<Clip>((clip) => {
    if (this.#clips.delete(clip)) clip.unload();
  });
  readonly #onProblem: (message: string) => void;
  #isUnloaded = false;

  constructor(onProblem: (message: string) => void) {
    this.#onProblem = onProblem;
  }

  async preload(assets: Assets): Promise<void> {
    const loads = Array.from(assets.files.values(), async (asset) => {
      const file = soundIn(asset);
      if (file) await this.#load(file, asset.path);
    });
    await Promise.all(loads);
  }

  /** Starts to load a buffer that is new, and gives nothing until it has. */
  find({ file, path }: SoundBuffer): Recording | undefined {
    const slot = path === "" ? this.#created.get(file) : this.#byPath.get(path);
    if (!slot) void this.#load(file, path);
    return slot?.recording;
  }

  unload(): void {
    this.#isUnloaded = true;
    for (const clip of this.#clips) clip.unload();
    this.#clips.clear();
  }

  async #load(file: SoundFile, path: string): Promise<void> {
    const slot: Slot = {};
    if (path === "") this.#created.set(file, slot);
    else this.#byPath.set(path, slot);
    const fail = (error: unknown): void => {
      slot.recording = undefined;
      const reason = error instanceof Error ? error.message : String(error);
      this.#onProblem(
        `This browser cannot play ${path || "a sound buffer"}, so the game goes on without it: ${reason}`,
      );
    };
    try {
      const isLong = file.frames > MAX_CLIP_SECONDS * file.sampleRate;
      slot.recording = isLong ? await Stream.open(file, fail) : this.#keep(await Clip.load(file), slot);
    } catch (error) {
      fail(error);
    }
  }

  #keep(clip: Clip, slot: Slot): Clip {
    this.#clips.add(clip);
    this.#forgotten.register(slot, clip);
    if (this.#isUnloaded) this.unload();
    return clip;
  }
}
