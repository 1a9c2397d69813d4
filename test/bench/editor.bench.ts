// The real editor, served by `tickwire edit`, in headless Chromium at 1920 x 1080, drawing in software.
// The graphs are chains of ten nodes with no layout, so opening one includes laying it out.
//
// - Opening: from the start of navigation to the end of the canvas's first frame. Median of 5.
// - Redrawing: with every node in view, a full frame of ours against one of stock litegraph that holds
//   the same nodes, pins and links, on a canvas of the same size. They take turns, and each frame ends by
//   reading a pixel, so that it has really been drawn. Median of 15.
// - An edit: from the time stamp of a real Delete key, which unwires a required pin, to the change of the
//   Problems panel's text. Median of 11.
// - Idle: the animation frames that the page asks for in two seconds.
import { readFileSync } from "node:fs";
import { nodeBoxes } from "../../editor/document/graph-edits/layout/positions.ts";
import { checkedGraphOf, scopeFor } from "../../editor/document/graph-edits/scope.ts";
import { MAIN } from "../../nodes/graph/document.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import { LIBRARY } from "../../nodes/library/index.ts";
import { openBrowser } from "../support/browser.ts";
import { canvasDriver } from "../support/canvas-driver.ts";
import { GraphBuilder } from "../support/graph-builder.ts";
import { startEditor } from "../support/editor.ts";
import { median, report } from "./measure.ts";

function graphOfSize(count) {
  const graph = new GraphBuilder({ variables: { speed: { type: "number", value: 2 } } });
  for (let chain = 0; chain < count / 10; chain++) {
    const circle = graph.add("CreateCircle", { radius: chain });
    const offset = graph.add("MakeVector2", {
      x: graph.add("Multiply", { a: graph.get("speed"), b: 3 }).out("result"),
    });
    const condition = graph.add("Less", { a: chain, b: 5 }).out("result");
    const move = graph.add("Move", { target: circle.out("shape"), offset: offset.out("vector") });
    graph.on("OnStart", circle, move);
    move.exit(
      "then",
      graph.add("Branch", { condition }).exit("true", graph.print("near")).exit("false", graph.print("far")),
    );
  }
  return graph.json;
}

/** Each node's title, box and pins, and each wire as litegraph's node and slot numbers. */
function forLitegraph(graph) {
  const scope = scopeFor(readGraph(JSON.stringify(graph)).document, MAIN, LIBRARY);
  const nodes = [...checkedGraphOf(scope).nodes.values()];
  const [boxes, numbers] = [nodeBoxes(scope), new Map(nodes.map((node, index) => [node, index]))];
  return {
    nodes: nodes.map(({ id, kind, declaration, inputs, outputs, edges }) => ({
      title: declaration.title,
      box: boxes.get(id),
      inputs: [...inputs.map(({ pin }) => pin.name), ...(kind === "action" || kind === "flow" ? ["in"] : [])],
      outputs: [...outputs.map(({ pin }) => pin.name), ...edges.map(({ exit }) => exit.name)],
    })),
    links: nodes.flatMap((node, index) => [
      ...node.inputs.flatMap(({ source }, slot) =>
        source ? [[numbers.get(source.node), source.node.outputs.indexOf(source), index, slot]] : [],
      ),
      ...node.edges.flatMap(({ to }, slot) =>
        to ? [[index, node.outputs.length + slot, numbers.get(to), to.inputs.length]] : [],
      ),
    ]),
  };
}

/** Runs in the page, before its own scripts. */
function watchFrames() {
  const request = window.requestAnimationFrame;
  window.framesAsked = 0;
  window.requestAnimationFrame = (callback) => (window.framesAsked++, request(callback));
  const timer = setInterval(() => {
    const canvas = document.querySelector("tw-canvas");
    if (!canvas?.frameCount) return;
    canvas.shadowRoot.querySelector("canvas").getContext("2d").getImageData(0, 0, 1, 1);
    window.openedAt = performance.now();
    clearInterval(timer);
  }, 1);
}

