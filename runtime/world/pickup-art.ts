// The built-in pictures of pickups, computed so that a game needs no image decoder for them.

export const PICKUP_ART_SIZE = 32;

/** The signed distance from a point, measured from the picture's centre, to a shape's edge. */
type Distance = (x: number, y: number) => number;
type Stroke = readonly [color: number, shape: Distance];

function box(halfWidth: number, halfHeight: number, corner: number, atX = 0, atY = 0): Distance {
  return (x, y) => {
    const across = Math.abs(x - atX) - halfWidth + corner;
    const down = Math.abs(y - atY) - halfHeight + corner;
    return (
      (across > 0 && down > 0 ? Math.sqrt(across * across + down * down) : Math.max(across, down)) - corner
    );
  };
}

function strokesOf(art: "health" | "ammo" | "other"): Stroke[] {
  const badge = (face: number, shade: number, corner: number): Stroke[] => [
    [0x1d2030, box(15, 15, corner + 2)],
    [shade, box(13, 13, corner)],
    [face, box(13, 11.5, corner, 0, -1.5)],
  ];
  if (art === "health") {
    return [
      ...badge(0xef4f5f, 0xb52f47, 5),
      [0xffffff, box(8, 3, 1, 0, -1)],
      [0xffffff, box(3, 8, 1, 0, -1)],
    ];
  }
  if (art === "other") return [...badge(0xffd24a, 0xd9962b, 13), [0xfff3b8, box(2, 7, 2, 0, -1)]];
  const round = (x: number): Stroke[] => [
    [0xf08a4b, box(2, 6, 2, x, -3)],
    [0xffd966, box(2, 5, 0, x, 2)],
  ];
  return [...badge(0x4a6b8a, 0x334a63, 5), ...[-7, 0, 7].flatMap(round)];
}

/** Straight RGBA, top row first. */
export function pickupArt(art: "health" | "ammo" | "other"): Uint8Array {
  const pixels = new Uint8Array(PICKUP_ART_SIZE * PICKUP_ART_SIZE * 4);
  const middle = (PICKUP_ART_SIZE - 1) / 2;
  strokesOf(art).forEach(([color, shape], order) => {
    for (let at = 0; at < pixels.length; at += 4) {
      const distance = shape(
        ((at / 4) % PICKUP_ART_SIZE) - middle,
        Math.floor(at / 4 / PICKUP_ART_SIZE) - middle,
      );
      const cover = Math.min(Math.max(0.5 - distance, 0), 1);
      // The first stroke is the outline: it gives the alpha, and the colour under the soft edge.
      if (order === 0) pixels[at + 3] = cover * 255;
      for (let channel = 0; channel < 3; channel++) {
        const paint = (color >> (16 - channel * 8)) & 255;
        pixels[at + channel]! += (paint - pixels[at + channel]!) * (order === 0 ? 1 : cover);
      }
    }
  });
  return pixels;
}
