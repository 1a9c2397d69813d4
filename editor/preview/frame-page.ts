// The script of the sandboxed frame: the same player as in an export, taking its orders from a port.
import * as runtime from "../../runtime/api.ts";
import { networkPlugin, offlinePlugin } from "../../runtime/browser/network/network-plugin.ts";
import { type Player, type PlayerOptions, startPlayer } from "../../runtime/browser/player.ts";
import { describeFailure } from "../../runtime/core/fault.ts";
import { link } from "../../runtime/core/link.ts";
import { matchesShortcut } from "../commands/shortcut.ts";
import { PrintBuffer } from "./print-buffer.ts";
import { type Bundle, dispatch, type FromFrame, type Handlers, type ToFrame } from "./protocol.ts";

const REPORT_MS = 100;

function play({ program, files }: Bundle, options: Partial<PlayerOptions>): Player {
  const linked = link(program, runtime);
  return startPlayer({
    linked,
    readAsset: (path) => files.get(path)!,
    container: document.body,
    seed: 0,
    onPrint: () => {},
    ...options,
  });
}

function handlersFor(post: (message: FromFrame) => void): Handlers<ToFrame> {
  const printed = new PrintBuffer();
  let player: Player | undefined;
  let reported = 0;
  const report = (): void => {
    const frame = player?.game?.frame ?? 0;
    if (frame !== reported) post({ type: "progress", frame: (reported = frame), ...printed.take() });
  };
  const refuse = (error: unknown): void => post({ type: "refused", message: (error as Error).message });
  const step = (): void => {
    player?.step();
    report();
  };

  return {
    start({ bundle, seed, isPaused, savedData, shortcuts }) {
      const passOn = (event: KeyboardEvent): void => {
        const shortcut = shortcuts.find((each) => matchesShortcut(event, each));
        if (shortcut === undefined) return;
        event.preventDefault();
        event.stopImmediatePropagation();
        post({ type: "shortcut", shortcut });
      };
      addEventListener("keydown", passOn, { capture: true });
      setInterval(report, REPORT_MS);
      player = play(bundle, {
        seed,
        ownsPage: true,
        plugins: [location.search === "?network" ? networkPlugin : offlinePlugin],
        storage: { load: () => savedData, save: (data) => post({ type: "saved", data }) },
        onPrint: (line) => printed.add(line),
        onEnd(ending) {
          report();
          post({ type: "ended", ending });
        },
      });
      player.ready.then(() => {
        post({ type: "started" });
        if (isPaused) step();
      }, refuse);
    },
    pause() {
      player?.pause();
      report();
    },
    resume: () => player?.resume(),
    step,
    photograph({ bundle }) {
      const model = play(bundle, {});
      const shoot = (): void => {
        model.step();
        const { ending } = model.game!;
        if (ending && "failure" in ending) throw new Error(describeFailure(ending.failure));
        post({ type: "picture", url: model.stage.canvas.toDataURL() });
      };
      void model.ready
        .then(shoot)
        .catch(refuse)
        .finally(() => model.stop());
    },
  };
}

addEventListener("message", ({ source, ports: [port] }) => {
  if (source !== parent || !port) return;
  const handlers = handlersFor((message) => port.postMessage(message));
  port.onmessage = ({ data }: MessageEvent<ToFrame>) => dispatch(handlers, data);
});
