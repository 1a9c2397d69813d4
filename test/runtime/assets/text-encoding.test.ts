import { expect, test } from "vitest";
import { decodeText } from "../../../runtime/assets/text-encoding.ts";
import { MAP_DECODER } from "../../../runtime/world/tiles/map-decoder.ts";

test("a code page is read where XML declares it, and never guessed", () => {
  const xml = '<?xml version="1.0" encoding="windows-1252"?>\n<layer name="Forêt"/>';
  expect(decodeText(Buffer.from(xml, "latin1"))).toBe(xml);
  expect(() => decodeText(Buffer.from("a\nForêt", "latin1"))).toThrow("line 2 is not valid UTF-8");
});

test("a map that only a computed path names is known in UTF-16, and behind a comment", () => {
  const map = '\ufeff// Level 1\n{"orientation": "orthogonal", "tilewidth": 2}';
  expect(MAP_DECODER.recognises(Buffer.from(map, "utf16le"))).toBe(true);
});
