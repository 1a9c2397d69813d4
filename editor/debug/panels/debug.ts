import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { CircleDot, Crosshair, X } from "lucide";
import { literalOf, meansSelf } from "../../../nodes/compiler/analysis.ts";
import { splitWire } from "../../../nodes/graph/document.ts";
import type { Named } from "../../../runtime/debug/seeing/shown.ts";
import type { Call, Stop } from "../../../runtime/debug/stepping/stop.ts";
import { showLiteral } from "../../document/graph-edits/value-text.ts";
import { emptyState, iconButton } from "../../ui/controls.ts";
import { View } from "../../ui/view.ts";
import { capitalised, counted } from "../../ui/words.ts";
import { commandButton } from "../../workbench/command-controls.ts";
import type { PlacedMark } from "../breakpoint-list.ts";
import { ValueRows } from "../value-rows.ts";
import { column } from "./column.ts";

/** Where the game stands, with its call stack and its values there, and the breakpoints. */
export class DebugPanel extends View {
  readonly #values = new ValueRows(this, (serial) => this.session.debugging.select(serial));

  protected override render(): TemplateResult {
    const { debugging, store, commands } = this.session;
    const marks = debugging.breakpoints.placedIn(store.analysis);
    const stop = debugging.report?.stop;
    if (!stop && marks.length === 0)
      return emptyState(CircleDot, "Select an action and press F9, and the game will stop before it runs.");
    const rows =
      marks.length === 0
        ? []
        : [
            repeat(
              marks,
              ({ mark }) => `${mark.graph}.${mark.node}`,
              (placed) => this.#breakpoint(placed),
            ),
          ];
    return html`<div class="columns stack-first">
      ${column("Call stack", stop ? this.#stack(stop) : [], "The game has not stopped at a node.")}
      ${column("Values", stop && debugging.call ? this.#valuesAt(debugging.call, stop) : [], stop ? "There are none here." : "A stopped node's inputs show here.")}
      ${column("Breakpoints", rows, "Select an action and press F9.", commandButton(commands, "clear-breakpoints"))}
    </div>`;
  }

  #stack({ stack, deeper }: Stop): unknown[] {
    const { debugging } = this.session;
    const rows = stack.map(
      (call, level) =>
        html`<button
          type="button"
          class="row call"
          aria-current=${level === debugging.level}
          @click=${() => debugging.showCall(level)}
        >
          <span class="clipped">${debugging.titleOf(call)}</span
          ><span class="clipped muted">${debugging.routineOf(call)}</span>
        </button>`,
    );
    return [rows, deeper > 0 ? html`<p class="note">inside ${counted(deeper, "more call")}</p>` : nothing];
  }

  #inputsOf({ graph, node, inputs, self }: Call): Named[] {
    const read = new Map(inputs);
    return (this.session.store.analysis.graphs.get(graph)?.nodes.get(node)?.inputs ?? []).flatMap(
      (input): Named[] => {
        const { pin, source, value, type } = input;
        if (source) return [[pin.name, read.get(`${node}.${pin.name}`) ?? { text: "not read yet" }]];
        if (meansSelf(input) && self) return [[pin.name, self]];
        const isIdle = value === undefined && (pin.folded || type === "handle");
        return isIdle
          ? []
          : [
              [
                pin.name,
                {
                  text: type === "string" ? JSON.stringify(literalOf(input)) : showLiteral(literalOf(input)),
                },
              ],
            ];
      },
    );
  }

  #valuesAt(call: Call, { state }: Stop): unknown[] {
    const { graph, start, self, values } = call;
    const locals: Named[] = [];
    const outputs: Named[] = [];
    for (const [key, shown] of values) {
      const [node, name] = splitWire(key);
      if (node === "" || node === start) locals.push([name, shown]);
      else outputs.push([`${this.session.debugging.titleOf({ graph, node })} › ${name}`, shown]);
    }
    const groups: [string, readonly Named[]][] = [
      ["Inputs", this.#inputsOf(call)],
      ["In this run", [...(self ? [["self", self] as const] : []), ...locals, ...outputs]],
      ["Variables", state.variables],
    ];
    return groups.flatMap(([title, entries]) =>
      entries.length === 0 ? [] : [html`<h4>${title}</h4>`, this.#values.render(entries, title)],
    );
  }

  #breakpoint({ mark, problem }: PlacedMark): TemplateResult {
    const { debugging } = this.session;
    const { breakpoints, report } = debugging;
    const place = debugging.placeOf(mark);
    const input = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
    const { serial, text: name = "" } = report?.selected ?? debugging.self ?? {};
    const bind = (): void =>
      breakpoints.set(mark, { object: mark.object || serial === undefined ? undefined : { serial, name } });
    const label = mark.object
      ? "Stop in every object"
      : serial === undefined
        ? "Select an object to stop only in that one"
        : `Stop only in ${name}`;
    return html`<div class="breakpoint">
      <div>
        <input
          type="checkbox"
          aria-label="Stop at ${place}"
          .checked=${live(mark.isOn)}
          @change=${(event: Event) => breakpoints.set(mark, { isOn: input(event).checked })}
        />
        <button type="button" class="place clipped" title=${place} @click=${() => debugging.reveal(mark)}>
          ${place}
        </button>
        ${mark.object ? html`<span class="badge clipped">${mark.object.name}</span>` : nothing}
        ${mark.graph === "main" ? nothing : iconButton(Crosshair, label, bind, { pressed: mark.object !== undefined, disabled: !mark.object && serial === undefined })}
        ${iconButton(X, `Remove the breakpoint at ${place}`, () => breakpoints.toggle(mark))}
      </div>
      <input
        class="condition"
        data-place="${mark.graph}.${mark.node}"
        aria-label="Condition at ${place}"
        aria-invalid=${problem !== undefined}
        placeholder="Only when, such as health < 10"
        spellcheck="false"
        autocomplete="off"
        .value=${mark.condition}
        @change=${(event: Event) => breakpoints.set(mark, { condition: input(event).value.trim() })}
      />
      ${problem === undefined ? nothing : html`<p class="problem" role="alert">${capitalised(problem)}</p>`}
    </div>`;
  }
}

customElements.define("tw-debug", DebugPanel);
