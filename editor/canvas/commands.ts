export interface CanvasCommand {
  readonly id: string;
  readonly title: string;
  readonly section: string;
  /** Such as "Mod+D", where Mod is Ctrl, or Command on a Mac. */
  readonly shortcuts: readonly string[];
}

export const CANVAS_COMMANDS: readonly CanvasCommand[] = [];

export const CANVAS_GESTURES: readonly { readonly title: string; readonly how: string }[] = [];
