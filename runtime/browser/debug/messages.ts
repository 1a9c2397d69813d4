// What an editor and the debugger in its game's frame say to each other. All of it is plain data.
import type { Failure } from "../../core/fault.ts";
import type { Program } from "../../core/program.ts";
import type { Profile } from "../../debug/profiler.ts";
import type { Pulses } from "../../debug/seeing/activity.ts";
import type { Shown } from "../../debug/seeing/shown.ts";
import type { GameState } from "../../debug/seeing/state.ts";
import type { Breakpoint } from "../../debug/stepping/breakpoints.ts";
import type { Line } from "../../debug/stepping/held-lines.ts";
import type { Stop } from "../../debug/stepping/stop.ts";
import type { Move } from "../../debug/stepping/trace.ts";
import type { Pixels } from "../../graphics/image.ts";

/** A pin, by the places where its value may be found, each as `id.pin`. */
export interface PinQuery {
  /** Itself, if it is an output. Those of actions are kept. */
  readonly output?: string;
  /** Itself, or the inputs that it is wired to. */
  readonly inputs: readonly string[];
}

/** What the user is looking at. Nothing else is measured or sent. */
export interface Interest {
  /** The `graphKey` of the open graph. */
  readonly graph: string;
  readonly pin: PinQuery | undefined;
  readonly state: boolean;
  readonly profile: boolean;
  readonly timeline: boolean;
  readonly bounds: boolean;
  readonly colliders: boolean;
  /** A click selects a thing even while the game runs. */
  readonly picking: boolean;
}

export type Order =
  | { readonly type: "interest"; readonly interest: Interest }
  | { readonly type: "breakpoints"; readonly breakpoints: readonly Breakpoint[] }
  /** `files` holds only those that are new or changed. */
  | { readonly type: "edit"; readonly program: Program; readonly files: ReadonlyMap<string, Uint8Array> }
  /** Pauses a game that runs, and resumes any other. */
  | { readonly type: "toggle" }
  /** From the past, it plays on and drops what came after. From an error, it runs the failed frame again. */
  | { readonly type: "resume" }
  /** Plays the recorded input from here, in real time. */
  | { readonly type: "watch" }
  | { readonly type: "stepFrame" }
  | { readonly type: "move"; readonly move: Move }
  | { readonly type: "stepBack" }
  | { readonly type: "seek"; readonly frame: number }
  /** Runs the same input on the latest graph, up to the same frame. */
  | { readonly type: "rerun" }
  | { readonly type: "select"; readonly serial: number | undefined }
  | { readonly type: "resetProfile" }
  /** @param picture The name of the picture's file, if there is to be one. */
  | { readonly type: "record"; readonly picture: string | undefined };

export interface TimelineMarks {
  /** Frames in which something was pressed, thinned out. */
  readonly presses: readonly number[];
  readonly edits: readonly number[];
}

export interface Report {
  readonly state: "running" | "paused" | "ended";
  /** How many frames the game has run, and how many the whole play has. */
  readonly frame: number;
  readonly length: number;
  /** Long work, counted in frames. */
  readonly task:
    { readonly kind: "seek" | "record"; readonly done: number; readonly goal: number } | undefined;
  /** The game takes its input from the timeline. */
  readonly isWatching: boolean;
  /** Some of the play was on an older graph. */
  readonly isEdited: boolean;
  /** A jump to any frame would be quick. */
  readonly isPrepared: boolean;
  /** An image whose size has changed since the start. */
  readonly resized: string | undefined;
  readonly hasFailed: boolean;
  /** `serial` differs for each stop. */
  readonly stop: (Stop & { readonly serial: number }) | undefined;
  readonly selected: Shown | undefined;
  /** `skipped` lines came before `lines`, and were too many to send. */
  readonly lines: readonly Line[];
  readonly skipped: number;
  /** The graph that `pin`, `pulses` and the profile's heat are of. */
  readonly graph: string;
  readonly pin: { readonly query: PinQuery; readonly shown: Shown | undefined } | undefined;
  readonly pulses: Pulses;
  readonly gameState: GameState | undefined;
  readonly profile: Profile | undefined;
  readonly marks: TimelineMarks | undefined;
}

export type News =
  | { readonly type: "report"; readonly report: Report }
  /** The answer to each edit. With a problem, the game keeps what it had. */
  | { readonly type: "edited"; readonly problem: string | undefined }
  | { readonly type: "picked" }
  | {
      readonly type: "recorded";
      readonly text: string;
      readonly picture: Pixels | undefined;
      readonly failure: Failure | undefined;
    };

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
