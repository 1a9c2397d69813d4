import type { IconNode } from "../theme/icon.ts";

export interface Command {
  readonly id: string;
  readonly title: string;
  readonly section: string;
  readonly icon?: IconNode;
  readonly shortcuts?: readonly string[];
  /** Who else has its keys: text fields, while they have the focus, the canvas, always, or the browser, while it cannot run. */
  readonly yieldsTo?: "text" | "canvas" | "browser";
  readonly isEnabled?: () => boolean;
  run(): void;
}

/** Everything that the editor can be told to do. Buttons, menus, keys, the palette and the sheet all read it. */
export class CommandList {
  readonly all: Command[] = [];

  add(section: string, commands: readonly Omit<Command, "section">[]): void {
    this.all.push(...commands.map((command) => ({ ...command, section })));
  }

  get(id: string): Command {
    const command = this.all.find((each) => each.id === id);
    if (!command) throw new Error(`Expected a command "${id}"`);
    return command;
  }

  run(id: string): void {
    const command = this.get(id);
    if (command.isEnabled?.() !== false) command.run();
  }

  /** Of those that share a key, the first that can run has it. */
  withShortcut(matches: (shortcut: string) => boolean, isTyping = false): Command | undefined {
    const found = this.all.filter(
      ({ shortcuts, yieldsTo }) =>
        yieldsTo !== "canvas" && !(isTyping && yieldsTo === "text") && shortcuts?.some(matches),
    );
    return (
      found.find(({ isEnabled }) => isEnabled?.() !== false) ??
      found.find(({ yieldsTo }) => yieldsTo !== "browser")
    );
  }
}
