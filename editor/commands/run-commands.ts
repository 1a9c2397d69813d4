import { Eraser, Maximize2, Pause, Play, ShieldOff, Square, StepForward } from "lucide";
import { isError } from "../../nodes/graph/diagnostic.ts";
import type { Program } from "../../runtime/core/program.ts";
import { STEP_KEYS } from "../debug/step-keys.ts";
import { withNetworkConsent } from "../dialogs/network-consent.ts";
import type { RunOptions } from "../preview/preview.ts";
import { counted } from "../ui/words.ts";
import type { Session } from "../workbench/session.ts";

const KEYS = { run: "Mod+Enter", pause: "F8", step: "F10", stop: "Mod+.", nextRegion: "F6" };

/** The only keys that reach the editor from the game. None of them edits anything. */
export const GAME_SHORTCUTS = [...new Set([...Object.values(KEYS), ...Object.values(STEP_KEYS)])];
export const NEXT_REGION_SHORTCUT = KEYS.nextRegion;

/** The compiled graph. If errors prevent it, they are shown instead. */
export function programFor(session: Session, purpose: string): Program | undefined {
  const { store, layout, program } = session;
  if (program) return program;
  layout.show("bottom", "problems");
  store.notify(
    `Fix ${counted(store.analysis.diagnostics.filter(isError).length, "error")} to ${purpose} the game.`,
  );
  return undefined;
}

export function runGame(session: Session, options: Omit<RunOptions, "isOnline"> = {}): void {
  const { layout, debugging } = session;
  if (!programFor(session, "run")) return;
  layout.collapse("right", false);
  layout.collapse("game", false);
  const showsProblems = (layout.panel("bottom") ?? "problems") === "problems";
  if (showsProblems && !layout.isCollapsed("bottom") && !layout.isGameLarge) layout.show("bottom", "console");
  // The file can change on disk while the user is being asked.
  withNetworkConsent(
    session,
    (isOnline) => programFor(session, "run") && debugging.run({ ...options, isOnline }),
  );
}

export function addRunCommands(session: Session): void {
  const { commands, preview, layout, canvas } = session;
  const stop = (): void => {
    const hadFocus = document.activeElement === preview.frame?.element;
    preview.stop();
    layout.enlargeGame(false);
    if (hadFocus) canvas.focus();
  };
  const enlarge = (): void => {
    layout.collapse("right", false);
    layout.collapse("game", false);
    layout.enlargeGame();
    preview.frame?.element.focus();
  };
  const forget = (): void => {
    preview.forgetSavedData();
    session.store.notify("The game's saved data is gone. Its next run starts afresh.");
  };
  const distrust = (): void => {
    stop();
    session.customNodes.setTrusted(false);
  };
  commands.add("Game", [
    { id: "run", title: "Run", icon: Play, shortcuts: [KEYS.run], run: () => runGame(session) },
    {
      id: "pause",
      title: "Pause or resume",
      icon: Pause,
      shortcuts: [KEYS.pause],
      isEnabled: () => preview.isLive || preview.report?.hasFailed === true,
      run: () => preview.togglePause(),
    },
    {
      id: "step",
      title: "Step one frame",
      icon: StepForward,
      shortcuts: [KEYS.step],
      isEnabled: () => preview.state !== "starting" && !preview.report?.hasFailed,
      run: () =>
        preview.isLive ? preview.order({ type: "stepFrame" }) : runGame(session, { isPaused: true }),
    },
    {
      id: "stop",
      title: "Stop",
      icon: Square,
      shortcuts: [KEYS.stop],
      isEnabled: () => preview.state !== "stopped",
      run: stop,
    },
    { id: "enlarge-game", title: "Enlarge the game", icon: Maximize2, run: enlarge },
    {
      id: "distrust",
      title: "Stop trusting this project's custom nodes",
      icon: ShieldOff,
      isEnabled: () => session.customNodes.isTrusted,
      run: distrust,
    },
    { id: "forget-saved-data", title: "Clear the game's saved data", icon: Eraser, run: forget },
  ]);
}
