import { matchesShortcut } from "../../commands/shortcut.ts";
import { CANVAS_COMMANDS, commandNamed, NAVIGATION_KEYS } from "../commands.ts";
import type { Pointers } from "../gestures/pointers.ts";
import type { Workbench } from "../workbench.ts";

/** Runs the canvas's commands for keys that are pressed while it has the focus itself. */
export function listenToKeys(bench: Workbench, surface: HTMLElement, pointers: Pointers): void {
  surface.addEventListener("keydown", (event) => {
    bench.tooltip.hide();
    if (matchesShortcut(event, "Space")) {
      event.preventDefault();
      if (!event.repeat) pointers.space = pointers.isPressed ? "used" : "down";
      return;
    }
    if (pointers.isPressed) {
      if (event.key === "Escape") pointers.cancel();
      return;
    }
    // A quick typist begins a node's name before Space is up again. The letter goes into the search.
    if (pointers.space === "down" && event.key.length === 1) return commandNamed("add-node").run(bench);
    const command = [...CANVAS_COMMANDS, ...NAVIGATION_KEYS].find(({ shortcuts }) =>
      shortcuts.some((each) => matchesShortcut(event, each)),
    );
    if (!command || command.isNative) return;
    event.preventDefault();
    if (command.canRun?.(bench) ?? true) command.run(bench);
  });
  surface.addEventListener("keyup", ({ key }) => {
    if (key !== " ") return;
    const wasTapped = pointers.space === "down";
    pointers.space = "up";
    if (wasTapped) commandNamed("add-node").run(bench);
  });
  surface.addEventListener("blur", () => (pointers.space = "up"));
}
