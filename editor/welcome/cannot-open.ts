import { html, render } from "lit";
import { TriangleAlert } from "lucide";
import type { Trouble } from "../project/saved-file.ts";
import { icon } from "../theme/icon.ts";

const MOST_PROBLEMS = 20;

/** Fills an element with why a file, or the editor itself, cannot be opened. */
export function showCannotOpen(page: HTMLElement, what: string, trouble: Trouble): void {
  const problems = trouble.kind === "broken" ? trouble.problems.slice(0, MOST_PROBLEMS) : [];
  const advice = {
    broken: "The file has been left as it is. Repair it in a text editor, and it opens here by itself.",
    failed: `${trouble.kind === "failed" ? trouble.reason : ""} This page keeps trying.`,
    deleted: "There is no such file. If it comes back, it opens here by itself.",
    conflict: "",
  }[trouble.kind];
  page.className = "cannot-open";
  render(
    html`${icon(TriangleAlert, 28)}
      <h1>${what} cannot be opened</h1>
      ${problems.map((problem) => html`<p class="callout error">${problem}</p>`)}
      <p class="muted">${advice}</p>
      <a class="button" href="/">All projects</a>`,
    page,
  );
}
