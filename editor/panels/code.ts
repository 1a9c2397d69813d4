import { CircleX } from "lucide";
import { graphKey } from "../../nodes/graph/document.ts";
import { nodeAt } from "../../runtime/core/link.ts";
import type { Program } from "../../runtime/core/program.ts";
import type { Selection } from "../document/store.ts";
import type { CodeView } from "../ui/code-view.ts";
import { button, emptyState } from "../ui/controls.ts";
import { View } from "../ui/view.ts";

/** The JavaScript that the graph becomes. Selected nodes light up in it, and the caret selects the node that it is in. */
export class CodePanel extends View {
  #code: CodeView | undefined;
  #shown: readonly [Program, Selection] | undefined;

  protected override firstUpdated(): void {
    this.session.attempt(this.#load());
  }

  async #load(): Promise<void> {
    const { CodeView } = await import("../ui/code-view.ts");
    const onCaret = (offset: number): void => {
      const { program, store } = this.session;
      const node = program && nodeAt(program, offset);
      if (node) store.reveal(node.graph, node.id);
    };
    this.#code = new CodeView({ label: "The graph as JavaScript", language: "javascript", onCaret });
    this.requestUpdate();
  }

  protected override render(): unknown {
    const { program, commands } = this.session;
    if (program) return this.#code;
    return emptyState(
      CircleX,
      "The code shows once the graph has no errors.",
      button("Show problems", () => commands.run("show-problems")),
    );
  }

  protected override updated(): void {
    const { program, store } = this.session;
    if (!program || !this.#code || (this.#shown?.[0] === program && this.#shown[1] === store.selection))
      return;
    this.#shown = [program, store.selection];
    const { nodes, spans } = program.map;
    const ranges: [number, number][] = [];
    for (let at = 0; at < spans.length; at += 3) {
      const { graph, id } = nodes[spans[at + 2]!]!;
      if (store.selection.nodes.has(id) && graphKey(graph) === graphKey(store.graph))
        ranges.push([spans[at]!, spans[at + 1]!]);
    }
    this.#code.setText(program.source);
    this.#code.mark(ranges);
  }
}

customElements.define("tw-code-panel", CodePanel);
