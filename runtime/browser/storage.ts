import { Fault } from "../core/fault.ts";
import { SavedData, savedDataEvent } from "../saves/saved-data.ts";
import type { PlayerPlugin } from "./plugin.ts";

/** Where one game's saved data is kept, as JSON text. */
export interface SaveStorage {
  load(): string | undefined;
  save(data: string): void;
}

/** The browser's own storage. Where that is blocked or full, the game's data lasts as long as the page. */
export function browserStorage(name: string): SaveStorage {
  const key = `tickwire:${name}`;
  let hasWarned = false;
  const guarded = <Result>(use: () => Result): Result | undefined => {
    try {
      return use();
    } catch (error) {
      if (!hasWarned) console.warn(`This browser will not keep the game's saved data: ${String(error)}`);
      hasWarned = true;
      return undefined;
    }
  };
  return {
    load: () => guarded(() => localStorage.getItem(key)) ?? undefined,
    save: (data) => guarded(() => localStorage.setItem(key, data)),
  };
}

/** Brings a game its saved data, and stores each change once per refresh of the display. */
export function keepSavedData(storage: SaveStorage): PlayerPlugin {
  return (player) => ({
    onGame(game) {
      const data = (game.find(SavedData) ?? game.listensTo("SavedDataLoaded")) && storage.load();
      try {
        if (data) player.send(savedDataEvent(data));
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        console.warn(`The game starts afresh, since ${error.message}.`);
      }
    },
    afterFrames(game) {
      const data = game.find(SavedData)?.takeChanges();
      if (data !== undefined) storage.save(data);
    },
  });
}
