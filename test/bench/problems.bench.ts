// How long an edit takes to reach the Problems panel, in the built editor in Chromium. Each round makes
// or mends one mistake in a chain of nodes, and is timed in the page from the edit until the panel has
// been laid out with the new list. That covers checking the whole file and updating every view.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startServer } from "../../cli/server/server.ts";
import { openBrowser } from "../support/browser.ts";
import { GraphBuilder } from "../support/graph-builder.ts";
import { median, report } from "./measure.ts";

function graphOf(size) {
  const graph = new GraphBuilder({ variables: { n: { type: "number" } } });
  const step = () => graph.set("n", graph.add("Add", { a: graph.get("n"), b: 1 }).out("result"));
  for (let count = 0; count < size; count += 100) graph.on("OnTick", ...Array.from({ length: 33 }, step));
  const layout = Object.keys(graph.json.nodes).map((id, at) => [
    id,
    [(at % 100) * 200, Math.floor(at / 100) * 160],
  ]);
  return { ...graph.json, layout: Object.fromEntries(layout) };
}

/** Runs in the page. */
async function timeEdit(isWrong) {
  const { store } = document.querySelector("tw-canvas");
  const panel = document.querySelector("tw-problems");
  const began = performance.now();
  store.apply("Set", (graph) => {
    const node = { ...graph.nodes.get("add1"), values: new Map([["b", isWrong ? "one" : 1]]) };
    return { ...graph, nodes: new Map(graph.nodes).set("add1", node) };
  });
  await panel.updateComplete;
  const height = panel.querySelector(".row")?.offsetHeight ?? 0;
  if (height > 0 !== isWrong) throw new Error("The panel does not show the edit");
  return performance.now() - began;
}

const folder = mkdtempSync(join(tmpdir(), "tickwire-"));
const server = await startServer({ projects: folder, examples: "graphs", pages: "dist/editor", port: 0 });
const browser = await openBrowser();
try {
  const times = [];
  for (const size of [2000, 20_000]) {
    writeFileSync(join(folder, `${size}.graph.json`), JSON.stringify(graphOf(size)));
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`${server.origin}/?file=${size}.graph.json`);
    const samples = [];
    for (let round = 0; round < 20; round++) {
      await page.locator(".save-state.saved").waitFor();
      samples.push(await page.evaluate(timeEdit, round % 2 === 0));
    }
    times.push(median(samples.slice(5)));
    await page.close();
  }
  report("An edit of 2,000 nodes reaches the Problems panel in", times[0], "ms", { atMost: 50 });
  report("With 20,000 nodes, as a multiple of that", times[1] / times[0], "x", { atMost: 15 });
} finally {
  await browser.close();
  await server.close();
  rmSync(folder, { recursive: true });
}
