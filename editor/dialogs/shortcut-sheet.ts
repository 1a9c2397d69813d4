import { html, type TemplateResult } from "lit";
import { CANVAS_GESTURES } from "../canvas/commands.ts";
import { keys } from "../ui/controls.ts";
import { openDialog } from "../ui/dialog.ts";
import type { Session } from "../workbench/session.ts";

function group(title: string, rows: readonly (readonly [what: string, how: unknown])[]): TemplateResult {
  return html`<section>
    <h3>${title}</h3>
    <dl>
      ${rows.map(
        ([what, how]) =>
          html`<div>
            <dt>${what}</dt>
            <dd>${how}</dd>
          </div>`,
      )}
    </dl>
  </section>`;
}

/** Every key and gesture, from the same lists that make them work. */
export function openShortcutSheet({ commands }: Session): void {
  const bound = commands.all.filter(({ shortcuts = [] }) => shortcuts.length > 0);
  const sections = [...new Set(bound.map(({ section }) => section))].map((name) =>
    group(
      name,
      bound
        .filter(({ section }) => section === name)
        .map(({ title, shortcuts }) => [title, keys(shortcuts![0])]),
    ),
  );
  const gestures = group(
    "Mouse and touch",
    CANVAS_GESTURES.map(({ title, how }) => [title, how]),
  );
  openDialog(
    "Keyboard shortcuts",
    "wide",
    () =>
      html`<div class="dialog-body" tabindex="0" role="group" aria-label="Shortcuts" autofocus>
        <div class="sheet">${sections}${gestures}</div>
      </div>`,
  );
}
