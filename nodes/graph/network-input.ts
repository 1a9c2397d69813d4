// Network events in an input file. A socket has no literal, so their keys are not just their nodes' outputs.
import type { InputEvent } from "../../runtime/core/system.ts";
import type { NetworkEvent } from "../../runtime/network/traffic.ts";
import { type Json, type JsonObject, showJson } from "./json.ts";
import { didYouMean } from "./nearest.ts";

type Rule = readonly [description: string, fits: (value: Json | undefined) => boolean];

const isCount = (value: Json | undefined): boolean => Number.isSafeInteger(value) && (value as number) >= 1;
const TEXT: Rule = ["text", (value) => typeof value === "string"];
const PORT: Rule = [
  "a whole number from 0 to 65535",
  (value) => value === 0 || (isCount(value) && (value as number) <= 65_535),
];
const OPENED: Rule = ["a number: 1 for the first socket that the graph opens, 2 for the second", isCount];
const SOCKET: Rule = [
  `a name for a listener's client, or ${OPENED[0]}`,
  (value) => isCount(value) || typeof value === "string",
];
const HEX: Rule = [
  'bytes in hexadecimal, such as "0000002a ff"',
  (value) =>
    typeof value === "string" && !/[^\da-f ]/i.test(value) && value.replaceAll(" ", "").length % 2 === 0,
];

const KEYS: {
  readonly [Event in NetworkEvent as Event["type"]]: Readonly<Record<Exclude<keyof Event, "type">, Rule>>;
} = {
  Listening: { socket: OPENED, port: PORT },
  ListenFailed: { socket: OPENED, reason: TEXT },
  Connected: { socket: SOCKET, listener: OPENED, address: TEXT, port: PORT, localPort: PORT },
  Message: { socket: SOCKET, message: TEXT },
  Packet: { socket: SOCKET, bytes: HEX },
  Disconnected: { socket: SOCKET, reason: TEXT },
};

export function isNetworkEvent(type: string): type is NetworkEvent["type"] {
  return Object.hasOwn(KEYS, type);
}

/** Without a `socket`, an event is for the first that the graph opens. */
export function readNetworkEvent(
  type: NetworkEvent["type"],
  keys: JsonObject,
  report: (message: string, remedy?: string) => void,
): InputEvent {
  const rules = new Map<string, Rule>(Object.entries(KEYS[type]));
  const event: Record<string, string | number> = { socket: 1 };
  for (const [key, value] of Object.entries(keys)) {
    const rule = rules.get(key);
    if (!rule) report(`${type} has no ${showJson(key)}`, didYouMean(key, rules.keys()));
    else if (!rule[1](value)) report(`"${key}" takes ${rule[0]}, but is ${showJson(value)}`);
    else event[key] = rule === HEX ? (value as string).replaceAll(" ", "") : (value as string | number);
  }
  return { type, ...event };
}
