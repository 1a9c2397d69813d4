import type { Game } from "../../core/game.ts";
import { Network } from "../../network/network.ts";
import { Switchboard } from "../../network/switchboard.ts";
import type { Command } from "../../network/traffic.ts";
import type { Transport } from "../../network/transport.ts";
import type { Player } from "../player.ts";
import type { PlayerHooks, PlayerPlugin } from "../plugin.ts";
import { BROWSER_TRANSPORT } from "./browser-transport.ts";

const REWOUND = "the game went back in time, and this connection could not";

function connectPlayer(player: Player, transport: Transport): PlayerHooks {
  const board = new Switchboard(transport, (event) => player.send(event), console.warn);
  let current: Game | undefined;
  player.signal.addEventListener("abort", () => board.closeAll(""));

  /** A replay makes a new game. It keeps the connections that both it and the real world still have. */
  const rejoin = (game: Game): void => {
    const open = game.find(Network)?.openSockets ?? [];
    // One that is connecting again would wait for ever, since the real one has had its answer.
    const wanted = new Set(open.filter(({ status }) => status !== "connecting").map(({ key }) => key));
    board.afterFrame(
      board.connections
        .filter((socket) => !wanted.has(socket))
        .map((socket): Command => ({ kind: "close", socket, reason: "" })),
    );
    const left = new Set(board.connections);
    for (const { key: socket } of open)
      if (!left.has(socket)) player.send({ type: "Disconnected", socket, reason: REWOUND });
  };

  return {
    beforeFrame(game) {
      if (current && current !== game) rejoin(game);
      current = game;
    },
    afterFrame(game) {
      board.afterFrame(game.find(Network)?.takeCommands() ?? []);
      if (game.ending) board.closeAll("");
    },
  };
}

/** Gives a player's game WebSocket clients. */
export const networkPlugin: PlayerPlugin = (player) => connectPlayer(player, BROWSER_TRANSPORT);

/** For a game that is denied the network: each Connect fails at once, and a listener never has a client. */
export const offlinePlugin: PlayerPlugin = (player) =>
  connectPlayer(player, {
    connect() {
      throw new Error("this run was started without the network");
    },
    listen: () => ({ close: () => undefined }),
  });
