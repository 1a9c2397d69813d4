import { html } from "lit";
import { EditRefused } from "../../document/edit.ts";
import { collapse } from "../../document/graph-edits/collapse/collapse.ts";
import { freeName } from "../../document/graph-edits/ids.ts";
import "../controls/entry.ts";
import type { Entry } from "../controls/entry.ts";
import type { ValueChangeEvent } from "../controls/value-change.ts";
import type { Workbench } from "../workbench.ts";

/** Asks for the name of the function that the selection is to become, unless it cannot become one. */
export function promptCollapse(bench: Workbench): void {
  const { store, camera } = bench;
  const { nodes } = store.selection;
  try {
    collapse(store, nodes);
  } catch (error) {
    if (!(error instanceof EditRefused)) throw error;
    return store.notify(error.message);
  }
  const { functions } = store.document;
  let name = freeName("NewFunction", functions);
  const content = html`<div class="prompt">
    <p>Name the new function</p>
    <tw-entry
      kind="text"
      label="Function name"
      form="Type a name that no function has yet."
      .text=${name}
      .parse=${(text: string) => (text.trim() === "" || functions.has(text.trim()) ? undefined : text.trim())}
      @value-change=${({ detail }: ValueChangeEvent) => (name = detail.value as string)}
      @control-done=${() => bench.edit("Collapse to function", (scope) => collapse(scope, nodes, name))}
    ></tw-entry>
    <p class="muted">Enter makes it. Escape leaves the nodes as they are.</p>
  </div>`;
  const { x, y } = bench.selectionBounds!;
  bench.popup.open({
    label: "Collapse to function",
    at: camera.toClient([Math.max(x, camera.visible.x), Math.max(y, camera.visible.y)]),
    content: () => content,
    async begin(prompt) {
      const entry = prompt.querySelector<Entry>("tw-entry")!;
      await entry.updateComplete;
      entry.begin();
    },
  });
}
