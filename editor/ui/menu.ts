import { html, render, type TemplateResult } from "lit";
import { icon, type IconNode } from "../theme/icon.ts";
import { keys } from "./controls.ts";
import { moveAmongRows } from "./focus.ts";

export interface MenuItem {
  readonly title: string;
  readonly icon: IconNode;
  readonly shortcut?: string | undefined;
  run(): void;
}

const MARGIN = 8;

/** Opens a menu for an event: at the pointer for a right click, and otherwise under the element. A line divides the groups. */
export function openMenu(
  event: MouseEvent,
  label: string,
  ...groups: readonly (readonly MenuItem[])[]
): void {
  event.preventDefault();
  const opener = event.currentTarget as HTMLElement;
  const menu = Object.assign(document.createElement("div"), {
    className: "menu",
    role: "menu",
    ariaLabel: label,
    popover: "manual",
  });
  const listening = new AbortController();
  const close = (): void => {
    listening.abort();
    if (menu.contains(document.activeElement)) opener.focus();
    menu.remove();
  };
  const row = (item: MenuItem): TemplateResult => {
    const choose = (): void => {
      close();
      item.run();
    };
    return html`<button type="button" role="menuitem" class="row" @click=${choose}>
      ${icon(item.icon, 15)}<span class="clipped">${item.title}</span>${keys(item.shortcut)}
    </button>`;
  };
  const filled = groups.filter((group) => group.length > 0);
  render(
    filled.map((group, at) => [at > 0 ? html`<hr />` : undefined, group.map(row)]),
    menu,
  );
  menu.addEventListener("keydown", moveAmongRows);
  menu.addEventListener("keydown", ({ key }) => (key === "Escape" || key === "Tab") && close());
  const { signal } = listening;
  addEventListener("pointerdown", ({ target }) => menu.contains(target as Node) || close(), {
    signal,
    capture: true,
  });
  addEventListener("blur", close, { signal });

  document.body.append(menu);
  menu.showPopover();
  const { left, bottom } = opener.getBoundingClientRect();
  const [x, y] = event.button === 2 ? [event.clientX, event.clientY] : [left, bottom + 4];
  menu.style.left = `${Math.max(MARGIN, Math.min(x, innerWidth - menu.offsetWidth - MARGIN))}px`;
  menu.style.top = `${Math.max(MARGIN, Math.min(y, innerHeight - menu.offsetHeight - MARGIN))}px`;
  menu.querySelector("button")?.focus();
}
