// The script of the sandboxed frame: the same player as in an export, taking its orders from a port.
import * as runtime from "../../runtime/api.ts";
import { DebugDirector } from "../../runtime/browser/debug/director.ts";
import { dispatch, type Handlers } from "../../runtime/browser/debug/messages.ts";
import { networkPlugin, offlinePlugin } from "../../runtime/browser/network/network-plugin.ts";
import { type Player, type PlayerOptions, startPlayer } from "../../runtime/browser/player.ts";
import { describeFailure } from "../../runtime/core/fault.ts";
import { link } from "../../runtime/core/link.ts";
import type { InputEvent } from "../../runtime/core/system.ts";
import { declarationsIn } from "../../runtime/custom/modules.ts";
import type { Play } from "../../runtime/debug/timeline/make-recording.ts";
import type { Vector2 } from "../../runtime/math/vector2.ts";
import { matchesShortcut } from "../commands/shortcut.ts";
import type { Bundle, FromFrame, ToFrame } from "./protocol.ts";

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

/** A message keeps the numbers of a vector, but not its class. Events hold no other objects. */
function reviveEvents({ events, frames }: Omit<Play, "seed">): Omit<Play, "seed"> {
  const revive = (value: unknown): unknown =>
    typeof value === "object" && value !== null
      ? new runtime.Vector2((value as Vector2).x, (value as Vector2).y)
      : value;
  const revived = events.map(({ frame, event }) => ({
    frame,
    event: Object.fromEntries(
      Object.entries(event).map(([key, value]) => [key, revive(value)]),
    ) as InputEvent,
  }));
  return { events: revived, frames };
}

function handlersFor(post: (message: FromFrame) => void): Handlers<ToFrame> {
  const director = new DebugDirector(runtime, (news) => post({ type: "news", news }));
  const refuse = (error: unknown): void => post({ type: "refused", message: (error as Error).message });

  return {
    start({ bundle, seed, isPaused, recording, savedData, shortcuts }) {
      const passOn = (event: KeyboardEvent): void => {
        const shortcut = shortcuts.find((each) => matchesShortcut(event, each));
        if (shortcut === undefined) return;
        event.preventDefault();
        event.stopImmediatePropagation();
        post({ type: "shortcut", shortcut });
      };
      addEventListener("keydown", passOn, { capture: true });
      const player = play(bundle, {
        seed,
        director,
        ownsPage: true,
        plugins: [location.search === "?network" ? networkPlugin : offlinePlugin],
        storage: { load: () => savedData, save: (data) => post({ type: "saved", data }) },
        onPrint: (line) => director.hear(line, false),
        onWarning: (line) => director.hear(line, true),
        onEnd(ending) {
          director.report();
          post({ type: "ended", ending });
        },
      });
      const script = recording === undefined ? undefined : reviveEvents(recording);
      player.ready.then(() => director.start(isPaused, script), refuse);
    },
    declare({ code }) {
      try {
        post({ type: "declared", declarations: declarationsIn(code) });
      } catch (error) {
        refuse(error);
      }
    },
    order: ({ order }) => director.obey(order),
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
