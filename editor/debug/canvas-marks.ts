import { html, nothing, render, type TemplateResult } from "lit";
import { graphKey } from "../../nodes/graph/document.ts";
import type { PinQuery, Report } from "../../runtime/browser/debug/messages.ts";
import type { Shown } from "../../runtime/debug/seeing/shown.ts";
import type { CanvasDecorator } from "../canvas/decorator.ts";
import { Palette } from "../canvas/paint/palette.ts";
import type { MenuItem } from "../canvas/popups/menu.ts";
import type { Curve } from "../canvas/scene/curve.ts";
import type { NodeView, WireView } from "../canvas/scene/scene.ts";
import { outputOf, type PinRef } from "../document/graph-edits/pins.ts";
import { onThemeChange } from "../theme/theme.ts";
import { focusSoon } from "../ui/focus.ts";
import type { Session } from "../workbench/session.ts";
import { canBreakAt } from "./breakpoint-list.ts";
import type { Debugging } from "./debugging.ts";
import { milliseconds } from "./measures.ts";
import { paintBreakpoint, paintHeat, paintPulse, paintStop } from "./paint-marks.ts";
import { cssColor, pictureOf } from "./value-rows.ts";

/** A wire is at full strength for longer than the gap between two reports, and then fades. */
const PULSE_HOLD_MS = 250;
const PULSE_FADE_MS = 750;
/** The game needs the machine more than the beads need a smooth sixty frames. */
const REPAINT_MS = 40;
/** Of the hottest node. Cooler ones get no label. */
const LEAST_HEAT = 0.02;

/** It stands in the canvas's shadow tree, where the page's classes do not reach. */
function sample(shown: Shown | undefined): TemplateResult {
  if (!shown) return html`<span class="muted">No value yet</span>`;
  const [picture, color] = [pictureOf(shown), shown.color];
  const block =
    "display: block; height: 64px; max-width: 128px; margin-top: 4px; object-fit: contain; image-rendering: pixelated";
  const chip = `display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 2px; background: ${cssColor(color ?? [])}`;
  return html`${color ? html`<i .style=${chip}></i>` : nothing}${shown.whole ?? shown.text}${picture ? html`<img alt="" src=${picture} .style=${block} />` : nothing}`;
}

/** Shows the running game on the graph: pulses, values, breakpoints, where it stands, and heat. */
export class CanvasMarks implements CanvasDecorator {
  readonly #session: Session;
  readonly #debugging: Debugging;
  readonly #isCalm = matchMedia("(prefers-reduced-motion: reduce)");
  #palette = new Palette();
  /** When each wire of `#pulsedGraph` last ran. */
  readonly #pulses = new Map<string, number>();
  #pulsedGraph = "";
  #timer: ReturnType<typeof setTimeout> | undefined;
  #painted = "";
  #hover: { readonly query: PinQuery; readonly element: HTMLElement } | undefined;

  readonly #onHover: () => void;

