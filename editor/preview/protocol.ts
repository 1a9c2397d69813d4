// What the editor and its sandboxed frame say to each other, over a message port. All of it is plain data.
import type { News, Order } from "../../runtime/browser/debug/messages.ts";
import type { Ending } from "../../runtime/core/game.ts";
import type { Program } from "../../runtime/core/program.ts";
import type { Play } from "../../runtime/debug/timeline/make-recording.ts";

/** A compiled graph with the bytes of its assets, since the frame can fetch nothing. */
export interface Bundle {
  readonly program: Program;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

export type ToFrame =
  | {
      readonly type: "start";
      readonly bundle: Bundle;
      readonly seed: number;
      /** Runs frame 0 and waits. */
      readonly isPaused: boolean;
      /** Input to play in place of the user's. */
      readonly recording: Omit<Play, "seed"> | undefined;
      readonly savedData: string | undefined;
      /** The editor's shortcuts that still work while the game has the keyboard. */
      readonly shortcuts: readonly string[];
    }
  /** Runs modules of custom nodes, and answers with what they declare. */
  | { readonly type: "declare"; readonly code: string }
  | { readonly type: "order"; readonly order: Order }
  /** Runs one frame, answers with its picture, and leaves nothing running. */
  | { readonly type: "photograph"; readonly bundle: Bundle };

export type FromFrame =
  | { readonly type: "news"; readonly news: News }
  | { readonly type: "declared"; readonly declarations: string }
  | { readonly type: "refused"; readonly message: string }
  | { readonly type: "ended"; readonly ending: Ending }
  | { readonly type: "saved"; readonly data: string }
  | { readonly type: "shortcut"; readonly shortcut: string }
  | { readonly type: "picture"; readonly url: string };
