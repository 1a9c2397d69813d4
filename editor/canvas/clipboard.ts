// Nodes travel through the system clipboard as the text of a graph file.
import type { Point } from "../../nodes/graph/document.ts";
import { copyText } from "../document/graph-edits/clipboard/copy.ts";
import { paste } from "../document/graph-edits/clipboard/paste.ts";
import { withContents } from "../document/graph-edits/move.ts";
import { remove } from "../document/graph-edits/remove.ts";
import type { Workbench } from "./workbench.ts";

function afterCopy(bench: Workbench, cuts: boolean): void {
  if (cuts) bench.edit("Cut", (scope) => remove(scope, withContents(scope, bench.store.selection)));
  else bench.host.announce("Copied.");
}

function pasteText(bench: Workbench, text: string, at: Point): void {
  if (bench.edit("Paste", (scope) => paste(scope, text, at)))
    bench.host.dispatchEvent(new CustomEvent("tw-pasted", { detail: text }));
}

/** For menus. The keys need no permission, since they come with a clipboard event. */
export async function copyToSystem(bench: Workbench, cuts: boolean): Promise<void> {
  const { store } = bench;
  const { selection } = store;
  try {
    await navigator.clipboard.writeText(copyText(store, selection, bench.host.origin));
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    return store.notify(
      "The browser does not let this page write to the clipboard. Use the keys for Copy instead.",
    );
  }
  if (store.selection === selection) afterCopy(bench, cuts);
}

export async function pasteFromSystem(bench: Workbench, at: Point): Promise<void> {
  let text: string;
  try {
    text = await navigator.clipboard.readText();
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    return bench.store.notify(
      "The browser does not let this page read the clipboard. Use the keys for Paste instead.",
    );
  }
  pasteText(bench, text, at);
}

/** Browsers send these events to the page rather than to a canvas, so the focus says whether they are ours. */
export function listenToClipboard(bench: Workbench, surface: HTMLElement, signal: AbortSignal): void {
  const handle = (event: ClipboardEvent): void => {
    const { type, clipboardData } = event;
    if (!clipboardData || !surface.matches(":focus") || (type !== "paste" && !bench.hasSelection)) return;
    event.preventDefault();
    if (type === "paste") {
      pasteText(bench, clipboardData.getData("text/plain"), bench.spot);
      return;
    }
    clipboardData.setData("text/plain", copyText(bench.store, bench.store.selection, bench.host.origin));
    afterCopy(bench, type === "cut");
  };
  for (const type of ["copy", "cut", "paste"] as const) document.addEventListener(type, handle, { signal });
}
