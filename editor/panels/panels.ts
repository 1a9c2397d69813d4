import { html } from "lit";
import { isError } from "../../nodes/graph/diagnostic.ts";
import { DebugPanel } from "../debug/panels/debug.ts";
import { ProfilePanel } from "../debug/panels/profile.ts";
import { TimelinePanel } from "../debug/panels/timeline.ts";
import { WatchPanel } from "../debug/panels/watch.ts";
import type { Dock } from "../workbench/layout.ts";
import type { Session } from "../workbench/session.ts";
import { AssetsPanel } from "./assets.ts";
import { CodePanel } from "./code.ts";
import { ConsolePanel } from "./console.ts";
import { FindPanel } from "./find.ts";
import { OutlinePanel } from "./outline.ts";
import { PalettePanel } from "./palette.ts";
import { ProblemsPanel } from "./problems.ts";

export interface Panel {
  readonly id: string;
  readonly title: string;
  readonly dock: Dock;
  /** Made when it is first shown, and in the page only while it is. */
  readonly view: new (session: Session) => HTMLElement;
  /** Shown on its tab. */
  readonly badge?: (session: Session) => unknown;
}

function problemCount({ store }: Session): unknown {
  const { diagnostics } = store.analysis;
  if (diagnostics.length === 0) return undefined;
  return html`<span class="badge ${diagnostics.some(isError) ? "error" : "warning"}"
    >${diagnostics.length}</span
  >`;
}

/** The tabs of the two docks, in order. A line here also gives a panel its command. */
export const PANELS: readonly Panel[] = [
  { id: "nodes", title: "Nodes", dock: "left", view: PalettePanel },
  { id: "outline", title: "Outline", dock: "left", view: OutlinePanel },
  { id: "assets", title: "Assets", dock: "left", view: AssetsPanel },
  { id: "problems", title: "Problems", dock: "bottom", view: ProblemsPanel, badge: problemCount },
  { id: "console", title: "Console", dock: "bottom", view: ConsolePanel },
  { id: "watch", title: "Watch", dock: "bottom", view: WatchPanel },
  { id: "debug", title: "Debug", dock: "bottom", view: DebugPanel },
  { id: "profile", title: "Profile", dock: "bottom", view: ProfilePanel },
  { id: "timeline", title: "Timeline", dock: "bottom", view: TimelinePanel },
  { id: "code", title: "Code", dock: "bottom", view: CodePanel },
  { id: "find", title: "Find", dock: "bottom", view: FindPanel },
];