  constructor(session: Session, debugging: Debugging, onHover: () => void) {
    this.#onHover = onHover;
    this.#session = session;
    this.#debugging = debugging;
    onThemeChange(() => (this.#palette = new Palette()));
  }

  get #graph(): string {
    return graphKey(this.#session.store.graph);
  }

  /** The latest, if it is of the open graph. */
  get #report(): Report | undefined {
    const { report } = this.#debugging;
    return report?.graph === this.#graph ? report : undefined;
  }

  /** The pin whose value is wanted. */
  get hovered(): PinQuery | undefined {
    return this.#hover?.query;
  }

  noteReport(report: Report): void {
    const {
      graph,
      pulses: { inputs, exits },
    } = report;
    if (graph !== this.#pulsedGraph || report.task) this.#pulses.clear();
    this.#pulsedGraph = graph;
    const now = performance.now();
    for (const key of inputs) this.#pulses.set(`input ${key}`, now);
    for (const key of exits) this.#pulses.set(`exit ${key}`, now);
    if (this.#timer === undefined && this.#pulses.size > 0) this.#animate();
    if (this.#hover?.element.checkVisibility()) this.#showHover(report);
    else this.#hover = undefined;
  }

  /** Repaints if a mark on a node has changed. */
  refresh(): void {
    const { report, breakpoints } = this.#debugging;
    const marks = breakpoints.placedIn(this.#session.store.analysis).map(({ mark }) => mark);
    const painted = JSON.stringify([marks, report?.stop?.serial, report?.profile?.frames]);
    if (painted !== this.#painted) this.#session.canvas.redraw();
    this.#painted = painted;
  }

  paintWire(context: CanvasRenderingContext2D, wire: WireView, curve: Curve): void {
    const { from, fromPin, to, toPin } = wire;
    const ran = this.#pulses.get(
      fromPin.side === "exit" ? `exit ${from.id}.${fromPin.name}` : `input ${to.id}.${toPin.name}`,
    );
    if (ran === undefined || !this.#report) return;
    const now = performance.now();
    const strength = Math.min(1, 1 - (now - ran - PULSE_HOLD_MS) / PULSE_FADE_MS);
    if (strength > 0)
      paintPulse(context, this.#palette, wire, curve, strength, this.#isCalm.matches ? 0 : now / 1000);
  }

  paintNode(context: CanvasRenderingContext2D, view: NodeView): void {
    const graph = this.#graph;
    const { report, breakpoints } = this.#debugging;
    const level =
      report?.stop?.stack.findIndex((call) => call.graph === graph && call.node === view.id) ?? -1;
    const profile = this.#report?.profile;
    if (level >= 0) {
      const hasFailed = report!.stop!.reason === "error";
      const label = level > 0 ? "Called from here" : hasFailed ? "Failed here" : "Runs next";
      paintStop(context, this.#palette, view, label, hasFailed ? "--error" : "--running", level > 0);
    } else if (profile?.heat.has(view.id)) {
      const time = profile.heat.get(view.id)!;
      const share = time / [...profile.heat.values()].reduce((most, each) => Math.max(most, each));
      if (share >= LEAST_HEAT)
        paintHeat(context, this.#palette, view, `${milliseconds(time / profile.frames)} ms`, share);
    }
    const mark = breakpoints.at({ graph, node: view.id });
    if (mark && canBreakAt(view.node)) paintBreakpoint(context, this.#palette, mark);
  }

  /** The value comes with the game's next report, and is kept fresh while the help shows. */
  describePin({ node, side, name }: PinRef): Node | undefined {
    const checked = this.#session.store.analysis.graphs.get(this.#graph)?.nodes.get(node);
    if (!this.#report || !checked) return undefined;
    const key = `${node}.${name}`;
    const readers =
      outputOf(checked, name)?.readers.map((reader) => `${reader.node.id}.${reader.pin.name}`) ?? [];
    if (side !== "output" && !(side === "input" && checked.node.wires.has(name))) return undefined;
    const query = side === "output" ? { output: key, inputs: readers } : { inputs: [key] };
    this.#hover = { query, element: document.createElement("span") };
    this.#showHover(this.#report);
    this.#onHover();
    return this.#hover.element;
  }

  menuItems({ id, node }: NodeView): MenuItem[] {
    if (!canBreakAt(node)) return [];
    const { breakpoints } = this.#debugging;
    const origin = { graph: this.#graph, node: id };
    const editCondition = (): void => {
      breakpoints.set(origin);
      this.#debugging.showPanel("debug");
      focusSoon(`tw-debug input[data-place="${CSS.escape(`${origin.graph}.${id}`)}"]`);
    };
    return [
      {
        title: breakpoints.at(origin) ? "Remove the breakpoint" : "Set a breakpoint",
        shortcut: "F9",
        run: () => breakpoints.toggle(origin),
      },
      { title: "Break only when…", run: editCondition },
    ];
  }

  #showHover({ pin }: Report): void {
    const { query, element } = this.#hover!;
    render(JSON.stringify(pin?.query) === JSON.stringify(query) ? sample(pin!.shown) : "…", element);
  }

  #animate(): void {
    const now = performance.now();
    for (const [key, ran] of this.#pulses)
      if (now - ran > PULSE_HOLD_MS + PULSE_FADE_MS) this.#pulses.delete(key);
    this.#session.canvas.redraw();
    const delay = this.#isCalm.matches ? PULSE_HOLD_MS : REPAINT_MS;
    this.#timer = this.#pulses.size > 0 ? setTimeout(() => this.#animate(), delay) : undefined;
  }
}
