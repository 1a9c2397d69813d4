import fc from "fast-check";
import { expect, test } from "vitest";
import { joinPackets, PacketSplitter } from "../../../runtime/headless/network/packet-stream.ts";
import vectors from "../network/sfml/vectors.json";

function split(chunks) {
  const splitter = new PacketSplitter();
  const packets = [];
  const refused = chunks.map((chunk) =>
    splitter.push(chunk, (packet) => packets.push(packet.toString("hex"))),
  );
  return { packets, refused: refused.find(Boolean), isInsidePacket: splitter.isInsidePacket };
}

test("SFML's stream is made, and is found again a byte at a time", () => {
  const packets = [vectors.everything, vectors.message];
  const stream = joinPackets(packets.map((hex) => ({ bytes: Buffer.from(hex, "hex") })));
  expect(stream.toString("hex")).toBe(vectors.tcpStream);
  expect(split([...stream].map((byte) => Buffer.of(byte)))).toEqual({ packets, isInsidePacket: false });
});

test("packets come out whole however the stream is split or joined", () => {
  const property = fc.property(
    fc.array(fc.uint8Array({ maxLength: 40 })),
    fc.array(fc.nat(300), { maxLength: 30 }),
    (packets, cuts) => {
      const stream = joinPackets(packets.map((bytes) => ({ bytes })));
      const edges = [0, ...cuts.toSorted((a, b) => a - b), Infinity];
      const chunks = edges.slice(1).map((end, index) => stream.subarray(edges[index], end));
      expect(split(chunks)).toEqual({
        packets: packets.map((bytes) => Buffer.from(bytes).toString("hex")),
        isInsidePacket: false,
      });
    },
  );
  fc.assert(property, { seed: 9, numRuns: 1000 });
});

test("a header past the limit is refused before any of its packet has come", () => {
  expect(split([Buffer.from("00100000", "hex")]).refused).toBeUndefined();
  expect(split([Buffer.from("00000001410010", "hex"), Buffer.from("0001", "hex")])).toMatchObject({
    packets: ["41"],
    refused: 1_048_577,
  });
});
