import { readFileSync } from "node:fs";

/** The files that pages of the manual show, by name: each block of code that opens with its name in a comment. */
export function filesShownIn(...pages) {
  const blocks = pages.flatMap((page) => [
    ...readFileSync(`docs/${page}`, "utf8").matchAll(
      /^```\w+\n((?:\/\/|<!--) ([\w.-]+)(?: -->)?\n.*?)^```/gms,
    ),
  ]);
  return Object.fromEntries(blocks.map(([, text, name]) => [name, text]));
}
