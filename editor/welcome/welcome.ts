import { html, type TemplateResult } from "lit";
import { Copy, FolderOpen, Plus, Contrast, Workflow } from "lucide";
import { editorAddress, type GraphSummary, type Workspace } from "../project/api.ts";
import { messageOf, Server } from "../project/server.ts";
import { icon } from "../theme/icon.ts";
import { toggleTheme } from "../theme/theme.ts";
import { button, iconButton } from "../ui/controls.ts";
import { askForName } from "../ui/dialog.ts";
import { acceptDrops, chooseFiles } from "../ui/file-transfer.ts";
import { toast, toastArea } from "../ui/toast.ts";
import { PageElement } from "../ui/view.ts";
import { timeAgo } from "../ui/words.ts";
import { openProjectZip } from "../workbench/project-actions.ts";

function leaveFor(address: Promise<string | undefined>): void {
  address.then(
    (to) => to && location.assign(to),
    (error: unknown) => toast(messageOf(error)),
  );
}

/** The first screen: start a project, go on with one, or copy an example. */
export class Welcome extends PageElement {
  readonly #workspace: Workspace;
  readonly #server: Server;

  constructor(workspace: Workspace) {
    super();
    this.#workspace = workspace;
    this.#server = new Server(location.origin, workspace.folder);
    acceptDrops(([zip]) => zip && leaveFor(openProjectZip(workspace.folder, zip)));
  }

  protected override render(): TemplateResult {
    const { folder, graphs, examples } = this.#workspace;
    const create = (): void =>
      askForName("New project", "My game", (title) => this.#make("new-project", { title }));
    const openZip = (): void =>
      leaveFor(chooseFiles({ accept: ".zip" }).then(([zip]) => zip && openProjectZip(folder, zip)));
    return html`<main>
      <header>
        <img src="/icon.svg" alt="" width="48" height="48" />
        <div>
          <h1>Tickwire</h1>
          <p class="muted">Make 2D games by wiring nodes.</p>
        </div>
        ${iconButton(Contrast, "Switch between dark and light", toggleTheme)}
        ${button("Open a zip", openZip, FolderOpen, "large")}
        ${button("New project", create, Plus, "primary large")}
      </header>
      <section aria-labelledby="yours">
        <div class="title">
          <h2 id="yours">Your projects</h2>
          <span class="muted clipped">${folder}</span>
        </div>
        ${graphs.length > 0 ? html`<div class="projects">${graphs.map((graph) => this.#project(graph))}</div>` : html`<p class="nothing-yet">Nothing here yet. Start a new project, or pick an example to get a copy of your own.</p>`}
      </section>
      <section aria-labelledby="examples">
        <div class="title"><h2 id="examples">Start from an example</h2></div>
        <div class="examples">${examples.map((example, at) => this.#example(example, at))}</div>
      </section>
      ${toastArea()}
    </main>`;
  }

  #make(route: string, query: Record<string, string>): void {
    leaveFor(this.#server.post<string>(route, query).then((path) => editorAddress(path)));
  }

  #project({ path, title, description, modified, cover }: GraphSummary): TemplateResult {
    return html`<a class="tile" href=${editorAddress(path)} title=${description}>
      <span class="thumbnail"
        >${cover ? html`<img alt="" src=${this.#server.address("file", { path: cover })} />` : icon(Workflow, 18)}</span
      >
      <span class="lines"
        ><strong class="clipped">${title}</strong><span class="muted clipped">${path}</span></span
      >
      <span class="aside">${timeAgo(modified)}</span>
    </a>`;
  }

  #example({ path, title, description, cover }: GraphSummary, at: number): TemplateResult {
    const picture =
      cover && html`<img alt="" src=${this.#server.address("file", { path: cover, volume: "examples" })} />`;
    return html`<button type="button" class="tile" @click=${() => this.#make("copy-example", { path })}>
      <span class="cover" .style=${`--hue: ${(222 + at * 67) % 360}`}
        >${picture ?? icon(Workflow, 32)}<span class="action">${icon(Copy, 13)}Open a copy</span></span
      >
      <span class="lines"><strong>${title}</strong><span class="muted">${description}</span></span>
    </button>`;
  }
}

customElements.define("tw-welcome", Welcome);
