import { expect, test } from "vitest";
import { atBothRatios, beside, SAMPLE } from "../../support/canvas-pages.ts";

const WIDE = { ...SAMPLE, layout: { ...SAMPLE.layout, vector: [4000, 2000] } };
const MARKUP = '<img src=x onerror="window.ran=1">';

function expectAt(actual, expected) {
  expect(Math.hypot(actual.x - expected.x, actual.y - expected.y)).toBeLessThan(1.5);
}

const frames = (page, count) =>
  page.evaluate(async (left) => {
    for (let frame = 0; frame < left; frame++) await new Promise(requestAnimationFrame);
  }, count);

atBothRatios((open, ratio) => {
  test("it has a pixel for each of the screen's, and follows the theme and the window", async () => {
    const { page, canvas, colorAt, token } = await open(SAMPLE);
    const header = async () => colorAt(beside((await canvas.node("one")).box, 60, 4));
    const dark = await header();
    expect(dark).toBe(await token("--kind-action"));
    await page.emulateMedia({ colorScheme: "light" });
    await page.setViewportSize({ width: 1400, height: 800 });
    await expect.poll(header).not.toBe(dark);
    expect(await header()).toBe(await token("--kind-action"));
    expect(
      await canvas.element.locator(".surface").evaluate(({ width, clientWidth }) => width / clientWidth),
    ).toBe(ratio);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 1500, height: 860 });
  });

  test("an idle canvas draws no frames, unless a decorator animates", async () => {
    const { page, canvas, colorAt } = await open(SAMPLE);
    const count = () => canvas.element.evaluate(({ frameCount }) => frameCount);
    await canvas.drag(canvas.node("delay"), canvas.at(0.7, 0.7));
    await page.evaluate(() => document.fonts.ready);
    await canvas.settle();
    const before = await count();
    await frames(page, 30);
    expect(await count()).toBe(before);

    await canvas.element.evaluate((element) => {
      window.marks = {
        isAnimating: true,
        paintNode(context, { id }) {
          context.fillStyle = "#00ff00";
          if (id === "one") context.fillRect(0, 0, 200, 30);
        },
        describePin: ({ name }) => `${name} was 42`,
      };
      element.decorate(window.marks);
    });
    await expect.poll(count).toBeGreaterThan(before + 5);
    await page.evaluate(() => (window.marks.isAnimating = false));
    expect(await colorAt(canvas.node("one"))).toBe("#00ff00");
    const { x, y } = await canvas.pin("root.result");
    await page.mouse.move(x, y);
    await canvas.tooltip.getByText("result was 42").waitFor();
  });

  test("a wheel zooms about the pointer, a trackpad pans, and a pinch on it zooms", async () => {
    const { page, canvas } = await open(SAMPLE);
    /** Scrolls after a pause, which is what tells one device's events from another's. */
    const scroll = async (dx, dy) => {
      await frames(page, 20);
      const { box } = await canvas.node("two");
      await page.mouse.wheel(dx, dy);
      await expect.poll(async () => (await canvas.node("two")).box).not.toEqual(box);
      return canvas.node("two");
    };
    const start = await canvas.node("two");
    await page.mouse.move(start.x, start.y);
    const out = await scroll(0, 120);
    expectAt(out, start);
    expect(out.box.width).toBeLessThan(start.box.width);
    await page.keyboard.down("Control");
    const pinched = await scroll(0, -8);
    await page.keyboard.up("Control");
    expectAt(pinched, start);
    expect(pinched.box.width).toBeGreaterThan(out.box.width);
    const panned = await scroll(20, -30);
    expect([panned.x < start.x, panned.y > start.y, panned.box.width]).toEqual([
      true,
      true,
      pinched.box.width,
    ]);
  });

  test("the right and middle buttons and Space pan, and open nothing", async () => {
    const { page, canvas } = await open(SAMPLE);
    const [start, from] = [await canvas.node("one"), await canvas.at(0.7, 0.6)];
    await canvas.drag(from, beside(from, 30, 0), "right");
    await canvas.drag(from, beside(from, 0, 40), "middle");
    await page.keyboard.down("Space");
    await canvas.drag(from, beside(from, 10, 10));
    await page.keyboard.up("Space");
    expectAt(await canvas.node("one"), await beside(start, 40, 50));
    expect(await canvas.popup.count()).toBe(0);
  });

  test("the minimap goes to what is off screen, and zoom to fit shows it all", async () => {
    const { page, canvas, press } = await open(WIDE);
    const area = await canvas.element.boundingBox();
    const isShown = async (id) => {
      const { x, y } = await canvas.node(id);
      return x > area.x && x < area.x + area.width && y > area.y && y < area.y + area.height;
    };
    const minimap = page.locator(".minimap");
    expect([await isShown("start"), await isShown("vector")]).toEqual([true, false]);
    await minimap.click({ position: { x: 148, y: 84 } });
    expect([await isShown("start"), await isShown("vector")]).toEqual([false, true]);
    await page.getByRole("button", { name: "Zoom to fit" }).click();
    expect([await isShown("start"), await isShown("vector"), await minimap.isVisible()]).toEqual([
      true,
      true,
      false,
    ]);
    await press("0");
    await page.getByRole("button", { name: "100%: Zoom to 100%" }).waitFor();
  });

  test("zoom to fit leaves the graph's corner clear of the toolbar", async () => {
    const { page, canvas } = await open({
      ...SAMPLE,
      layout: { ...SAMPLE.layout, delay: [0, 900], vector: [1100, 0] },
    });
    await page.getByRole("button", { name: "Zoom to fit" }).click();
    const { box } = await canvas.node("delay");
    const tools = await canvas.element.locator(".tools").boundingBox();
    expect(box.y + box.height).toBeLessThan(tools.y);
  });

  test("problems show on their node and pin, and a click in the list goes to the pin", async () => {
    const nodes = { ...SAMPLE.nodes, vector: { type: "Draw", values: { blend: "plaid" } } };
    const { page, canvas, colorAt, token } = await open({ ...WIDE, nodes });
    await page.getByText("is not a choice").first().click();
    const { box } = await canvas.node("vector");
    expect(await colorAt(beside(box, box.width - 17 * (box.height / 96), -3))).toBe(await token("--error"));
    const { x, y } = await canvas.pin("vector.blend");
    await page.mouse.move(x, y);
    await canvas.tooltip.getByText('"plaid" is not a choice').waitFor();
  });

  test("hovering explains a node and a pin", async () => {
    const { page, canvas } = await open(SAMPLE);
    const hover = async (point) => page.mouse.move((await point).x, (await point).y);
    await hover(canvas.node("root"));
    await expect.poll(() => canvas.tooltip.textContent()).toContain("The square root.");
    await hover(canvas.pin("vector.vector"));
    await canvas.tooltip.getByText("Vector2", { exact: true }).waitFor();
  });

  test("an unknown node is shown with its wires, and survives an edit", async () => {
    const odd = { type: "Future", wires: { gauge: "root.result" }, next: { onward: "two" }, secret: 1 };
    const { canvas, file } = await open({ ...SAMPLE, nodes: { ...SAMPLE.nodes, delay: odd } });
    await Promise.all([canvas.wire("delay.gauge"), canvas.wire("delay.onward")]);
    await canvas.drag(canvas.node("delay"), beside(canvas.node("delay"), 0, 80));
    expect(await file()).toMatchObject({ nodes: { delay: odd }, layout: { delay: [0, 320] } });
  });

  test("markup in names shows as text", async () => {
    const { page, canvas } = await open({
      variables: { [MARKUP]: { type: "number" } },
      nodes: {
        get: { type: "GetVariable", of: MARKUP },
        odd: { type: MARKUP, values: { [MARKUP]: MARKUP } },
      },
      notes: { note: { kind: "group", text: MARKUP, rect: [0, 0, 300, 60], color: MARKUP } },
    });
    await canvas.click(canvas.node("get"));
    await expect.poll(() => canvas.announcement.textContent()).toContain(MARKUP);
    const { x, y } = await canvas.node("odd");
    await page.mouse.move(x, y);
    await canvas.tooltip.getByText(MARKUP, { exact: true }).waitFor();
    await canvas.click(canvas.at(0.6, 0.6), { button: "right" });
    await canvas.popup.getByText(`Set ${MARKUP}`).waitFor();
    expect([await canvas.element.locator("img").count(), await page.evaluate(() => window.ran)]).toEqual([
      0,
      undefined,
    ]);
  });
});
