import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { BoxSelect } from "lucide";
import { type Definition, namesIn, slotAt } from "../../document/definitions.ts";
import { checkedGraphOf } from "../../document/graph-edits/scope.ts";
import { icon } from "../../theme/icon.ts";
import { keys } from "../../ui/controls.ts";
import { View } from "../../ui/view.ts";
import { counted } from "../../ui/words.ts";
import { assetForm } from "./asset-form.ts";
import { functionForm, slotForm } from "./definition-form.ts";
import { heading } from "./form.ts";
import { nodeForm } from "./node-form.ts";
import { objectForm } from "./object-form.ts";
import { ObjectPicture } from "./object-picture.ts";
import { settingsForm } from "./settings-form.ts";

/** The details of the selection, or of what was picked in a panel, or else of the open graph. */
export class Inspector extends View {
  readonly #picture = new ObjectPicture(this.session);
  #examples: ReadonlyMap<string, string> | undefined;

  protected override render(): unknown {
    const { store } = this.session;
    const { subject, selection, graph } = store;
    // A new key gives new controls, so that nothing half typed for one thing lands on another.
    const form = (key: string, content: unknown): unknown =>
      keyed(key, html`<div class="form">${content}</div>`);
    if (subject?.kind === "asset") return form("asset", assetForm(this.session, subject.name));
    if (subject?.kind === "settings") return form("settings", settingsForm(this.session));
    if (subject && namesIn(store.document, subject).includes(subject.name))
      return form(subject.kind, this.#definition(subject));
    if (selection.nodes.size > 1) return form("several", this.#several());
    const [id] = selection.nodes;
    const node = id === undefined ? undefined : checkedGraphOf(store).nodes.get(id);
    if (node) return form(`node ${node.id}`, nodeForm(this.session, node, this.#exampleOf(node.node.type)));
    return graph.kind === "main"
      ? form("settings", settingsForm(this.session))
      : form(graph.kind, this.#definition({ ...graph, owner: "" }));
  }

  #definition(definition: Definition): TemplateResult {
    const { session } = this;
    if (definition.kind === "function") return functionForm(session, definition.name);
    if (definition.kind !== "object")
      return slotForm(session, definition, slotAt(session.store.document, definition)!);
    return objectForm(session, definition.name, this.#picture.of(definition.name));
  }

  #several(): TemplateResult {
    const { store, commands } = this.session;
    const offered = commands.all.filter(
      ({ yieldsTo, section, isEnabled }) => yieldsTo === "canvas" && section === "Arrange" && isEnabled?.(),
    );
    return html`${heading(icon(BoxSelect, 18), counted(store.selection.nodes.size, "node"), "Selected")}
    ${offered.map(({ title, shortcuts, run }) => html`<button type="button" class="row" @click=${run}><span class="clipped">${title}</span>${keys(shortcuts?.[0])}</button>`)}`;
  }

  #exampleOf(type: string): string | undefined {
    if (!this.#examples) {
      this.#examples = new Map();
      this.session.server.get<Record<string, string>>("node-examples").then(
        (examples) => {
          this.#examples = new Map(Object.entries(examples));
          this.requestUpdate();
        },
        // The save state tells of a server that is gone. The next node to be shown asks again.
        () => (this.#examples = undefined),
      );
    }
    return this.#examples.get(type);
  }
}

customElements.define("tw-inspector", Inspector);
