import { expect, test } from "vitest";
import { loadAssets } from "../../../runtime/assets/load.ts";

test("an uncompressed image that a glob lists is not taken for a sound, though its pixels look like MPEG blocks", async () => {
  const header = [0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 32, 0, 32, 0, 32, 8];
  const pixels = Array.from({ length: 32 * 32 }, () => [255, 255, 32, 255]).flat();
  const program = { assets: [{ path: "sky.tga", families: [] }], parts: [] };
  const { assets, problems } = await loadAssets(program, () => Uint8Array.from([...header, ...pixels]));
  expect(problems).toEqual([]);
  expect([...assets.file("sky.tga").decoded.keys()]).toEqual(["image"]);
});
