import { html, type TemplateResult } from "lit";
import { ChevronDown, ChevronUp } from "lucide";
import { type Panel, PANELS } from "../panels/panels.ts";
import { iconButton } from "../ui/controls.ts";
import { tabStrip } from "../ui/tab-strip.ts";
import { View } from "../ui/view.ts";
import type { Dock } from "./layout.ts";
import type { Session } from "./session.ts";

/** Tabs over one panel at a time. Collapsed, the bottom one keeps its tabs, so the count of problems stays in sight. */
export class DockView extends View {
  readonly #dock: Dock;
  readonly #views = new Map<Panel, HTMLElement>();

  constructor(session: Session, dock: Dock) {
    super(session);
    this.#dock = dock;
  }

  protected override render(): TemplateResult {
    const { layout } = this.session;
    const dock = this.#dock;
    const panels = PANELS.filter((panel) => panel.dock === dock);
    const current = panels.find(({ id }) => id === layout.panel(dock)) ?? panels[0]!;
    const isCollapsed = layout.isCollapsed(dock);
    const tabs = panels.map((panel) => ({
      title: panel.title,
      badge: panel.badge?.(this.session),
      isCurrent: panel === current,
      select: () => layout.show(dock, panel.id),
    }));
    const toggle = iconButton(
      isCollapsed ? ChevronUp : ChevronDown,
      isCollapsed ? "Expand" : "Collapse",
      () => layout.collapse(dock),
    );
    return html`<div class="strip">
        ${tabStrip(dock === "left" ? "Project panels" : "Output panels", `${dock}-panel`, tabs)}${dock === "bottom" ? toggle : undefined}
      </div>
      <div
        id="${dock}-panel"
        class="tab-panel"
        role="tabpanel"
        aria-label=${current.title}
        ?hidden=${isCollapsed}
      >
        ${isCollapsed ? undefined : this.#view(current)}
      </div>`;
  }

  #view(panel: Panel): HTMLElement {
    if (!this.#views.has(panel))
      this.#views.set(panel, Object.assign(new panel.view(this.session), { className: "panel" }));
    return this.#views.get(panel)!;
  }
}

customElements.define("tw-dock", DockView);
