// The pictures in samples/. A file's name starts with the name of its pattern.
export const WIDTH = 19;
export const HEIGHT = 13;

const rich = (x, y) => [x * 13 + 3, y * 19 + 5, 250 - x * 5 - y * 7];
const grey = (level) => [level, level, level];

export const PATTERNS = {
  rich: (x, y) => [...rich(x, y), 255],
  alpha: (x, y) => [...rich(x, y), 255 - x * 6 - y * 11],
  keyed: (x, y) => ((x + y) % 5 === 0 ? [0, 0, 0, 0] : [...rich(x, y), 255]),
  pure: (x, y) => [...[1, 2, 4].map((bit) => (((x >> 2) + y) & bit ? 255 : 0)), 255],
  grey: (x, y) => [...grey(((x + y * 2) % 4) * 85), 255],
  smoke: (x, y) => [...grey(x * 13), 10 + y * 20],
  mono: (x, y) => [...grey((x * y) % 3 ? 255 : 0), 255],
};

export function pixelsOf(pattern) {
  const pixels = Array.from({ length: WIDTH * HEIGHT }, (_, at) =>
    PATTERNS[pattern](at % WIDTH, Math.floor(at / WIDTH)),
  );
  return Uint8Array.from(pixels.flat());
}
