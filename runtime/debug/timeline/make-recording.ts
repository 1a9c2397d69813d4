import { type Ending, Game } from "../../core/game.ts";
import type { ScriptedEvent } from "../../core/system.ts";
import type { Pixels } from "../../graphics/image.ts";
import { Checkpoints } from "../../recording/checkpoint.ts";
import { followPicture } from "../../recording/last-picture.ts";
import type { Recording } from "../../recording/recording.ts";
import type { Build } from "../live/build.ts";

export interface MadeRecording {
  readonly recording: Recording;
  readonly picture: Pixels | undefined;
  readonly ending: Ending | undefined;
}

export interface Play {
  readonly seed: number;
  readonly events: readonly ScriptedEvent[];
  readonly frames: number;
}

/**
 * Plays some input from the start, as `tickwire test` will: on one build and  with no display.
 * It yields after each frame.
 */
export function* makeRecording(
  build: Build,
  { seed, events, frames }: Play,
  hasPicture: boolean,
  onProgress?: (frames: number) => void,
): Generator<void, MadeRecording, void> {
  const game = new Game({ ...build, seed, onPrint: () => {} });
  const takePicture = hasPicture ? followPicture(game) : undefined;
  const checkpoints = new Checkpoints();
  for (let next = 0; game.frame < frames && !game.ending; yield) {
    for (; events[next]?.frame === game.frame; next++) game.post(events[next]!.event);
    game.step();
    checkpoints.afterFrame(game);
    onProgress?.(game.frame);
  }
  return {
    recording: {
      graph: game.program.file,
      seed,
      frames: game.frame,
      events,
      checkpoints: checkpoints.upTo(game),
    },
    picture: takePicture?.(),
    ending: game.ending,
  };
}
