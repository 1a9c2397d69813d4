import { html, nothing, type TemplateResult } from "lit";
import { X } from "lucide";
import { icon, type IconNode } from "../theme/icon.ts";

export interface TabItem {
  readonly title: string;
  readonly icon?: IconNode;
  readonly badge?: unknown;
  readonly isCurrent: boolean;
  select(): void;
  readonly close?: (() => void) | undefined;
}

/** A row of tabs over the element whose id is `panel`. Arrows move between them, and Delete closes one. */
export function tabStrip(label: string, panel: string, items: readonly TabItem[]): TemplateResult {
  const onKey = (event: KeyboardEvent, at: number): void => {
    const closes = event.key === "Delete" && items[at]!.close;
    const to = closes ? at - 1 : { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + items.length) % items.length;
    ((event.currentTarget as Element).parentElement!.children[index] as HTMLElement).focus();
    if (closes) closes();
    else items[index]!.select();
  };
  const cross = (close: () => void): TemplateResult => {
    const onClick = (event: Event): void => {
      event.stopPropagation();
      close();
    };
    return html`<span class="tab-close" title="Close" aria-hidden="true" @click=${onClick}
      >${icon(X, 13)}</span
    >`;
  };
  const tab = (item: TabItem, at: number): TemplateResult =>
    html`<button
      type="button"
      role="tab"
      class="tab"
      aria-selected=${item.isCurrent}
      aria-controls=${panel}
      aria-keyshortcuts=${item.close ? "Delete" : nothing}
      tabindex=${item.isCurrent ? 0 : -1}
      @click=${() => item.select()}
      @auxclick=${(event: MouseEvent) => event.button === 1 && item.close?.()}
      @keydown=${(event: KeyboardEvent) => onKey(event, at)}
    >
      ${item.icon && icon(item.icon, 14)}<span class="clipped">${item.title}</span
      >${item.badge}${item.close && cross(item.close)}
    </button>`;
  return html`<div role="tablist" class="tabs" aria-label=${label}>${items.map(tab)}</div>`;
}
