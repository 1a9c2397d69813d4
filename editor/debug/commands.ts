import {
  ArrowDownToDot,
  ArrowUpFromDot,
  CircleDot,
  FlaskConical,
  FolderOpen,
  MousePointerClick,
  RedoDot,
  RefreshCcwDot,
  Trash2,
  UndoDot,
} from "lucide";
import { graphKey } from "../../nodes/graph/document.ts";
import type { Origin } from "../../runtime/debug/stepping/held-lines.ts";
import type { Move } from "../../runtime/debug/stepping/trace.ts";
import { chooseFiles } from "../ui/file-transfer.ts";
import type { Session } from "../workbench/session.ts";
import { canBreakAt } from "./breakpoint-list.ts";
import { STEP_KEYS } from "./step-keys.ts";

export function addDebugCommands(session: Session): void {
  const { commands, store, preview, debugging, attempt } = session;
  const { breakpoints, recordings } = debugging;
  const chosen = (): Origin[] => {
    const graph = graphKey(store.graph);
    const { nodes } = store.analysis.graphs.get(graph)!;
    return [...store.selection.nodes]
      .filter((id) => nodes.has(id) && canBreakAt(nodes.get(id)!))
      .map((node) => ({ graph, node }));
  };
  const toggleBreakpoints = (): void => {
    const origins = chosen();
    if (origins.length === 0) return store.notify("Select an action or an event to give it a breakpoint.");
    for (const origin of origins) breakpoints.toggle(origin);
    session.canvas.announce(breakpoints.at(origins[0]!) ? "Breakpoint set." : "Breakpoint removed.");
  };
  const hasGame = (): boolean => preview.report !== undefined;
  const isResting = (): boolean => hasGame() && !preview.report!.task;
  const isInFrame = (): boolean => preview.state === "paused" && preview.report?.stop !== undefined;
  const move = (how: Move) => (): void => preview.order({ type: "move", move: how });
  const openChosen = async (): Promise<void> => {
    const [file] = await chooseFiles({ accept: ".json" });
    if (file) await recordings.open(file);
  };

  commands.add("Debug", [
    {
      id: "breakpoint",
      title: "Set or remove a breakpoint",
      icon: CircleDot,
      shortcuts: ["F9"],
      run: toggleBreakpoints,
    },
    {
      id: "clear-breakpoints",
      title: "Remove all breakpoints",
      icon: Trash2,
      isEnabled: () => breakpoints.placedIn(store.analysis).length > 0,
      run: () => breakpoints.clear(),
    },
    {
      id: "step-over",
      title: "Step over",
      icon: RedoDot,
      shortcuts: [STEP_KEYS.over],
      isEnabled: isInFrame,
      run: move("over"),
    },
    {
      id: "step-into",
      title: "Step into",
      icon: ArrowDownToDot,
      shortcuts: [STEP_KEYS.into],
      yieldsTo: "browser",
      isEnabled: () => preview.state === "paused",
      run: move("into"),
    },
    {
      id: "step-out",
      title: "Step out",
      icon: ArrowUpFromDot,
      shortcuts: [STEP_KEYS.out],
      isEnabled: isInFrame,
      run: move("out"),
    },
    {
      id: "step-back",
      title: "Step back",
      icon: UndoDot,
      isEnabled: () => preview.report?.stop?.canStepBack === true,
      run: () => preview.order({ type: "stepBack" }),
    },
    {
      id: "pick",
      title: "Select a thing in the game",
      icon: MousePointerClick,
      isEnabled: hasGame,
      run: () => debugging.toggle("picking"),
    },
    { id: "bounds", title: "Show bounds", run: () => debugging.toggle("bounds") },
    { id: "colliders", title: "Show colliders", run: () => debugging.toggle("colliders") },
    {
      id: "rerun",
      title: "Replay on the new graph",
      icon: RefreshCcwDot,
      isEnabled: () => preview.report?.isEdited === true,
      run: () => debugging.rerun(),
    },
    {
      id: "save-test",
      title: "Save as test…",
      icon: FlaskConical,
      isEnabled: () => isResting() && preview.report!.frame > 0,
      run: () => recordings.askToSave(),
    },
    { id: "open-recording", title: "Play a recording…", icon: FolderOpen, run: () => attempt(openChosen()) },
  ]);
}
