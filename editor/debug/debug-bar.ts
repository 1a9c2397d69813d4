import { html, nothing, type TemplateResult } from "lit";
import { CirclePause, CircleX, History, Play, RotateCw, TriangleAlert } from "lucide";
import type { Report } from "../../runtime/browser/debug/messages.ts";
import type { Stop } from "../../runtime/debug/stepping/stop.ts";
import { icon, type IconNode } from "../theme/icon.ts";
import { button, iconButton } from "../ui/controls.ts";
import { View } from "../ui/view.ts";
import { counted } from "../ui/words.ts";
import { commandButton } from "../workbench/command-controls.ts";
import type { Lag } from "./live-edits.ts";

function bar(style: string, shape: IconNode, text: unknown, controls: unknown): TemplateResult {
  return html`<div class="debug-bar ${style}">
    ${icon(shape, 15)}
    <p role="status">${text}</p>
    ${controls}
  </div>`;
}

/** Floats over the graph while the game stands at a node, is in the past, or is not quite the graph that is shown. */
export class DebugBar extends View {
  protected override render(): unknown {
    const { report, lag } = this.session.debugging;
    if (!report) return nothing;
    const isPast = (report.task?.goal ?? report.frame) < report.length && report.state === "paused";
    return [
      report.stop ? this.#stop(report.stop) : isPast ? this.#past(report) : nothing,
      lag && this.#lag(lag),
    ];
  }

  #stop({ reason, stack: [call] }: Stop): TemplateResult {
    const { commands, debugging, preview } = this.session;
    const place = html`<button type="button" class="link" @click=${() => debugging.showCall(0)}>
      ${debugging.titleOf(call!)}
    </button>`;
    const owner = call!.self ? ` of ${call!.self.text}` : "";
    const resume = (): void => preview.togglePause();
    if (reason === "error") {
      const inputs = call!.inputs.filter(([key]) => key.startsWith(`${call!.node}.`));
      const values = inputs.map(
        ([key, { text }]) => html`<code class="clipped">${key.slice(call!.node.length + 1)} = ${text}</code>`,
      );
      return bar(
        "error",
        CircleX,
        html`<span>${place}${owner} failed${values.length > 0 ? " with" : ""}</span> ${values}`,
        [button("Details", () => debugging.showPanel("debug")), button("Try again", resume, RotateCw)],
      );
    }
    const steps = ["step-over", "step-into", "step-out", "step-back"].map((id) =>
      commandButton(commands, id),
    );
    const text = html`<span class="clipped"
      >${reason === "breakpoint" ? "Breakpoint" : "Paused"} at ${place}${owner}</span
    >`;
    return bar("stopped", CirclePause, text, [
      iconButton(Play, "Continue", resume, { shortcut: "F8" }),
      steps,
    ]);
  }

  #past({ length, isEdited }: Report): TemplateResult {
    const { preview } = this.session;
    const text = `The game is in the past${isEdited ? ", with the graph of that time" : ""}.`;
    return bar(
      "",
      History,
      text,
      button("Back to the end", () => preview.order({ type: "seek", frame: length })),
    );
  }

  #lag(lag: Lag): TemplateResult {
    const { commands, debugging, layout } = this.session;
    if (lag.kind === "errors") {
      const text = `The graph has ${counted(lag.count, "error")}, so the game keeps its last good version.`;
      return bar(
        "warning",
        TriangleAlert,
        text,
        button("Show", () => layout.show("bottom", "problems")),
      );
    }
    if (lag.kind === "refused")
      return bar("warning", TriangleAlert, `The game keeps its last good version. ${lag.problem}`, nothing);
    return bar("", RotateCw, lag.text, [
      lag.canReplay ? button("Replay to here", () => debugging.rerun()) : nothing,
      button("Restart", () => commands.run("run")),
    ]);
  }
}

customElements.define("tw-debug-bar", DebugBar);
