import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromHex, toHex } from "../../../runtime/network/bytes.ts";
import { MAX_PACKET_BYTES } from "../../../runtime/network/limits.ts";
import { NUMBER_FORMATS } from "../../../runtime/network/number-formats.ts";
import { Packet } from "../../../runtime/network/packet.ts";
import vectors from "./sfml/vectors.json";

const TEXT = "grüß 🎮";
const NUMBERS = Object.entries({
  int8: -100,
  uint8: 200,
  int16: -30000,
  uint16: 60000,
  int32: -2e9,
  uint32: 4e9,
  int64: -Number.MAX_SAFE_INTEGER,
  uint64: Number.MAX_SAFE_INTEGER,
  float: 1.5,
  double: 0.1,
});
const hexOf = (packet) => toHex(packet.copyBytes());

describe("against bytes that SFML sent", () => {
  test("writes the same", () => {
    const packet = new Packet().writeBoolean(true);
    for (const [format, value] of NUMBERS) packet.writeNumber(value, format);
    expect(hexOf(packet.writeString(TEXT, false).writeString(TEXT, true))).toBe(vectors.everything);
  });

  test("reads the same", () => {
    const packet = new Packet(fromHex(vectors.everything));
    expect(packet.readBoolean()).toBe(true);
    expect(NUMBERS.map(([format]) => [format, packet.readNumber(format)])).toEqual(NUMBERS);
    expect([packet.readString(false), packet.readString(true)]).toEqual([TEXT, TEXT]);
    expect(packet).toMatchObject({ isValid: true, isAtEnd: true });
  });
});

test.each([
  [257.9, "uint8", "01"],
  [-1, "uint16", "ffff"],
  [-1.9, "int8", "ff"],
  [-1, "uint64", "ffffffffffffffff"],
  [NaN, "int32", "00000000"],
  [Infinity, "int64", "0000000000000000"],
  [-NaN, "float", "0000c07f"],
  [-NaN, "double", "000000000000f87f"],
])("%d as %s is %s", (value, format, hex) => {
  expect(hexOf(new Packet().writeNumber(value, format))).toBe(hex);
});

test("a read past the end gives zero, and so does every read after it", () => {
  const packet = new Packet(fromHex("0102"));
  expect(packet.readNumber("int32")).toBe(0);
  expect(packet.readNumber("uint8")).toBe(0);
  expect(packet).toMatchObject({ isValid: false, isAtEnd: true, position: 0 });
  expect(new Packet(fromHex("01")).readVector2("uint8").toJSON()).toEqual([0, 0]);
});

test.each([false, true])("a string that claims four billion characters is empty (wide: %s)", (wide) => {
  const packet = new Packet(fromHex("ffffffff00000041"));
  expect([packet.readString(wide), packet.isValid]).toEqual(["", false]);
});

test("a cleared packet does not show its old bytes", () => {
  const packet = new Packet().writeBytes([1, 2, 3]);
  packet.clear();
  expect([packet.writeBytes([9]).listBytes(), packet.readBytes(2), packet.isValid]).toEqual([[9], [], false]);
});

test("the graph's own mistakes are faults", () => {
  expect(() => new Packet().readNumber("toString")).toThrow('"toString" is not one of the formats int8,');
  const full = new Packet(new Uint8Array(MAX_PACKET_BYTES));
  expect(() => full.writeBoolean(true)).toThrow("would reach 16777217 bytes, and the limit is 16777216");
});

test("any text comes back as it was written", () => {
  const property = fc.property(fc.string({ unit: "binary" }), fc.boolean(), (text, wide) => {
    const packet = new Packet().writeString(`\ufeff${text}`, wide).writeNumber(7, "uint8");
    expect([packet.readString(wide), packet.readNumber("uint8")]).toEqual([`\ufeff${text}`, 7]);
  });
  fc.assert(property, { seed: 9 });
});

test("no reads of any bytes throw, leave the packet or make more than it holds", () => {
  const read = fc.oneof(
    fc.tuple(fc.constantFrom("readNumber", "readVector2"), fc.constantFrom(...Object.keys(NUMBER_FORMATS))),
    fc.tuple(fc.constantFrom("readString", "readBoolean"), fc.boolean()),
    fc.tuple(fc.constant("readBytes"), fc.oneof(fc.integer({ min: -2, max: 20 }), fc.double())),
  );
  // Plain random bytes almost never hold a length that fits.
  const piece = fc.oneof(
    fc.nat(6).map((length) => [0, 0, 0, length]),
    fc.array(fc.nat(255), { maxLength: 8 }),
  );
  const property = fc.property(fc.array(piece, { maxLength: 12 }), fc.array(read), (pieces, reads) => {
    const packet = new Packet(Uint8Array.from(pieces.flat()));
    for (const [method, argument] of reads) {
      const { position, isValid } = packet;
      const value = packet[method](argument);
      expect(
        Number.isInteger(packet.position) && packet.position >= position && packet.position <= packet.size,
      ).toBe(true);
      expect(value.length ?? 0).toBeLessThanOrEqual(packet.position - position);
      if (!isValid) expect([packet.isValid, packet.position]).toEqual([false, position]);
      if (!packet.isValid) expect(JSON.stringify(value)).toMatch(/^(0|false|""|\[\]|\[0,0\])$/);
    }
  });
  fc.assert(property, { seed: 9, numRuns: 3000 });
});
