import axe from "axe-core";
import { expect, test } from "vitest";
import { atBothRatios, beside, SAMPLE } from "../../support/canvas-pages.ts";
import { play } from "../../support/play.ts";

/** Real touches, through the browser's own protocol. `holdFor` is in seconds. */
async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  let clock = Date.now() / 1000;
  const send = (type, points, after = 0.02) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      timestamp: (clock += after),
      touchPoints: points.map(({ x, y }, id) => ({ x, y, id })),
    });
  return async (starts, ends, holdFor = 0.02) => {
    const [from, to] = [await Promise.all(starts), await Promise.all(ends)];
    await send("touchStart", from, 1);
    for (const share of to.length > 0 ? [0.5, 1] : []) {
      const points = from.map(({ x, y }, index) => ({
        x: x + (to[index].x - x) * share,
        y: y + (to[index].y - y) * share,
      }));
      await send("touchMove", points, holdFor);
    }
    await send("touchEnd", [], holdFor);
  };
}

atBothRatios(
  (open) => {
    test("a whole graph is built by keyboard alone, and is announced", async () => {
      const { page, canvas, file, press } = await open({});
      const heard = (text) => expect.poll(() => canvas.announcement.textContent()).toContain(text);
      await page.getByRole("application", { name: "Graph" }).focus();
      await press("Space");
      await canvas.choose("on start");
      await press("n");
      await canvas.choose("for loop");
      await heard("For Loop, flow node. It runs after On Start.");
      await press("Enter", "ArrowDown");
      await heard("Count, input, number");
      await press("Enter");
      await canvas.choose("3");
      await press("Escape", "n");
      await canvas.choose("print");
      await press("Enter", "Space");
      await canvas.choose("multiply");
      await press("Enter", "w");
      await canvas.choose("index");
      await heard("reads Index of For Loop");
      await press("ArrowDown", "Enter");
      await canvas.choose("10");
      await press("ArrowRight", "ArrowRight");
      await heard("Print: Value, input");
      await press("Escape", "ArrowLeft");
      await heard("Body leads to Print.");
      await press("n");
      await canvas.choose("print");
      await press("Enter", "Enter");
      await canvas.choose("done");
      expect((await play(await file())).prints).toEqual(["0", "10", "20", "done"]);
    });

    test("the menu opens by key, and the canvas and its popups pass axe", async () => {
      const { page, canvas, file, press } = await open(SAMPLE);
      const expectAccessible = async () => {
        await canvas.popup.locator(":focus").first().waitFor();
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run("tw-canvas"));
        expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
      };
      await page.getByRole("application", { name: "Graph" }).focus();
      await press("Space");
      await expectAccessible();
      await press("Escape", "ArrowRight", "ArrowRight", "Shift+F10");
      await expectAccessible();
      const items = await canvas.popup.getByRole("menuitem").allInnerTexts();
      for (let step = items.findIndex((text) => text.startsWith("Delete")); step > 0; step--)
        await press("ArrowDown");
      await press("Enter");
      expect((await file()).nodes.start.next).toEqual({ then: "two" });
    });

    test("a finger moves nodes, wires pins, edits values and pans; two pinch", async () => {
      const { page, canvas, file } = await open(SAMPLE);
      const touch = await fingers(page);
      await touch([canvas.node("delay")], [beside(canvas.node("delay"), 0, 80)]);
      await touch([beside(canvas.pin("root.result"), 14, 0)], [canvas.pin("delay.seconds")]);
      await touch([canvas.field("vector.x")], []);
      await canvas.choose("5");
      expect(await file()).toMatchObject({
        layout: { delay: [0, 320] },
        nodes: { delay: { wires: { seconds: "root.result" } }, vector: { values: { x: 5 } } },
      });

      const [before, spot] = [await canvas.node("one"), await canvas.at(0.7, 0.6)];
      await touch([spot], [beside(spot, 50, 30)]);
      const panned = await canvas.node("one");
      expect([panned.x - before.x, panned.y - before.y].map(Math.round)).toEqual([50, 30]);
      await touch([beside(spot, -40, 0), beside(spot, 40, 0)], [beside(spot, -80, 0), beside(spot, 80, 0)]);
      expect((await canvas.node("one")).box.width / before.box.width).toBeCloseTo(2, 1);
    });

    test("a long press opens the menu, or starts a box", async () => {
      const { page, canvas } = await open(SAMPLE);
      const touch = await fingers(page);
      await touch([beside(canvas.node("vector"), 160, 120)], [beside(canvas.node("delay"), 0, -40)], 0.7);
      expect(await canvas.selection()).toEqual(["delay", "vector"]);
      await touch([canvas.node("delay")], [], 0.7);
      await canvas.popup.getByRole("menuitem", { name: "Delete" }).tap();
      expect(await canvas.idsOf("Delay")).toEqual([]);
    });
  },
  { hasTouch: true },
);
