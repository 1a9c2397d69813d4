import type { Json } from "../../../nodes/graph/json.ts";

export interface ValueChange {
  readonly value: Json;
  /** The same object for all the changes of one drag, which make one undo step. */
  readonly gesture: object | undefined;
}

export type ValueChangeEvent = CustomEvent<ValueChange>;

export function sendValue(control: HTMLElement, value: Json, gesture?: object): void {
  control.dispatchEvent(new CustomEvent<ValueChange>("value-change", { detail: { value, gesture } }));
}

/** Tells a popup that holds a control that the user has finished with it. */
export function sendDone(control: HTMLElement): void {
  control.dispatchEvent(new Event("control-done", { bubbles: true, composed: true }));
}
