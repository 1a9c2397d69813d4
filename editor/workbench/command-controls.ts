import type { TemplateResult } from "lit";
import type { CommandList } from "../commands/command-list.ts";
import { type ButtonOptions, iconButton } from "../ui/controls.ts";
import type { MenuItem } from "../ui/menu.ts";

/** A button for a command that has an icon. */
export function commandButton(
  commands: CommandList,
  id: string,
  options: ButtonOptions & { label?: string } = {},
): TemplateResult {
  const { icon, title, shortcuts, isEnabled, run } = commands.get(id);
  return iconButton(icon!, options.label ?? title, run, {
    disabled: isEnabled?.() === false,
    shortcut: shortcuts?.[0],
    ...options,
  });
}

/** Menu items for those of some commands that can run now. */
export function commandItems(commands: CommandList, ...ids: string[]): MenuItem[] {
  return ids
    .map((id) => commands.get(id))
    .filter(({ isEnabled }) => isEnabled?.() !== false)
    .map(({ title, icon, shortcuts, run }) => ({ title, icon: icon!, shortcut: shortcuts?.[0], run }));
}