/** Runs in the page. */
function raceRedraws(stockGraph) {
  const ours = document.querySelector("tw-canvas");
  const surface = ours.shadowRoot.querySelector("canvas");
  const timed = (element, draw) => () => {
    const began = performance.now();
    draw();
    element.getContext("2d").getImageData(0, 0, 1, 1);
    return performance.now() - began;
  };
  const workloads = { ours: timed(surface, () => ours.drawNow()) };
  if (stockGraph) {
    const { LiteGraph, LGraph, LGraphNode, LGraphCanvas } = window;
    LiteGraph.MAX_NUMBER_OF_NODES = Infinity;
    const graph = Object.assign(new LGraph(), { updateExecutionOrder() {} });
    const nodes = stockGraph.nodes.map(({ title, box, inputs, outputs }) => {
      const node = new LGraphNode(title);
      for (const name of inputs) node.addInput(name);
      for (const name of outputs) node.addOutput(name);
      return graph.add(
        Object.assign(node, { pos: [box.x, box.y + 30], size: [box.width, Math.max(box.height - 30, 20)] }),
      );
    });
    for (const [from, output, to, input] of stockGraph.links) nodes[from].connect(output, nodes[to], input);
    const element = Object.assign(document.createElement("canvas"), {
      width: surface.width,
      height: surface.height,
    });
    const stock = new LGraphCanvas(element, graph, { skip_events: true, skip_render: true });
    const extent = (axis) => Math.max(...nodes.map(({ pos, size }) => pos[axis] + size[axis]));
    stock.ds.scale = Math.min(element.width / extent(0), element.height / extent(1));
    workloads.stock = timed(element, () => stock.draw(true, true));
    workloads.stock();
    if (stock.visible_nodes.length !== nodes.length)
      throw new Error("Stock litegraph does not show every node");
  }
  const rounds = Array.from({ length: 18 }, () =>
    Object.entries(workloads).map(([name, work]) => [name, work()]),
  );
  return rounds.slice(3).map((round) => Object.fromEntries(round));
}

/** Runs in the page. */
function timeNextProblem() {
  const panel = document.querySelector("tw-problems");
  window.problemAfter = new Promise((resolve) => {
    let pressedAt;
    addEventListener("keydown", ({ timeStamp }) => (pressedAt = timeStamp), { once: true, capture: true });
    const observer = new MutationObserver(() => {
      if (!panel.textContent.includes("is not wired")) return;
      observer.disconnect();
      resolve(performance.now() - pressedAt);
    });
    observer.observe(panel, { subtree: true, childList: true, characterData: true });
  });
}

async function measure(browser, count, racesStock) {
  const graph = graphOfSize(count);
  const editor = await startEditor(browser, { graph, viewport: { width: 1920, height: 1080 } });
  try {
    const { page } = editor;
    const canvas = canvasDriver(page);
    page.setDefaultTimeout(300_000);
    await canvas.settle();
    await page.addInitScript(watchFrames);
    const opens = [];
    while (opens.length < 5) {
      await page.reload();
      opens.push(await (await page.waitForFunction(() => window.openedAt)).jsonValue());
    }

    await page.getByRole("button", { name: "Zoom to fit" }).click();
    await canvas.settle();
    if (await page.locator(".minimap").isVisible()) throw new Error("The canvas does not show every node");
    if (racesStock)
      await page.evaluate(
        `${readFileSync("node_modules/litegraph.js/build/litegraph.core.js", "utf8")}; undefined`,
      );
    const redraws = await page.evaluate(raceRedraws, racesStock ? forLitegraph(graph) : undefined);

    const edits = [];
    while (edits.length < 11) {
      await canvas.element.evaluate(({ store }) => store.reveal(store.graph, "createCircle1"));
      await canvas.settle();
      await page.evaluate(timeNextProblem);
      await page.keyboard.press("Delete");
      edits.push(await page.evaluate(() => window.problemAfter));
      await page.keyboard.press("Control+z");
      await page.getByText("Saved", { exact: true }).waitFor();
    }

    await canvas.settle();
    const idleFrames = await page.evaluate(async () => {
      const before = window.framesAsked;
      await new Promise((resolve) => setTimeout(resolve, 2000));
      return window.framesAsked - before;
    });
    if (editor.errors.length > 0) throw new Error(editor.errors.join("\n"));
    const [redraw, stock] = ["ours", "stock"].map((name) => median(redraws.map((round) => round[name])));
    return { open: median(opens), redraw, stock, edit: median(edits), idleFrames };
  } finally {
    await editor.close();
  }
}

// An emulated GPU would add its own start-up to opening, and slow stock litegraph's second canvas unfairly.
const browser = await openBrowser(["--disable-accelerated-2d-canvas", "--disable-gpu-compositing"]);
try {
  const small = await measure(browser, 2000, true);
  report("2,000 nodes: opening", small.open, "ms", { atMost: 1000 });
  report("2,000 nodes: a frame with all in view", small.redraw, "ms");
  report("2,000 nodes: the same frame in stock litegraph", small.stock, "ms");
  report("2,000 nodes: times faster than stock litegraph", small.stock / small.redraw, "x", { atLeast: 5 });
  report("2,000 nodes: from an edit to the Problems panel", small.edit, "ms", { atMost: 50 });
  report("frames drawn in two idle seconds", small.idleFrames, "", { atMost: 0 });
  const large = await measure(browser, 20_000, false);
  for (const [key, what] of Object.entries({
    open: "opening",
    redraw: "a frame with all in view",
    edit: "from an edit to the Problems panel",
  }))
    report(`20,000 nodes: ${what} (${Math.round(large[key])} ms)`, large[key] / small[key], "x", {
      atMost: 15,
    });
} finally {
  await browser.close();
}
