import { NUMBER_FORMATS } from "../../../runtime/network/number-formats.ts";
import { js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { packet } from "./pins.ts";

const format = {
  type: "string",
  default: "float",
  choices: Object.keys(NUMBER_FORMATS),
  help: "both sides must use the same",
} as const;
const wide = {
  type: "boolean",
  folded: true,
  help: "as sf::String and std::wstring, rather than as UTF-8 in a std::string",
} as const;
const keywords = ["packet", "serialize", "binary", "network"];

/** A writer gives its packet back, so that one short wire leads on to the next. */
const WRITES = { keywords, outputs: { packet } };

export const PACKETS = family("Packets", [
  defineAction({
    type: "CreatePacket",
    help: "An empty packet. Write values into it and send it; the other side reads them in the same order. Its bytes are those of an sf::Packet.",
    ...WRITES,
    emit: () => js`new ${rt.Packet}()`,
  }),
  defineAction({
    type: "WriteBoolean",
    help: "Adds true or false to the end of a packet, in one byte.",
    ...WRITES,
    inputs: { packet, value: "boolean" },
    emit: ({ packet, value }) => js`${packet}.writeBoolean(${value})`,
  }),
  defineAction({
    type: "WriteNumber",
    help: "Adds a number to the end of a packet. An integer format drops the fraction and wraps round; only double holds every number exactly.",
    ...WRITES,
    keywords: [...keywords, "integer", "float"],
    inputs: { packet, value: "number", format },
    emit: ({ packet, value, format }) => js`${packet}.writeNumber(${value}, ${format})`,
  }),
  defineAction({
    type: "WriteVector2",
    help: "Adds x and then y to the end of a packet.",
    ...WRITES,
    inputs: { packet, value: "Vector2", format },
    emit: ({ packet, value, format }) => js`${packet}.writeVector2(${value.x}, ${value.y}, ${format})`,
  }),
  defineAction({
    type: "WriteString",
    help: "Adds text to the end of a packet, after its length.",
    ...WRITES,
    inputs: { packet, value: "string", wide },
    emit: ({ packet, value, wide }) => js`${packet}.writeString(${value}, ${wide})`,
  }),
  defineAction({
    type: "WriteBytes",
    help: "Adds bytes, each 0 to 255, to the end of a packet, with no length before them.",
    ...WRITES,
    keywords: [...keywords, "raw", "append"],
    inputs: { packet, bytes: "List<number>" },
    emit: ({ packet, bytes }) => js`${packet}.writeBytes(${bytes})`,
  }),
  defineAction({
    type: "ReadBoolean",
    help: "Takes the next value of a packet as true or false. Past the end it is false.",
    keywords,
    inputs: { packet },
    outputs: { value: "boolean" },
    emit: ({ packet }) => js`${packet}.readBoolean()`,
  }),
  defineAction({
    type: "ReadNumber",
    help: "Takes the next value of a packet as a number. Past the end it is 0. A float from a stranger may be NaN or infinite.",
    keywords: [...keywords, "integer", "float"],
    inputs: { packet, format },
    outputs: { value: "number" },
    emit: ({ packet, format }) => js`${packet}.readNumber(${format})`,
  }),
  defineAction({
    type: "ReadVector2",
    help: "Takes the next two numbers of a packet as x and y. Past the end both are 0.",
    keywords,
    inputs: { packet, format },
    outputs: { value: "Vector2" },
    emit: ({ packet, format }) => js`${packet}.readVector2(${format})`,
  }),
  defineAction({
    type: "ReadString",
    help: "Takes the next value of a packet as text. Past the end it is empty.",
    keywords,
    inputs: { packet, wide },
    outputs: { value: "string" },
    emit: ({ packet, wide }) => js`${packet}.readString(${wide})`,
  }),
  defineAction({
    type: "ReadBytes",
    help: "Takes the next bytes of a packet. If it has too few, the list is empty.",
    keywords: [...keywords, "raw"],
    inputs: { packet, count: { type: "number", default: -1, help: "-1 takes the rest" } },
    outputs: { bytes: "List<number>" },
    emit: ({ packet, count }) => js`${packet}.readBytes(${count})`,
  }),
  defineAction({
    type: "ClearPacket",
    help: "Empties a packet, to use it again.",
    keywords,
    inputs: { packet },
    emit: ({ packet }) => js`${packet}.clear()`,
  }),
  definePure({
    type: "IsPacketValid",
    help: "False once a read has gone past the end of a packet. Read all that you expect, then check this before you use any of it.",
    keywords,
    inputs: { packet },
    outputs: { valid: "boolean" },
    emit: ({ packet }) => js`${packet}.isValid`,
  }),
  definePure({
    type: "IsEndOfPacket",
    help: "Whether a packet has nothing more to give: all of it has been read, or a read has failed.",
    keywords,
    inputs: { packet },
    outputs: { result: "boolean" },
    emit: ({ packet }) => js`${packet}.isAtEnd`,
  }),
  definePure({
    type: "GetPacketSize",
    help: "How many bytes a packet holds, and how many of them have been read.",
    keywords: [...keywords, "length", "position"],
    inputs: { packet },
    outputs: { size: "number", position: "number" },
    emit: ({ packet }) => ({ size: js`${packet}.size`, position: js`${packet}.position` }),
  }),
  definePure({
    type: "GetPacketBytes",
    help: "A new list of all the bytes of a packet, read or not.",
    keywords: [...keywords, "raw", "data"],
    inputs: { packet },
    outputs: { bytes: "List<number>" },
    emit: ({ packet }) => js`${packet}.listBytes()`,
  }),
]);
