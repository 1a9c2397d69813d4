import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { openBrowser } from "./browser.ts";
import { canvasDriver } from "./canvas-driver.ts";
import { startEditor, writeFiles } from "./editor.ts";

/**
 * Declares some tests twice, at pixel ratios 1 and 2. Each test opens a graph of its own with `open(keys)`,
 * and fails if the page had an error or broke its content security policy.
 */
export function atBothRatios(declare, options = {}) {
  let browser;
  beforeAll(async () => void (browser = await openBrowser()));
  afterAll(() => browser.close());

  describe.each([1, 2])("at pixel ratio %i", (ratio) => {
    let editor;
    let count = 0;
    beforeAll(async () => {
      editor = await startEditor(browser, { ratio, viewport: { width: 1500, height: 860 }, ...options });
    });
    afterAll(() => editor.close());

    async function open(keys) {
      const { page } = editor;
      const path = `graph${count++}.graph.json`;
      writeFiles(editor.folder, { [path]: { format: "tickwire", version: 1, nodes: {}, ...keys } });
      await page.goto(new URL(`/?file=${path}`, editor.server.url).href);
      onTestFinished(() => expect(editor.errors.splice(0)).toEqual([]));
      const canvas = canvasDriver(page);
      await canvas.settle();
      return {
        page,
        canvas,
        /** The graph on disk, once all is saved. */
        async file() {
          await canvas.settle();
          await page.getByText("Saved", { exact: true }).waitFor();
          return editor.saved(path);
        },
        async press(...keys) {
          for (const key of keys) await page.keyboard.press(key);
        },
        /** The colour of the canvas at a point of the window, as `#rrggbb`. */
        async colorAt(point) {
          const { x, y } = await point;
          await canvas.settle();
          return canvas.element.locator("canvas.surface").evaluate(
            (surface, [atX, atY]) => {
              const { left, top } = surface.getBoundingClientRect();
              const { data } = surface
                .getContext("2d")
                .getImageData((atX - left) * devicePixelRatio, (atY - top) * devicePixelRatio, 1, 1);
              return `#${[...data.slice(0, 3)].map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
            },
            [x, y],
          );
        },
        token: (name) =>
          page.evaluate(
            (wanted) => getComputedStyle(document.documentElement).getPropertyValue(wanted),
            name,
          ),
      };
    }
    declare(open, ratio);
  });
}

/** A point, or the promise of one, moved by some pixels. */
export async function beside(point, dx, dy) {
  const { x, y } = await point;
  return { x: x + dx, y: y + dy };
}

/** A short chain with some loose nodes below it, which fits the canvas at life size. */
export const SAMPLE = {
  variables: { score: { type: "number", value: 0 } },
  nodes: {
    start: { type: "OnStart", next: { then: "one" } },
    one: { type: "Print", values: { value: 1 }, next: { then: "two" } },
    two: { type: "Print", wires: { value: "root.result" } },
    root: { type: "Sqrt", values: { value: 4 } },
    delay: { type: "Delay" },
    vector: { type: "MakeVector2" },
  },
  layout: {
    start: [0, 0],
    one: [160, 0],
    two: [520, 0],
    root: [320, 104],
    delay: [0, 240],
    vector: [240, 240],
  },
};
