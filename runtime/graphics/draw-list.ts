import { Fault } from "../core/fault.ts";
import type { Batch, Clear, Command, Drawing, Write } from "./commands.ts";
import { QuadBuffer } from "./quad-buffer.ts";
import type { Surface } from "./surface.ts";

export const MAX_QUADS_PER_FRAME = 2_000_000;
export const MAX_COMMANDS_PER_FRAME = 1_000_000;
export const MAX_UPLOAD_MEGABYTES_PER_FRAME = 1024;

function tooMuch(limit: string): Fault {
  return new Fault(`this frame has more than ${limit}, which is the most that one frame can draw`);
}

/**
 * All drawing since the window was last cleared for a new frame. That clear waits until the frame
 * first touches the window, so the list always holds the latest picture that has anything in it.
 */
export class DrawList extends QuadBuffer implements Drawing {
  commands: Command[] = [];
  /** The last command, while more quads may join it. */
  open: Batch | undefined = undefined;
  /** Set by a host that shows nothing itself, so that only back ends could want the picture. */
  isOptional = false;
  /** All that this frame draws will be replaced before it is seen, as in the middle of a replay. */
  isSkipped = false;
  /** The same, for some surfaces only. */
  skipped: ReadonlySet<Surface> | undefined = undefined;
  #uploaded = 0;
  readonly #readers = new Map<object, { read: number; beforeRestart: () => void }>();

  /** No picture will ever be made of what is drawn now. */
  get isUnwanted(): boolean {
    return this.isSkipped || (this.isOptional && this.#readers.size === 0);
  }

  add(command: Batch | Clear | Write): void {
    if (this.commands.push(command) > MAX_COMMANDS_PER_FRAME) {
      throw tooMuch(`${MAX_COMMANDS_PER_FRAME} changes of target, view, blend mode, shader or texture`);
    }
    if (command.kind === "write") this.#uploaded += command.pixels.length;
    if (this.#uploaded > MAX_UPLOAD_MEGABYTES_PER_FRAME << 20) {
      throw tooMuch(`${MAX_UPLOAD_MEGABYTES_PER_FRAME} MB of texture updates`);
    }
    this.open = command.kind === "batch" ? command : undefined;
  }

  /** Makes `reader` a back end. `beforeRestart` is its last chance to `read` what is in the list. */
  follow(reader: object, beforeRestart: () => void): void {
    this.#readers.set(reader, { read: 0, beforeRestart });
  }

  unfollow(reader: object): void {
    this.#readers.delete(reader);
  }

  /** What a back end has not seen yet. The vertices are valid until more is drawn. */
  read(reader: object): Drawing {
    const place = this.#readers.get(reader)!;
    const commands = this.commands.slice(place.read);
    place.read = this.commands.length;
    this.open = undefined;
    return { commands, floats: this.floats };
  }

  restart(): void {
    for (const place of this.#readers.values()) {
      place.beforeRestart();
      place.read = 0;
    }
    this.commands = [];
    this.open = undefined;
    this.count = this.#uploaded = 0;
  }

  protected override grow(): void {
    if (this.count > MAX_QUADS_PER_FRAME)
      throw tooMuch(`${MAX_QUADS_PER_FRAME} sprites, glyphs and triangles`);
    super.grow(MAX_QUADS_PER_FRAME);
  }
}
