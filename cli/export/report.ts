import type { Export } from "./build.ts";

/** In powers of 1000, as hosts state their limits. */
function inUnits(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function describeExport({ sizes }: Export, output: string, listsSizes: boolean): string {
  const total = sizes.reduce((sum, { bytes }) => sum + bytes, 0);
  const lines = listsSizes ? sizes.map(({ name, bytes }) => `${inUnits(bytes).padStart(10)}  ${name}`) : [];
  return [`Exported ${output} (${inUnits(total)}).`, ...lines].join("\n");
}
