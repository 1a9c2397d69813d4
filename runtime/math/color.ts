function channel(value: number): number {
  return value > 0 ? (value < 255 ? (value + 0.5) | 0 : 255) : 0;
}

/** A colour with straight alpha. Immutable. Each channel is rounded and held within 0 to 255. */
export class Color {
  declare readonly r: number;
  declare readonly g: number;
  declare readonly b: number;
  declare readonly a: number;

  constructor(r: number, g: number, b: number, a = 255) {
    this.r = channel(r);
    this.g = channel(g);
    this.b = channel(b);
    this.a = channel(a);
  }

  toJSON(): number[] {
    return [this.r, this.g, this.b, this.a];
  }
}

/** Reads `#rrggbb` or `#rrggbbaa`. */
export function parseColor(text: string): Color | undefined {
  if (!/^#([0-9a-f]{2}){3,4}$/i.test(text)) return undefined;
  const byte = (index: number): number => parseInt(text.slice(1 + index * 2, 3 + index * 2) || "ff", 16);
  return new Color(byte(0), byte(1), byte(2), byte(3));
}
