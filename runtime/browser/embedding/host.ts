import type { WindowSettings } from "../../core/program.ts";
import type { Player } from "../player.ts";
import { GREETING, type News, type Order } from "./messages.ts";

/** Holds an exported game still until the `<tickwire-player>` around it gives orders. Returns the way to answer. */
export function obeyHost(player: Player, { width, height, title }: WindowSettings): (news: News) => void {
  let port: MessagePort | undefined;
  const early: News[] = [{ type: "hello", width, height, title }];
  const tell = (news: News): void => (port ? port.postMessage(news) : void early.push(news));
  const obey = (order: Order): void => {
    if (player.game?.ending || player.isPaused === (order === "pause")) return;
    if (order === "pause") player.pause();
    else player.resume();
    tell({ type: order });
  };
  player.pause();
  // The element can give the focus only to the frame, and keys go to the stage.
  addEventListener("focus", () => player.stage.root.focus({ preventScroll: true }));
  addEventListener("message", ({ source, data, ports }) => {
    if (source !== parent || data !== GREETING || port || !ports[0]) return;
    port = ports[0];
    port.onmessage = ({ data: order }: MessageEvent<Order>): void => {
      // A failure to start is told by whoever started the player.
      player.ready.then(
        () => obey(order),
        () => undefined,
      );
    };
    early.forEach(tell);
  });
  return tell;
}
