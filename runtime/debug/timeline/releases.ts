import type { InputEvent } from "../../core/system.ts";
import { asHostEvent, type HostEvent } from "../../input/events.ts";

const NO_MODIFIERS = { alt: false, control: false, shift: false, system: false };

/** What an event is about, and what would undo it. Nothing would, for one that is itself a letting go. */
function effectOf(event: HostEvent): [subject: string, undoing?: HostEvent] | undefined {
  switch (event.type) {
    case "KeyPressed":
      return [`key ${event.key}`, { type: "KeyReleased", key: event.key, ...NO_MODIFIERS }];
    case "KeyReleased":
      return [`key ${event.key}`];
    case "MouseButtonPressed":
      return [`mouse ${event.button}`, { ...event, type: "MouseButtonReleased" }];
    case "MouseButtonReleased":
      return [`mouse ${event.button}`];
    case "TouchBegan":
    case "TouchMoved":
      return [`finger ${event.finger}`, { ...event, type: "TouchEnded" }];
    case "TouchEnded":
      return [`finger ${event.finger}`];
    case "GamepadButtonPressed":
      return [`pad ${event.gamepad} ${event.button}`, { ...event, type: "GamepadButtonReleased" }];
    case "GamepadButtonReleased":
      return [`pad ${event.gamepad} ${event.button}`];
    case "GamepadMoved": {
      const subject = `axis ${event.gamepad} ${event.axis}`;
      return event.value === 0 ? [subject] : [subject, { ...event, value: 0 }];
    }
    default:
      return undefined;
  }
}

/** The events that let go of all that some events leave held, and give the focus back. */
export function releasesAfter(events: Iterable<InputEvent>): HostEvent[] {
  const held = new Map<string, HostEvent>();
  for (const event of events) {
    const [subject, undoing] = effectOf(asHostEvent(event)) ?? [];
    if (undoing) held.set(subject!, undoing);
    else if (subject !== undefined) held.delete(subject);
    else if (event.type === "GainedFocus") held.delete("focus");
    else if (event.type === "LostFocus") {
      held.clear();
      held.set("focus", { type: "GainedFocus" });
    }
  }
  return [...held.values()];
}
