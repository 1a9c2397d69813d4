import { html, type TemplateResult } from "lit";
import { check } from "../../../nodes/compiler/check.ts";
import { compile } from "../../../nodes/compiler/compile.ts";
import { isError } from "../../../nodes/graph/diagnostic.ts";
import type { JsonObject } from "../../../nodes/graph/json.ts";
import { portraitOf } from "../../document/portrait.ts";
import { Frame } from "../../preview/frame.ts";
import type { FromFrame } from "../../preview/protocol.ts";
import { messageOf } from "../../project/server.ts";
import { PageElement } from "../../ui/view.ts";
import type { Session } from "../../workbench/session.ts";

/** A grey that both dark and light parts show against. */
const BACKDROP = "#3a3f4d";

/** How an object type looks when it is spawned. The real player draws it, in a frame that is never shown. */
export class ObjectPicture extends PageElement {
  readonly #session: Session;
  #wanted: readonly [setup: JsonObject, files: unknown] | undefined;
  #result: { readonly url: string } | { readonly excuse: string } = { excuse: "" };
  #frame: Frame | undefined;
  #receive: ((message: FromFrame) => void) | undefined;
  #isBusy = false;

  constructor(session: Session) {
    super();
    this.#session = session;
  }

  /** Itself, showing a type of the session's document. */
  of(name: string): this {
    const [{ extra }, { entries }] = [this.#session.store.document.objects.get(name)!, this.#session.files];
    if (this.#wanted?.[0] === extra && this.#wanted[1] === entries) return this;
    this.#wanted = [extra, entries];
    if (!this.#isBusy) void this.#catchUp();
    return this;
  }

  protected override render(): TemplateResult {
    const result = this.#result;
    return html`<div class="picture" .style=${`background: ${BACKDROP}`}>
      ${"url" in result ? html`<img alt="The object as it is spawned, with its collider" src=${result.url} />` : html`<p>${result.excuse}</p>`}
    </div>`;
  }

  /** One picture at a time, and then only of the latest set-up, so that scrubbing a number never queues. */
  async #catchUp(): Promise<void> {
    this.#isBusy = true;
    for (let taken; taken !== this.#wanted;) {
      taken = this.#wanted!;
      this.#result = await this.#photograph(taken[0]).then(
        (url) => ({ url }),
        (error: unknown) => ({ excuse: messageOf(error) }),
      );
      this.requestUpdate();
    }
    this.#isBusy = false;
  }

  async #photograph(setup: JsonObject): Promise<string> {
    const analysis = check(portraitOf(setup, BACKDROP), this.#session.store);
    if (analysis.diagnostics.some(isError))
      throw new Error("The picture shows once the problems below are fixed.");
    const bundle = await this.#session.bundle(compile(analysis, { file: "The picture" }));
    if (!this.#frame) {
      this.#frame = new Frame("Object pictures", (message) => this.#receive?.(message));
      document.body.append(Object.assign(this.#frame.element, { className: "darkroom", inert: true }));
    }
    const frame = this.#frame;
    return new Promise((resolve, reject) => {
      this.#receive = (message) => {
        if (message.type === "picture") resolve(message.url);
        if (message.type === "refused") reject(new Error(message.message));
      };
      frame.send({ type: "photograph", bundle });
    });
  }
}

customElements.define("tw-object-picture", ObjectPicture);
