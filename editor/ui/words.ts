import type { GraphRef } from "../../nodes/graph/document.ts";

/** "1 node", "2 nodes". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function sizeInWords(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function graphTitle(graph: GraphRef): string {
  return graph.kind === "main" ? "Main" : graph.name;
}

const SPANS = [
  ["year", 31_536_000],
  ["month", 2_592_000],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

export function timeAgo(time: number): string {
  const seconds = (Date.now() - time) / 1000;
  const span = SPANS.find(([, length]) => seconds >= length);
  if (!span) return "just now";
  return new Intl.RelativeTimeFormat("en", { numeric: "auto" }).format(
    -Math.floor(seconds / span[1]),
    span[0],
  );
}
