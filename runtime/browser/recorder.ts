import type { ScriptedEvent } from "../core/system.ts";
import { Checkpoints } from "../recording/checkpoint.ts";
import { RECORDING_SUFFIX, writeRecording } from "../recording/recording.ts";
import type { PlayerPlugin } from "./plugin.ts";
import { styled } from "./stage.ts";

const LINK_STYLE =
  "position:fixed;top:8px;right:8px;padding:6px 12px;border:1px solid #fff5;border-radius:6px;" +
  "background:#1c1d24e6;color:#f2f3f7;font:13px system-ui,sans-serif;text-decoration:none";

/** Records a play, and offers it as a file that `tickwire test` and the editor replay. */
export const offerRecording: PlayerPlugin = (player) => {
  const events: ScriptedEvent[] = [];
  const checkpoints = new Checkpoints();
  const link = Object.assign(styled("a", LINK_STYLE), { textContent: "Save the recording", href: "#" });
  // The game keeps the keyboard.
  link.onmousedown = (event) => event.preventDefault();
  link.onkeydown = (event) => event.stopPropagation();
  link.onclick = () => {
    const game = player.game!;
    const { file: graph } = game.program;
    const { seed, frame: frames } = game;
    const text = writeRecording({ graph, seed, frames, events, checkpoints: checkpoints.upTo(game) });
    URL.revokeObjectURL(link.href);
    link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
    link.download = graph.replace(/(\.graph)?\.json$/i, "") + RECORDING_SUFFIX;
  };
  player.signal.addEventListener("abort", () => link.remove());
  return {
    onGame: () => document.body.append(link),
    onInput: (event, frame) => events.push({ frame, event }),
    afterFrame: (game) => checkpoints.afterFrame(game),
  };
};
