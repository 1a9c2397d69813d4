// The start of an exported page's player. nodes/export/page.ts writes what this reads.
import { describeFailure } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import { type Linkable, LinkedProgram } from "../core/link.ts";
import type { Program } from "../core/program.ts";
import { obeyHost } from "./embedding/host.ts";
import { EMBEDDED } from "./embedding/messages.ts";
import { type Player, startPlayer } from "./player.ts";
import type { PlayerPlugin } from "./plugin.ts";
import { offerRecording } from "./recorder.ts";
import { browserStorage } from "./storage.ts";

/** The page's one global, `tickwire`. */
interface Page {
  /** The element whose text is `linkable`, with the program's source from its second line on. */
  readonly script: HTMLScriptElement;
  readonly linkable: Linkable;
  readonly program: Omit<Program, "source">;
  /** Whether the graph gives its window a title. */
  readonly hasTitle: boolean;
  /** Called by each asset's script, as it arrives. */
  addFile?: (index: number, base64: string) => void;
  /** For the console, and for tests. */
  player?: Player;
}

declare const tickwire: Page;

function fromBase64(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** Assets come as scripts, which unlike `fetch` work from file:// and in a sandboxed frame. */
function assetReader(page: Page): (path: string) => Promise<Uint8Array> {
  const arrived = new Map<string, string>();
  let isComplete = false;
  let wake = (): void => undefined;
  page.addFile = (index, base64): void => {
    arrived.set(page.program.assets[index]!.path, base64);
    wake();
  };
  document.addEventListener("DOMContentLoaded", () => {
    isComplete = true;
    wake();
  });
  return async (path) => {
    while (!arrived.has(path) && !isComplete) await new Promise<void>((resolve) => (wake = resolve));
    const base64 = arrived.get(path);
    if (base64 === undefined)
      throw new Error("it did not arrive. The download was cut off, or a file was left behind");
    arrived.delete(path);
    return fromBase64(base64);
  };
}

function wholeParameter(name: string): number | undefined {
  const text = new URLSearchParams(location.search).get(name);
  if (text === null) return undefined;
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  console.warn(`?${name} is ignored: it must be a whole number, but is ${JSON.stringify(text)}.`);
  return undefined;
}

function pauseAfter(frames: number): PlayerPlugin {
  return (player) => {
    const check = (game: Game): unknown => game.frame === frames && player.pause();
    return { onGame: check, afterFrame: check };
  };
}

/** @param runtime The exports of runtime/api.ts that the program names. */
export function playExport(runtime: object, plugins: readonly PlayerPlugin[]): void {
  const { text } = tickwire.script;
  const source = text.slice(text.indexOf("\n") + 1, text.lastIndexOf("]"));
  const program = { ...tickwire.program, source };
  const seed = wholeParameter("seed") ?? crypto.getRandomValues(new Uint32Array(1))[0]!;
  const frames = wholeParameter("frames");
  // A site's games share one storage. A title follows a game to a new address; without one, the address must do.
  const name = `${tickwire.hasTitle ? program.window.title : location.pathname}:${program.file}`;

  const isEmbedded = parent !== window && new URLSearchParams(location.search).has(EMBEDDED);
  const complain = (detail: string): void => {
    console.error(detail);
    tellHost?.({ type: "error", detail });
  };

  tickwire.player = startPlayer({
    linked: new LinkedProgram(program, tickwire.linkable, runtime),
    readAsset: assetReader(tickwire),
    container: document.body,
    seed,
    ownsPage: !isEmbedded,
    storage: browserStorage(name),
    plugins: [
      ...plugins,
      ...(new URLSearchParams(location.search).has("record") ? [offerRecording] : []),
      ...(frames === undefined ? [] : [pauseAfter(frames)]),
    ],
    onPrint: (line) => (tellHost ? tellHost({ type: "print", detail: line }) : console.log(line)),
    onEnd: (ending) =>
      "failure" in ending
        ? complain(`${describeFailure(ending.failure)}\nThe seed was ${seed}.`)
        : tellHost?.({ type: "quit", detail: ending.quit }),
  });
  const tellHost = isEmbedded ? obeyHost(tickwire.player, program.window) : undefined;
  tickwire.player.ready.catch((error: unknown) => complain(String(error)));
  // The back button can bring back a page whose game ended as it was left.
  addEventListener(
    "pageshow",
    ({ persisted }) => persisted && tickwire.player?.game?.ending && location.reload(),
  );
}
