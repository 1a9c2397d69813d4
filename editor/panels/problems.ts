import { html, type TemplateResult } from "lit";
import { CircleCheck, CircleX, TriangleAlert, Wrench } from "lucide";
import { type Diagnostic, isError } from "../../nodes/graph/diagnostic.ts";
import { MAIN } from "../../nodes/graph/document.ts";
import { fixFor } from "../document/graph-edits/fixes.ts";
import { icon } from "../theme/icon.ts";
import { emptyState } from "../ui/controls.ts";
import { focusSoon } from "../ui/focus.ts";
import { View } from "../ui/view.ts";
import { capitalised, graphTitle } from "../ui/words.ts";
import type { Session } from "../workbench/session.ts";
import { nodeTitle } from "./node-title.ts";
import { PagedList } from "./paged-list.ts";

function problemIcon(diagnostic: Diagnostic): TemplateResult {
  const { severity } = diagnostic;
  return html`<span class="mark ${severity}" role="img" aria-label=${severity}
    >${icon(isError(diagnostic) ? CircleX : TriangleAlert, 14)}</span
  >`;
}

function problemText({ message, remedy }: Diagnostic): TemplateResult {
  return html`<span class="message">${capitalised(message)}. <span class="muted">${remedy}</span></span>`;
}

function fixButton({ store, tabs, canvas }: Session, problem: Diagnostic): TemplateResult | undefined {
  const fix = fixFor(store, problem);
  if (!fix) return undefined;
  const apply = (): void => {
    tabs.open(fix.graph);
    canvas.edit(fix.title, fix.edit);
  };
  return html`<button type="button" class="link fix" @click=${apply}>
    ${icon(Wrench, 13)}${fix.title}
  </button>`;
}

/** A problem as the inspector shows it. */
export function problemCallout(session: Session, problem: Diagnostic): TemplateResult {
  return html`<p class="callout ${problem.severity}">${problemIcon(problem)}${problemText(problem)}</p>
    ${fixButton(session, problem)}`;
}

/** All that is wrong with the file. A click goes to the pin. */
export class ProblemsPanel extends View {
  readonly #list = new PagedList(this);

  protected override render(): TemplateResult {
    const { diagnostics } = this.session.store.analysis;
    if (diagnostics.length === 0) return emptyState(CircleCheck, "No problems. Press Run to play.");
    return this.#list.render(diagnostics, (diagnostic) => this.#row(diagnostic));
  }

  #row(diagnostic: Diagnostic): TemplateResult {
    const { store, tabs, commands } = this.session;
    const { graph = MAIN, node, pin, code } = diagnostic;
    const go = (): void => {
      if (node !== undefined) {
        store.reveal(graph, node, pin);
        focusSoon("tw-canvas");
      } else if (graph.kind !== "main") tabs.open(graph);
      else if (code === "window" || /asset|glob|file/.test(code)) commands.run("settings");
      else commands.run("show-outline");
    };
    const place = [
      graphTitle(graph),
      ...(node === undefined ? [] : [nodeTitle(store.analysis, graph, node)]),
    ];
    return html`<div class="fixable">
      <button type="button" class="row wrapping" @click=${go}>
        ${problemIcon(diagnostic)}${problemText(diagnostic)}<span class="aside"
          >${place.join(" › ")}</span
        ></button
      >${fixButton(this.session, diagnostic)}
    </div>`;
  }
}

customElements.define("tw-problems", ProblemsPanel);
