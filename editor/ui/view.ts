import { LitElement } from "lit";
import type { Observable } from "../document/observable.ts";
import type { Session } from "../workbench/session.ts";

/** An element in the page's own tree, where one style sheet serves all and labels can point across elements. */
export class PageElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A part of the workbench. While it is in the page, it renders again whenever the session changes. */
export class View extends PageElement {
  protected readonly session: Session;
  #unsubscribe: (() => void) | undefined;

  constructor(session: Session) {
    super();
    this.session = session;
  }

  /** What to watch in place of the session. */
  protected get source(): Observable {
    return this.session;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#unsubscribe = this.source.subscribe(() => this.requestUpdate());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
  }
}
