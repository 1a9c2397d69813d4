import { html, nothing, svg, type TemplateResult } from "lit";
import { Eraser, Flame } from "lucide";
import { type Cost, type FrameCost, type Profile, RECENT_FRAMES } from "../../../runtime/debug/profiler.ts";
import { emptyState, iconButton } from "../../ui/controls.ts";
import { View } from "../../ui/view.ts";
import { counted } from "../../ui/words.ts";
import { milliseconds } from "../measures.ts";

const MAX_ROWS = 50;

function perFrame(count: number): string {
  return count >= 10 || Number.isInteger(count)
    ? Math.round(count).toLocaleString("en")
    : count.toFixed(count >= 1 ? 1 : 2);
}

function chart(recent: readonly FrameCost[], most: number): TemplateResult {
  const bars = recent.map(
    ({ time }, index) =>
      `M${RECENT_FRAMES - recent.length + index} 100v${-Math.max(2, (100 * time) / most)}h1V100`,
  );
  return html`<svg
    class="chart"
    viewBox="0 0 ${RECENT_FRAMES} 100"
    preserveAspectRatio="none"
    role="img"
    aria-label="The time of each recent frame"
  >
    ${svg`<path d=${bars.join("")} />`}
  </svg>`;
}

function costliest<Row extends Cost>(rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => b.total - a.total).slice(0, MAX_ROWS);
}

/** Where the time of a frame goes. The game is measured for as long as this is shown. */
export class ProfilePanel extends View {
  protected override render(): TemplateResult {
    const { preview, debugging } = this.session;
    const profile = preview.report?.profile;
    if (!profile || profile.frames === 0)
      return emptyState(
        Flame,
        "Play the game while this is open, to see here and on the nodes where its time goes.",
      );
    const routines = costliest(profile.routines).map((routine) => {
      const reveal = (): void => debugging.reveal({ graph: routine.graph, node: routine.start });
      return this.#row(
        html`<button type="button" class="place clipped" @click=${reveal}>
          ${debugging.routineOf(routine)}
        </button>`,
        routine,
        profile,
      );
    });
    const types = costliest(profile.types).map((type) =>
      this.#row(
        html`<span class="clipped">${type.name}</span
          ><span class="badge" title="How many there are">${type.living.toLocaleString("en")}</span>`,
        type,
        profile,
      ),
    );
    const builtIn = { calls: profile.frames, own: profile.builtIn, total: profile.builtIn };
    const heading = (title: string): TemplateResult =>
      html`<tr>
        <th scope="col">${title}</th>
        <th scope="col">Calls</th>
        <th scope="col">Own ms</th>
        <th scope="col">Total ms</th>
        <th scope="col">Share</th>
      </tr>`;
    return html`<div class="profile">
      ${this.#summary(profile)}
      <div class="costs" role="group" aria-label="Costs in an average frame" tabindex="0">
        <table>
          <thead>
            ${heading("Event or function, per frame")}
          </thead>
          <tbody>
            ${routines}${this.#row(html`<span class="clipped muted">Collisions, animation, sound</span>`, builtIn, profile)}
          </tbody>
        </table>
        ${
          types.length === 0
            ? nothing
            : html`<table>
                <thead>
                  ${heading("Object type, per frame")}
                </thead>
                <tbody>
                  ${types}
                </tbody>
              </table>`
        }
      </div>
    </div>`;
  }

  #summary({ frames, recent }: Profile): TemplateResult {
    const { preview } = this.session;
    const worst = Math.max(...recent.map(({ time }) => time));
    const mean = recent.reduce((sum, { time }) => sum + time, 0) / recent.length;
    const { drawCalls, objects } = recent.at(-1)!;
    const figures = [
      ["Frame", `${milliseconds(mean)} ms`],
      ["Worst", `${milliseconds(worst)} ms`],
      ["Draw calls", drawCalls.toLocaleString("en")],
      ["Objects", objects.toLocaleString("en")],
    ];
    return html`<section class="column">
      <header>
        <h3>${counted(frames, "frame")}</h3>
        ${iconButton(Eraser, "Measure afresh", () => preview.order({ type: "resetProfile" }))}
      </header>
      <dl>
        ${figures.map(
          ([name, figure]) =>
            html`<div>
              <dt>${name}</dt>
              <dd>${figure}</dd>
            </div>`,
        )}
      </dl>
      ${chart(recent, Math.max(worst, 1))}
    </section>`;
  }

  #row(name: TemplateResult, { calls, own, total }: Cost, { frames, time }: Profile): TemplateResult {
    const share = time > 0 ? Math.min(100, Math.round((100 * total) / time)) : 0;
    return html`<tr>
      <th scope="row"><div>${name}</div></th>
      <td>${perFrame(calls / frames)}</td>
      <td>${milliseconds(own / frames)}</td>
      <td>${milliseconds(total / frames)}</td>
      <td><span class="meter" .style=${`--share: ${share}%`}></span>${share}%</td>
    </tr>`;
  }
}

customElements.define("tw-profile", ProfilePanel);
