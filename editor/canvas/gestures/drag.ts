import type { Point } from "../../../nodes/graph/document.ts";

/** What a pointer does between the start of a drag and its end. */
export interface Drag {
  readonly cursor: string;
  /** The view follows the pointer past the canvas's edge. */
  readonly pans?: boolean;
  /** It changes the document as it goes. Any other drag is cancelled when the document changes. */
  readonly edits?: boolean;
  move(point: Point, event: PointerEvent): void;
  end?(): void;
  /** Puts back whatever it changed. */
  cancel?(): void;
}
