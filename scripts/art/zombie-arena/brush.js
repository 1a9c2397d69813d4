// The palette of Zombie Arena, and the shapes that its pixel art is built from.
import { Picture } from "../picture.js";

export const FOLDER = "graphs/zombie-arena/assets";
export const INK = "#10131c";

/** Each goes from shadow to highlight. */
export const RAMPS = {
  rot: ["#3f6b3a", "#6fa04a", "#a8d666"],
  bile: ["#7a7534", "#b3ac4c", "#e0dc86"],
  pale: ["#6d7f96", "#a9bfc9", "#e3f1ec"],
  rags: ["#46305e", "#6e4a8c", "#9a6fb5"],
  blood: ["#5c1424", "#9c1f2e", "#e5484d"],
  coat: ["#b4561f", "#ee8b2c", "#ffc15e"],
  skin: ["#b9795a", "#e8b088", "#ffd9b3"],
  steel: ["#2a3040", "#4a5468", "#8793a8"],
  stone: ["#4b5566", "#748094", "#a5b0bf"],
  denim: ["#23406e", "#3568a8", "#62a0dc"],
  wood: ["#3d2b26", "#5f4332", "#8a6644"],
  grass: ["#2f4d3c", "#385a43", "#456b4a"],
};

/** Calls `visit(x, y)` for each pixel of a rectangle. */
export function eachPixel(width, height, visit) {
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) visit(x, y);
}

/** An outlined and shaded limb with round ends. With one point it is a ball. */
export function limb(ramp, radius, [fromX, fromY], [toX, toY] = [fromX, fromY]) {
  const [alongX, alongY] = [toX - fromX, toY - fromY];
  return (x, y) => {
    const along = ((x - fromX) * alongX + (y - fromY) * alongY) / (alongX ** 2 + alongY ** 2 || 1);
    const share = Math.max(0, Math.min(1, along));
    const [offX, offY] = [x - fromX - alongX * share, y - fromY - alongY * share];
    const distance = Math.hypot(offX, offY);
    if (distance > radius) return distance < radius + 0.9 ? INK : undefined;
    const fromLight = Math.hypot(offX / radius - 0.15, offY / radius + 0.3);
    return ramp[fromLight < 0.5 ? 2 : fromLight < 1 ? 1 : 0];
  };
}

export function spot(color, radius, [atX, atY]) {
  return (x, y) => (Math.hypot(x - atX, y - atY) <= radius ? color : undefined);
}

export function block(color, left, top, width, height) {
  return (x, y) => (x >= left && x < left + width && y >= top && y < top + height ? color : undefined);
}

/** Saves square frames in rows. A frame is a list of shapes, back to front, placed from its centre. */
export function saveSheet(name, size, rows) {
  const sheet = new Picture(size * rows[0].length, size * rows.length);
  eachPixel(sheet.width, sheet.height, (x, y) => {
    for (const shape of rows[Math.floor(y / size)][Math.floor(x / size)]) {
      const color = shape((x % size) + 0.5 - size / 2, (y % size) + 0.5 - size / 2);
      if (color) sheet.dot(x, y, color);
    }
  });
  sheet.save(`${FOLDER}/${name}.png`);
}
