import { nearestBias } from "../commands.ts";
import type { Sampler } from "../surface.ts";

/** Multiplies `color`, whose channels run from 0 to 255, by a texture at a place in its pixels. */
export type Modulate = (color: Float64Array, u: number, v: number) => void;

export function modulatorFor({ surface, smooth, repeated }: Sampler, bytes: Uint8Array): Modulate {
  const { width, height } = surface;
  const inside = (index: number, size: number): number =>
    repeated ? (((index % size) + size) % size) | 0 : index > 0 ? Math.min(index, size - 1) : 0;
  const offsetOf = (x: number, y: number): number => (inside(y, height) * width + inside(x, width)) * 4;

  if (!smooth) {
    const biasAcross = nearestBias(width);
    const biasDown = nearestBias(height) * (surface.role === "image" ? 1 : -1);
    return (color, u, v) => {
      const at = offsetOf(Math.floor(u + biasAcross), Math.floor(v + biasDown));
      for (let channel = 0; channel < 4; channel++) color[channel]! *= bytes[at + channel]! / 255;
    };
  }
  return (color, u, v) => {
    const x = Math.floor(u - 0.5);
    const y = Math.floor(v - 0.5);
    const right = u - 0.5 - x;
    const down = v - 0.5 - y;
    const a = offsetOf(x, y);
    const b = offsetOf(x + 1, y);
    const c = offsetOf(x, y + 1);
    const d = offsetOf(x + 1, y + 1);
    for (let channel = 0; channel < 4; channel++) {
      const upper = bytes[a + channel]! * (1 - right) + bytes[b + channel]! * right;
      const lower = bytes[c + channel]! * (1 - right) + bytes[d + channel]! * right;
      color[channel]! *= (upper * (1 - down) + lower * down) / 255;
    }
  };
}
