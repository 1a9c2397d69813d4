import type { Assets } from "../assets/assets.ts";
import type { Json } from "../assets/json.ts";
import { TEXT_DECODER } from "../assets/text-decoder.ts";
import { Fault } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import type { Value } from "../core/value.ts";
import { fromJson } from "./json-values.ts";
import { MAX_TEXT_LENGTH } from "./limits.ts";

/** Reads text and JSON. It parses each file once, and a text once however many fields are taken from it in a row. */
export class DataFiles {
  readonly #assets: Assets;
  readonly #files = new Map<string, Json>();
  #latest: { readonly text: string; readonly json: Json } | undefined;

  constructor({ assets }: Game) {
    this.#assets = assets;
  }

  text(path: string): string {
    const text = this.#assets.get(TEXT_DECODER, path);
    if (text.length <= MAX_TEXT_LENGTH) return text;
    throw new Fault(
      `${JSON.stringify(path)} has ${text.length} characters, and the limit is ${MAX_TEXT_LENGTH}`,
    );
  }

  load(path: string, field: string, type: string): Value {
    const text = this.text(path);
    try {
      if (!this.#files.has(path)) this.#files.set(path, this.#read(text));
      return fromJson(this.#files.get(path) as Json, field, type);
    } catch (error) {
      throw error instanceof Fault ? new Fault(`in ${JSON.stringify(path)}, ${error.message}`) : error;
    }
  }

  parse(text: string, field: string, type: string): Value {
    if (this.#latest?.text !== text) this.#latest = { text, json: this.#read(text) };
    return fromJson(this.#latest.json, field, type);
  }

  check(text: string, field: string, type: string): { valid: boolean; problem: string } {
    try {
      this.parse(text, field, type);
      return { valid: true, problem: "" };
    } catch (error) {
      if (error instanceof Fault) return { valid: false, problem: error.message };
      throw error;
    }
  }

  #read(text: string): Json {
    const { parseJson, JsonError } = this.#assets.part("json");
    try {
      return parseJson(text);
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      const place = error.line === undefined ? "" : ` on line ${error.line}`;
      throw new Fault(`the JSON has a mistake${place}: ${error.message.replace(/^the file /, "it ")}`);
    }
  }
}
