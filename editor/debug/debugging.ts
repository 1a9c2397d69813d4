import { graphKey } from "../../nodes/graph/document.ts";
import {
  dispatch,
  type Handlers,
  type Interest,
  type News,
  type Order,
  type Report,
} from "../../runtime/browser/debug/messages.ts";
import type { Shown } from "../../runtime/debug/seeing/shown.ts";
import type { Origin } from "../../runtime/debug/stepping/held-lines.ts";
import type { Call } from "../../runtime/debug/stepping/stop.ts";
import { titleOf } from "../document/graph-edits/titles.ts";
import type { RunOptions } from "../preview/preview.ts";
import { preference } from "../theme/preference.ts";
import { graphTitle } from "../ui/words.ts";
import type { Session } from "../workbench/session.ts";
import { BreakpointList } from "./breakpoint-list.ts";
import { CanvasMarks } from "./canvas-marks.ts";
import { type Lag, LiveEdits } from "./live-edits.ts";
import { Recordings } from "./recordings.ts";

type Overlays = Pick<Interest, "bounds" | "colliders" | "picking">;

/** The bottom panel is this tall at least, once it has something to show that needs the room. */
const ROOMY = 210;

/** The editor's half of the debugger. It tells the game what the user is looking at, and shows what comes back. */
export class Debugging {
  readonly breakpoints: BreakpointList;
  readonly recordings: Recordings;
  overlays: Overlays = { bounds: false, colliders: false, picking: false };
  /** Which call of the stack is looked at. The innermost is 0. */
  level = 0;

  readonly #session: Session;
  readonly #onChange: () => void;
  readonly #marks: CanvasMarks;
  #edits: LiveEdits | undefined;
  /** The last of each order that says how things stand, so that each is sent only when it changes. */
  readonly #sent = new Map<Order["type"], string>();
  #stopSerial: number | undefined;
  #hasStopped = false;

  constructor(session: Session, onChange: () => void) {
    const { server, file, canvas } = session;
    this.#session = session;
    this.#onChange = onChange;
    this.breakpoints = new BreakpointList(
      preference(`breakpoints ${JSON.stringify([server.folder, server.volume, file.path])}`, []),
    );
    this.recordings = new Recordings(session);
    this.#marks = new CanvasMarks(session, this, () => this.#follow());
    void canvas.updateComplete.then(() => canvas.decorate(this.#marks));
    this.breakpoints.subscribe(onChange);
    session.subscribe(() => this.#follow());
  }

  get report(): Report | undefined {
    return this.#session.preview.report;
  }

  get call(): Call | undefined {
    return this.report?.stop?.stack[this.level];
  }

  /** The object that the game has stopped in. A function runs for the one that called it. */
  get self(): Shown | undefined {
    const calls = this.report?.stop?.stack.slice(this.level) ?? [];
    return calls.find(({ graph, self }) => self ?? !graph.startsWith("function "))?.self;
  }

  get lag(): Lag | undefined {
    const { report } = this;
    const lag = report && this.#edits?.lag;
    if (lag || report?.resized === undefined) return lag;
    return {
      kind: "restart",
      text: `Sprites that exist keep the old size of ${report.resized}.`,
      canReplay: true,
    };
  }

  /** The graph must have no errors. */
  run(options: RunOptions): void {
    this.#edits = new LiveEdits(this.#session, options.isOnline, this.#onChange);
    this.#sent.clear();
    this.#stopSerial = undefined;
    this.#hasStopped = false;
    this.overlays = { ...this.overlays, picking: false };
    void this.#session.preview.run(
      this.#edits.first.then(({ program, files }) => ({ program, files })),
      options,
    );
  }

  rerun(): void {
    this.#edits?.noteRerun();
    this.#session.preview.order({ type: "rerun" });
  }

  toggle(overlay: keyof Overlays): void {
    this.overlays = { ...this.overlays, [overlay]: !this.overlays[overlay] };
    this.#onChange();
  }

  select(serial: number | undefined): void {
    this.#session.preview.order({ type: "select", serial });
    this.showPanel("watch");
  }

  showCall(level: number): void {
    this.level = level;
    if (this.call) this.reveal(this.call);
    this.#onChange();
  }

  showPanel(id: string): void {
    const { layout } = this.#session;
    if (layout.size("bottom") < ROOMY) layout.resize("bottom", ROOMY);
    layout.show("bottom", id);
  }

  reveal({ graph, node }: Origin): void {
    const { store } = this.#session;
    const checked = store.analysis.graphs.get(graph);
    if (checked?.nodes.has(node)) store.reveal(checked.ref, node);
    else store.notify("That node is no longer in the graph.");
  }

  /** A node's title, or its id if it is gone. */
  titleOf({ graph, node }: Origin): string {
    const checked = this.#session.store.analysis.graphs.get(graph)?.nodes.get(node);
    return checked ? titleOf(checked) : node;
  }

  graphTitleOf(graph: string): string {
    const checked = this.#session.store.analysis.graphs.get(graph);
    return checked ? graphTitle(checked.ref) : graph;
  }

  /** "Zombie › Move" */
  placeOf(origin: Origin): string {
    return `${this.graphTitleOf(origin.graph)} › ${this.titleOf(origin)}`;
  }

  /** "Zombie › On Tick", or a function's name. */
  routineOf({ graph, start }: { graph: string; start: string }): string {
    return graph.startsWith("function ") ? this.graphTitleOf(graph) : this.placeOf({ graph, node: start });
  }

  hear(news: News): void {
    dispatch(this.#handlers, news);
  }

  readonly #handlers: Handlers<News> = {
    report: ({ report }) => {
      this.#marks.noteReport(report);
      const { stop } = report;
      if (!stop || stop.serial === this.#stopSerial) return;
      // Later stops leave the panel that the user has turned to.
      if (stop.reason !== "error" && !this.#hasStopped) this.showPanel("debug");
      this.#hasStopped ||= stop.reason !== "error";
      this.#stopSerial = stop.serial;
      this.#session.layout.enlargeGame(false);
      this.showCall(0);
    },
    edited: ({ problem }) => this.#edits?.hear(problem),
    picked: () => {
      this.overlays = { ...this.overlays, picking: false };
      if (this.report?.selected) this.showPanel("watch");
    },
    recorded: (made) => this.#session.attempt(this.recordings.write(made)),
  };

  #follow(): void {
    const { preview, store, layout } = this.#session;
    this.#marks.refresh();
    if (!preview.frame) return;
    const panel = layout.isCollapsed("bottom") || layout.isGameLarge ? undefined : layout.panel("bottom");
    const interest: Interest = {
      ...this.overlays,
      graph: graphKey(store.graph),
      pin: this.#marks.hovered,
      state: panel === "watch",
      profile: panel === "profile",
      timeline: panel === "timeline",
    };
    const breakpoints = this.breakpoints
      .placedIn(store.analysis)
      .flatMap(({ mark, breakpoint }) => (mark.isOn ? [breakpoint] : []));
    this.#send({ type: "interest", interest }, JSON.stringify(interest));
    this.#send({ type: "breakpoints", breakpoints }, breakpoints.map(({ id }) => id).join());
    if (preview.report) this.#edits?.follow(preview.frame);
  }

  #send(order: Order, key: string): void {
    if (this.#sent.get(order.type) !== key) this.#session.preview.order(order);
    this.#sent.set(order.type, key);
  }
}
