import fc from "fast-check";
import { expect, test } from "vitest";
import { Image } from "../../../runtime/graphics/image.ts";
import { Color } from "../../../runtime/math/color.ts";
import { Rect } from "../../../runtime/math/rect.ts";

const WHOLE = new Rect(0, 0, 0, 0);
const numbered = (width, height) =>
  Image.fromColors(
    width,
    height,
    Array.from({ length: width * height }, (_, at) => new Color(at + 1, 2, 3, 4)),
  );
const reds = (image) => image.getPixels().map(({ r }) => r);

test("flips", () => {
  const image = numbered(3, 3);
  image.flipHorizontally();
  expect(reds(image)).toEqual([3, 2, 1, 6, 5, 4, 9, 8, 7]);
  image.flipVertically();
  expect(reds(image)).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1]);
  expect(image.getPixel(0.9, 0).toJSON()).toEqual([9, 2, 3, 4]);
});

test("masks only the pixels that match in all four channels", () => {
  const image = Image.fromColors(2, 1, [new Color(1, 2, 3), new Color(1, 2, 3, 200)]);
  image.maskColor(new Color(1, 2, 3), 7);
  expect([...image.pixels]).toEqual([1, 2, 3, 7, 1, 2, 3, 200]);
});

test("copies any area to any place, also within itself, leaving out what does not fit", () => {
  const place = fc.integer({ min: -4, max: 6 });
  const side = fc.integer({ min: 1, max: 7 });
  const property = fc.property(place, place, place, place, side, side, (x, y, left, top, width, height) => {
    const [image, before, expected] = [numbered(5, 4), numbered(5, 4), numbered(5, 4)];
    const inside = (column, row) => column >= 0 && row >= 0 && column < 5 && row < 4;
    for (let down = 0; down < height; down++) {
      for (let across = 0; across < width; across++) {
        if (!inside(left + across, top + down) || !inside(x + across, y + down)) continue;
        expected.setPixel(x + across, y + down, before.getPixel(left + across, top + down));
      }
    }
    image.copy(image, x, y, new Rect(left, top, width, height), false);
    expect(reds(image)).toEqual(reds(expected));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("blends a copy over what is there", () => {
  const image = Image.fromColors(2, 1, [new Color(100, 100, 100), new Color(9, 9, 9, 0)]);
  image.copy(Image.create(2, 1, new Color(200, 100, 0, 128)), 0, 0, WHOLE, true);
  expect([...image.pixels]).toEqual([150, 100, 49, 255, 200, 100, 0, 128]);
});

test("says what is wrong", () => {
  const black = new Color(0, 0, 0);
  expect(() => numbered(2, 3).getPixel(2, 0)).toThrow("pixel [2, 0] is outside the image, which is 2 x 3");
  expect(() => numbered(2, 3).setPixel(0, NaN, black)).toThrow("outside the image");
  expect(() => Image.create(1e9, 1, black)).toThrow("The limit is 16384 a side");
  expect(() => Image.create(NaN, 1, black)).toThrow("at least 1 x 1");
  expect(() => Image.fromColors(2, 2, [black])).toThrow("needs 4 colours, but the list has 1");
});
