import { html, type TemplateResult } from "lit";
import { Plus } from "lucide";
import { typeOf } from "../../nodes/graph/references.ts";
import { pinToken } from "../canvas/paint/pin-style.ts";
import {
  type Definition,
  type Group,
  isSameDefinition,
  KIND_WORDS,
  namesIn,
  slotsOf,
} from "../document/definitions.ts";
import type { Variable } from "../../nodes/graph/document.ts";
import { icon } from "../theme/icon.ts";
import { iconButton, swatch } from "../ui/controls.ts";
import { dragToCanvas } from "../ui/drag-to-canvas.ts";
import { focusSoon, moveAmongRows } from "../ui/focus.ts";
import { openMenu } from "../ui/menu.ts";
import { View } from "../ui/view.ts";
import {
  beginRename,
  createDefinition,
  definitionMenu,
  deleteDefinition,
  goToDefinition,
  placeDefinition,
} from "../workbench/definition-actions.ts";
import { KIND_ICONS } from "./kind-icons.ts";

const SECTIONS = {
  local: ["Local variables", "They last for one call of this function."],
  field: ["Fields", "Each object of this type has its own."],
  variable: ["Variables", "Values that the game remembers, such as a score."],
  function: ["Functions", "Nodes that you can use in many places."],
  object: ["Objects", "Things to spawn, such as enemies and bullets."],
  signal: ["Signals", "Events of your own, sent from anywhere."],
} as const;

/** The file's variables, functions, object types and signals, and those of the open graph. */
export class OutlinePanel extends View {
  protected override render(): TemplateResult {
    const { graph } = this.session.store;
    return html`<div class="rows" @keydown=${moveAmongRows}>
      ${(["variable", "function", "object", "signal"] as const).map((kind) => this.#section(kind, ""))}
      ${graph.kind === "main" ? undefined : this.#section(graph.kind === "function" ? "local" : "field", graph.name)}
    </div>`;
  }

  #section(kind: keyof typeof SECTIONS, owner: string): TemplateResult {
    const { document } = this.session.store;
    const group: Group = { kind, owner };
    const [title, purpose] = SECTIONS[kind];
    const [names, slots] = [namesIn(document, group), new Map(slotsOf(document, group))];
    return html`<section aria-label=${title}>
      <header class="section-heading">
        <h2 class="clipped">${title}${owner && ` of ${owner}`}</h2>
        ${iconButton(Plus, `New ${KIND_WORDS[kind]}`, () => createDefinition(this.session, group))}
      </header>
      ${names.length === 0 ? html`<p class="note">${purpose}</p>` : names.map((name) => this.#row({ ...group, name }, slots.get(name)))}
    </section>`;
  }

  #row(definition: Definition, slot: Variable | undefined): TemplateResult {
    const { session } = this;
    const { subject, document } = session.store;
    const { kind, name } = definition;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "F2") beginRename(session, definition);
      if (event.key === "Enter" && event.shiftKey) {
        event.preventDefault();
        placeDefinition(session, definition);
      }
      if (event.key !== "Delete" && event.key !== "Backspace") return;
      deleteDefinition(session, definition);
      focusSoon(`tw-outline [aria-label="New ${KIND_WORDS[kind]}"]`);
    };
    const isPure = kind === "function" && document.functions.get(name)!.pure;
    return html`<button
      type="button"
      class="row draggable"
      aria-current=${subject !== undefined && "owner" in subject && isSameDefinition(subject, definition)}
      @click=${() => goToDefinition(session, definition)}
      @dblclick=${() => beginRename(session, definition)}
      @keydown=${onKey}
      @contextmenu=${(event: MouseEvent) => openMenu(event, name, definitionMenu(session, definition))}
      @pointerdown=${(event: PointerEvent) => dragToCanvas(event, name, (at) => placeDefinition(session, definition, at))}
    >
      ${slot && kind !== "signal" ? swatch(pinToken(typeOf(slot))) : icon(KIND_ICONS[kind], 15)}
      <span class="clipped">${name}</span>
      <span class="aside">${isPure ? "pure" : slot?.type}</span>
    </button>`;
  }
}

customElements.define("tw-outline", OutlinePanel);
