import { existsSync, readFileSync } from "node:fs";
import { decodeText } from "../../runtime/assets/text-encoding.ts";
import type { Game } from "../../runtime/core/game.ts";
import { SavedData, savedDataEvent } from "../../runtime/saves/saved-data.ts";
import { reasonFor, Refused } from "../failure.ts";
import { writeWhole } from "../write-whole.ts";

/** Gives a game the data in a file, if there is one yet. Returns the step that writes its changes back. */
export function useSavedData(game: Game, file: string): () => void {
  try {
    if (existsSync(file)) game.post(savedDataEvent(decodeText(readFileSync(file))));
  } catch (error) {
    throw new Refused(`${file}: error: ${reasonFor(error)}.`);
  }
  return () => {
    const text = game.find(SavedData)?.takeChanges();
    if (text !== undefined) writeWhole(file, text);
  };
}
