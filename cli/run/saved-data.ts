import { existsSync } from "node:fs";
import { JsonError, parseJson } from "../../runtime/assets/parse-json.ts";
import { decodeText } from "../../runtime/assets/text-encoding.ts";
import type { Game } from "../../runtime/core/game.ts";
import { SavedData, savedDataEvent } from "../../runtime/saves/saved-data.ts";
import { reasonFor, Refused } from "../failure.ts";
import { readJsonBytes } from "../project/load.ts";
import { writeWhole } from "../write-whole.ts";

/** The file as plain JSON, since someone may have edited it, with comments or trailing commas. */
function readData(file: string): string {
  const text = decodeText(readJsonBytes(file));
  return text.trim() === "" ? "" : JSON.stringify(parseJson(text));
}

/** Gives a game the data in a file, if there is one yet. Returns the step that writes its changes back. */
export function useSavedData(game: Game, file: string): () => void {
  try {
    if (existsSync(file)) game.post(savedDataEvent(readData(file)));
  } catch (error) {
    const line = error instanceof JsonError && error.line ? `:${error.line}` : "";
    throw new Refused(`${file}${line}: error: ${reasonFor(error)}.`);
  }
  return () => {
    const text = game.find(SavedData)?.takeChanges();
    if (text !== undefined) writeWhole(file, text);
  };
}
