import { html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import {
  ChevronLeft,
  ChevronRight,
  FileJson,
  FolderOpen,
  History,
  Pause,
  Play,
  SkipBack,
  SkipForward,
} from "lucide";
import type { Report } from "../../../runtime/browser/debug/messages.ts";
import { button, emptyState, iconButton } from "../../ui/controls.ts";
import { openMenu } from "../../ui/menu.ts";
import { View } from "../../ui/view.ts";
import { commandItems } from "../../workbench/command-controls.ts";
import { clockTime } from "../measures.ts";

/** The whole play so far, to drag back and forth in. */
export class TimelinePanel extends View {
  /** Where the user has put the thumb, and how long the play was then. It holds until the game has come there. */
  #wanted: { frame: number; length: number } | undefined;
  #isDragging = false;

  protected override render(): TemplateResult {
    const { preview, commands, store } = this.session;
    const { report } = preview;
    if (!report)
      return emptyState(
        History,
        "Every play is recorded. Run the game, and drag back to any frame here.",
        button("Play a recording…", (event) => this.#chooseRecording(event), FolderOpen),
      );
    const { task, isWatching, state, isEdited } = report;
    const hasArrived = !task && (report.frame === this.#wanted?.frame || state !== "paused");
    if (hasArrived && !this.#isDragging) this.#wanted = undefined;
    const { frame, length } = this.#wanted ?? { frame: task?.goal ?? report.frame, length: report.length };
    const isPlaying = isWatching && state === "running";
    const go = (to: number) => (): void => this.#seek(to, length);
    const time = (frames: number): string => clockTime(frames / store.analysis.window.tickRate);
    return html`<div class="toolbar timeline-tools">
        ${iconButton(SkipBack, "Go to the start", go(1), { disabled: frame <= 1 })}
        ${iconButton(ChevronLeft, "Go back a frame", go(frame - 1), { disabled: frame <= 1 })}
        ${iconButton(isPlaying ? Pause : Play, isPlaying ? "Pause the replay" : "Watch the replay", () => this.#order(isPlaying ? "toggle" : "watch"))}
        ${iconButton(ChevronRight, "Go forward a frame", go(frame + 1), { disabled: frame >= length })}
        ${iconButton(SkipForward, "Go to the end", go(length), { disabled: frame >= length })}
        <span class="clock">${time(frame)}</span>
        ${frame < length && state !== "ended" ? button("Play from here", () => this.#order("resume")) : nothing}
        ${isEdited ? button("Replay on the new graph", () => commands.run("rerun")) : nothing}
        ${button("Save as test…", () => commands.run("save-test"))}
        ${iconButton(FolderOpen, "Play a recording…", (event) => this.#chooseRecording(event))}
      </div>
      ${this.#track(report, frame, length)} ${this.#caption(report, frame, length, time(length))}`;
  }

  #track({ marks, task, frame: reached, hasFailed }: Report, frame: number, length: number): TemplateResult {
    const share = (frames: number): number =>
      (100 * Math.max(0, Math.min(frames, length) - 1)) / Math.max(1, length - 1);
    const ticks = (frames: readonly number[] = [], from: number, to: number): string =>
      frames.map((each) => `M${share(each + 1)} ${from}V${to}`).join("");
    const release = (): void => {
      this.#isDragging = false;
      this.requestUpdate();
    };
    return html`<div class="track">
      <div class="reached" .style=${`scale: ${share(task?.done ?? reached)}% 1`}></div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        ${svg`<path class="presses" d=${ticks(marks?.presses, 60, 100)} />
          <path class="edits" d=${ticks(marks?.edits, 0, 100)} />
          <path class="failure" d=${ticks(hasFailed ? [reached - 1] : [], 0, 100)} />`}
      </svg>
      <input
        type="range"
        aria-label="Frame"
        min="1"
        max=${length}
        .value=${live(`${frame}`)}
        @pointerdown=${() => ((this.#isDragging = true), this.#seek(frame, length))}
        @pointerup=${release}
        @pointercancel=${release}
        @input=${(event: Event) => this.#seek((event.target as HTMLInputElement).valueAsNumber, length)}
      />
    </div>`;
  }

  #caption(
    { task, isPrepared, state }: Report,
    frame: number,
    length: number,
    duration: string,
  ): TemplateResult {
    const percent = task && Math.min(100, Math.floor((100 * task.done) / Math.max(1, task.goal)));
    const doing = task?.kind === "record" ? "Making the test" : "Replaying";
    return html`<div class="caption">
      <span>Frame ${frame.toLocaleString("en")} of ${length.toLocaleString("en")}</span>
      <span>${duration} in all</span>
      ${task ? html`<span class="busy" role="progressbar" aria-label=${doing} aria-valuenow=${percent!}>${doing}, ${percent}%</span>` : nothing}
      ${task || isPrepared || state === "running" ? nothing : html`<span>Preparing quick jumps…</span>`}
      <span class="key presses">Presses</span><span class="key edits">Edits</span>
    </div>`;
  }

  #seek(frame: number, length: number): void {
    this.#wanted = { frame, length };
    this.session.preview.order({ type: "seek", frame });
    this.requestUpdate();
  }

  #order(type: "toggle" | "watch" | "resume"): void {
    const { preview } = this.session;
    this.#wanted = undefined;
    preview.order({ type });
    if (type === "resume") preview.frame?.element.focus();
  }

  #chooseRecording(event: MouseEvent): void {
    const { commands, attempt, debugging } = this.session;
    const { recordings } = debugging;
    if (recordings.paths.length === 0) return commands.run("open-recording");
    const items = recordings.paths.map((path) => ({
      title: path,
      icon: FileJson,
      run: () => attempt(recordings.open(path)),
    }));
    openMenu(
      event,
      "Recordings",
      items,
      commandItems(commands, "open-recording").map((item) => ({ ...item, title: "Another file…" })),
    );
  }
}

customElements.define("tw-timeline", TimelinePanel);
