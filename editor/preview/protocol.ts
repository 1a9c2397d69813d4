// What the editor and its sandboxed frame say to each other, over a message port. All of it is plain data.
import type { Ending } from "../../runtime/core/game.ts";
import type { Program } from "../../runtime/core/program.ts";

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
      readonly savedData: string | undefined;
      /** The editor's shortcuts that still work while the game has the keyboard. */
      readonly shortcuts: readonly string[];
    }
  | { readonly type: "pause" }
  | { readonly type: "resume" }
  | { readonly type: "step" }
  /** Runs one frame, answers with its picture, and leaves nothing running. */
  | { readonly type: "photograph"; readonly bundle: Bundle };

export type FromFrame =
  | { readonly type: "started" }
  | { readonly type: "refused"; readonly message: string }
  /** Sent a few times a second at most. `skipped` lines came before `lines`, and were too many to send. */
  | {
      readonly type: "progress";
      readonly frame: number;
      readonly lines: readonly string[];
      readonly skipped: number;
    }
  | { readonly type: "ended"; readonly ending: Ending }
  | { readonly type: "saved"; readonly data: string }
  | { readonly type: "shortcut"; readonly shortcut: string }
  | { readonly type: "picture"; readonly url: string };

/** One handler for each type of message, so that a new type cannot go unhandled. */
export type Handlers<Message extends { readonly type: string }> = {
  readonly [Type in Message["type"]]: (message: Extract<Message, { type: Type }>) => void;
};

export function dispatch<Message extends { readonly type: string }>(
  handlers: Handlers<Message>,
  message: Message,
): void {
  (handlers[message.type as Message["type"]] as (message: Message) => void)(message);
}
