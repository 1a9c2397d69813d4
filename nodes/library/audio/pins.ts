import { type Code, js, type Operand, rt, system } from "../../declaration/code.ts";
import { handle, type PinOptions } from "../../declaration/pin.ts";

export const mixer = system(rt.Mixer);

export const SOUND = { name: "sound", kinds: ["sound", "music"] };
export const target = handle(SOUND);
export const buffer = handle("sound buffer");

export const volume: PinOptions = { type: "number", default: 100, help: "0 to 100" };
export const soundPath: PinOptions = { type: "string", asset: "sound", help: "a WAV, OGG, MP3 or FLAC file" };

/** Only a graph with a node that has this gets speakers, and Howler in its export. */
export const makesSound = (): string[] => ["sound"];

/** The three numbers of a pin that takes either kind of vector. A Vector2 lies in the plane of the screen. */
export function xyz(vector: Operand): Code[] {
  return [vector.x, vector.y, vector.type === "Vector3" ? vector.z : js`0`];
}
