import { html, type TemplateResult } from "lit";
import type { Analysis } from "../../nodes/compiler/analysis.ts";
import { graphKey } from "../../nodes/graph/document.ts";
import { beyondBrowsers, NETWORK } from "../../nodes/library/network/needs.ts";
import type { NodeRef } from "../../runtime/core/fault.ts";
import { nameOf } from "../project/api.ts";
import { openDialog } from "../ui/dialog.ts";
import { capitalised } from "../ui/words.ts";
import type { Session } from "../workbench/session.ts";

const COMPUTED = "an address that it works out while it runs";

/** The places that the user has agreed to. They are forgotten with the page, since the file can change behind it. */
const agreed = new WeakMap<Session, ReadonlySet<string>>();

function destinationOf({ graphs }: Analysis, { graph, id }: NodeRef): string {
  const { values, wires } = graphs.get(graphKey(graph))!.nodes.get(id)!.node;
  const address = values.get("address");
  return wires.has("address") || typeof address !== "string" ? COMPUTED : address;
}

/** A file's name as a shell must be given it, since the command is there to be pasted. */
function shellWord(name: string): string {
  return /^[\w.-]+$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
}

function explainSockets(session: Session, run: () => void): void {
  const { store, file } = session;
  const problems = beyondBrowsers(store.analysis);
  openDialog("This graph runs outside the browser", "network", ({ close }) => {
    const choose = (act: () => void) => (): void => {
      close();
      act();
    };
    return html`<div class="dialog-body">
        ${[...new Set(problems.map(({ message }) => message))].map((message) => html`<p>${capitalised(message)}.</p>`)}
        <p>Run it from a terminal, in the project's folder:</p>
        <pre><code>tickwire run ${shellWord(nameOf(file.path))} --allow-net</code></pre>
      </div>
      <footer>
        <button class="button" @click=${choose(() => store.reveal(problems[0]!.graph!, problems[0]!.node!))}>
          Show the node
        </button>
        <button class="button primary" autofocus @click=${choose(run)}>Run without the network</button>
      </footer>`;
  });
}

function ask(places: readonly string[], answer: (isAllowed: boolean) => void): void {
  const row = (place: string): TemplateResult =>
    html`<li>${place === COMPUTED ? place : html`<code>${place}</code>`}</li>`;
  openDialog("Let this game use the network?", "network", ({ close }) => {
    const choose = (isAllowed: boolean) => (): void => {
      close();
      answer(isAllowed);
    };
    return html`<div class="dialog-body">
        <p>It wants to connect to:</p>
        <ul>
          ${places.map(row)}
        </ul>
        <p>
          It could send what you type into it, and the files that it uses. Your yes holds until you close this
          graph.
        </p>
      </div>
      <footer>
        <button class="button" autofocus @click=${choose(false)}>Run without the network</button>
        <button class="button primary" @click=${choose(true)}>Allow and run</button>
      </footer>`;
  });
}

function placesIn(analysis: Analysis): string[] {
  return [...new Set(analysis.capabilities[NETWORK]?.map((node) => destinationOf(analysis, node)))];
}

/** Whether the user has agreed to every place that the graph now connects to. */
export function hasNetworkConsent(session: Session): boolean {
  return placesIn(session.store.analysis).every((place) => agreed.get(session)?.has(place));
}

/** Finds out whether a run may reach the network, asking the user if need be. Closing the dialog runs nothing. */
export function withNetworkConsent(session: Session, run: (isOnline: boolean) => void): void {
  const { analysis } = session.store;
  const places = placesIn(analysis);
  if (places.length === 0) return run(false);
  if (beyondBrowsers(analysis).length > 0) return explainSockets(session, () => run(false));
  if (hasNetworkConsent(session)) return run(true);
  ask(places, (isAllowed) => {
    if (isAllowed) agreed.set(session, new Set([...(agreed.get(session) ?? []), ...places]));
    run(isAllowed);
  });
}
