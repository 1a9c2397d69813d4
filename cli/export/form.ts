export const EXPORT_FORMS = ["html", "zip", "folder"] as const;
export type ExportForm = (typeof EXPORT_FORMS)[number];

/** The page of a zip or a folder. */
export const PAGE = "index.html";

/** Beside the page, scripts are named for their content, so no cache serves an old one and no file of a user's is hit. */
export function scriptPath(hash: string): string {
  return `game/${hash.slice(0, 16)}.js`;
}

/** The scripts that an exported page loads. */
export function scriptsOf(page: string): string[] {
  return Array.from(page.matchAll(/^<script defer src="(game\/[0-9a-f]{16}\.js)">/gm), ([, path]) => path!);
}

export function formOf(output: string): ExportForm {
  if (/\.html?$/i.test(output)) return "html";
  return /\.zip$/i.test(output) ? "zip" : "folder";
}
