import type { Span } from "../../audio/playhead.ts";

/** The samples of one sound, flowing into its voice. */
export interface Playback {
  /** It has run out, or was stopped. */
  readonly hasEnded: boolean;
  /** Called every frame with the simulation's values, which seldom change. */
  follow(rate: number, loop: Span | undefined): void;
  stop(): void;
}

/** A file that is ready to be heard. */
export interface Recording {
  /** @param offset Seconds into the file. */
  play(output: AudioNode, offset: number, rate: number, loop: Span | undefined): Playback;
}
