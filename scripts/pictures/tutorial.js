// Follows the tutorial in the editor, and pictures the open graph wherever the text shows one.
import { deepStrictEqual } from "node:assert";
import { canvasDriver } from "../../test/support/canvas-driver.ts";
import { readExample } from "../../test/support/example.ts";
import { logicOf } from "../../test/support/graph-logic.ts";
import { followTutorial } from "../../test/support/tutorial.ts";
import { handsOn } from "./hands.js";
import { shoot, withEditor } from "./studio.js";

const MARGIN = 20;

async function boxRoundNodes(canvas) {
  const boxes = await Promise.all((await canvas.idsOf()).map(async (id) => (await canvas.node(id)).box));
  const [x, y] = ["x", "y"].map((axis) => Math.min(...boxes.map((box) => box[axis])) - MARGIN);
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + MARGIN - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + MARGIN - y;
  return { x, y, width, height };
}

await withEditor({ viewport: { width: 1900, height: 1150 } }, async ({ page, saved }) => {
  const hands = handsOn(page);
  const toggleSidePanels = async () => {
    for (const keys of ["b", "Alt+b"]) await page.keyboard.press(`ControlOrMeta+${keys}`);
  };
  await followTutorial({
    ...hands,
    async picture(path) {
      await toggleSidePanels();
      await hands.fit();
      await shoot(page, path, await boxRoundNodes(canvasDriver(page)));
      await toggleSidePanels();
    },
  });
  await page.locator(".save-state").getByText("Saved", { exact: true }).waitFor();
  deepStrictEqual(logicOf(saved("pong/pong.graph.json")), logicOf(readExample("pong").graph));
  console.log("The tutorial, followed in the editor, ends as graphs/pong.");
});
