import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { middleOf, workbenchDriver, workbenchTests } from "../../support/workbench.ts";

function printing(...values) {
  const graph = new GraphBuilder({ window: { width: 200, height: 150 } });
  graph.on("OnStart", ...values.map((value) => graph.print(value)));
  return graph;
}

workbenchTests((open) => {
  test("a problem leads to its pin, stops Run, and goes when it is fixed", async () => {
    const graph = printing("a");
    const func = graph.function("Wait");
    func.start.exit("then", func.add("Delay", { seconds: "soon" }));
    const { page, canvas, button, panel, sees } = await open({ graph });
    await button("Run").click();
    await sees("Fix 1 error to run");
    expect(page.frames()).toHaveLength(1);
    await panel("Problems").getByRole("button", { name: /soon/ }).click();
    await panel("Wait").waitFor();
    expect(await canvas.selection()).toEqual(["delay1"]);
    await page.keyboard.press("Enter");
    await canvas.popup.locator("input:focus").waitFor();
    await page.keyboard.type("2\n");
    await sees("No problems");
  });

  test("Ctrl+Enter in a value's field runs the game with what was typed", async () => {
    const { canvas, inspector, keyboard, printed } = await open({ graph: printing("old") });
    await canvas.click(canvas.node("print1"));
    await inspector.getByRole("textbox", { name: "Value" }).fill("new");
    await keyboard.press("ControlOrMeta+Enter");
    await expect.poll(printed).toEqual(["new"]);
  });

  test("the code and the selection follow each other", async () => {
    const { canvas, tab, panel, keyboard } = await open({ graph: printing("first", "second") });
    await tab("Code").click();
    await canvas.click(canvas.node("print2"));
    await expect
      .poll(async () => (await panel("Code").locator(".marked").allTextContents()).join(""))
      .toMatch(/^game\.print\("second"\)/);
    await panel("Code").getByText('"first"').click();
    await expect.poll(canvas.selection).toEqual(["print1"]);
    await keyboard.type("typed");
    expect(await panel("Code").innerText()).not.toContain("typed");
  });

  test("the game runs, pauses, steps and stops, and its keys never reach the graph", async () => {
    const graph = new GraphBuilder({ window: { width: 200, height: 150 } });
    const pressed = graph.add("OnKeyPressed");
    pressed.exit("then", graph.print(pressed.out("key")));
    const { page, canvas, button, keyboard, region, printed, sees, game } = await open({ graph });
    const frame = async () => Number(/frame (\d+)/.exec(await region("Game").innerText())[1]);
    await canvas.click(canvas.node("print1"));
    await keyboard.press("F10");
    await keyboard.press("Backspace");
    await sees("Paused");
    await expect.poll(frame).toBe(1);
    await button("Step one frame").click();
    await expect.poll(frame).toBe(2);

    await button("Pause").click();
    await sees("Running");
    await keyboard.press("Delete");
    await expect.poll(printed).toContain("Delete");
    expect(await canvas.idsOf("Print")).toEqual(["print1"]);
    expect(await game.locator("body").evaluate(() => origin)).toBe("null");

    await button("Enlarge the game").click();
    await expect.poll(async () => (await game.locator("canvas").boundingBox()).width).toBeGreaterThan(700);
    await keyboard.press("F8");
    await sees("Paused");
    await keyboard.down("Control");
    await keyboard.press(".");
    await keyboard.up("Control");
    await expect.poll(() => page.frames().length).toBe(1);
    await canvas.element.waitFor();
  });

  test("a flood of prints stays small, and an error leads to its node", async () => {
    const graph = new GraphBuilder();
    const loop = graph.add("ForLoop", { count: 200_000 });
    graph.on(
      "OnStart",
      loop.exit("body", graph.print(loop.out("index"))),
      graph.add("Assert", { message: "the end" }),
    );
    const { canvas, button, printed, sees } = await open({ graph });
    await button("Run").click();
    await sees(/assert1 \(Assert\) failed in frame 0.*the end/);
    await sees("199,500 lines came too fast");
    const lines = await printed();
    expect([lines.length, lines.at(-1)]).toEqual([500, "199999"]);
    expect(await canvas.selection()).toEqual(["assert1"]);
    await button("Clear the console").click();
    await sees("what its Print nodes say");
  });

  test("settings are checked, and undo in a text field stays in that field", async () => {
    const { page, keyboard, inspector, enter, saved, sees } = await open({ graph: printing("a") });
    await enter(inspector.getByLabel("Width"), "0");
    await sees("must be a whole number from 1 to 8192");
    await enter(inspector.getByLabel("Width"), "320");
    await inspector.getByLabel("Description").click();
    await keyboard.type("oops");
    await keyboard.press("ControlOrMeta+z");
    expect(await inspector.getByLabel("Description").inputValue()).toBe("");
    await keyboard.type("Mine?");
    await page.locator("tw-canvas").click({ position: { x: 5, y: 5 } });
    await expect.poll(saved).toMatchObject({ window: { width: 320 }, description: "Mine?" });
    await keyboard.press("ControlOrMeta+z");
    await expect.poll(() => saved().description).toBeUndefined();
  });

  test("a node's help opens an example, which changes nothing until it is copied", async () => {
    const { canvas, context, inspector, folder, saved, sees } = await open({ graph: printing("a") });
    await canvas.click(canvas.node("print1"));
    await sees(/console/i, inspector);
    const [page] = await Promise.all([
      context.waitForEvent("page"),
      inspector.getByRole("link", { name: "Open an example" }).click(),
    ]);
    const example = workbenchDriver(page);
    await example.canvas.settle();
    expect(await example.canvas.idsOf("Print")).not.toEqual([]);
    await example.enter(example.inspector.getByLabel("Title"), "My copy");
    expect([await example.saveState(), readdirSync(folder)]).toEqual(["Example", ["game.graph.json"]]);
    await example.button("Save a copy").click();
    await page.waitForURL(/\?file=/);
    expect(saved(new URL(page.url()).searchParams.get("file")).window.title).toBe("My copy");
  });

  test("panels resize and collapse, the theme switches, and both are remembered", async () => {
    const { page, canvas, region, keyboard, command, sees } = await open({ graph: printing("a") });
    const width = async () => (await region("Project").boundingBox()).width;
    const edge = page.getByRole("separator", { name: "Left panel width" });
    const from = await middleOf(edge);
    await canvas.drag(from, { ...from, x: from.x + 60 });
    await keyboard.press("ArrowLeft");
    expect(await width()).toBe(240 + 60 - 24);
    await keyboard.press("ControlOrMeta+Alt+b");
    await command("dark light");
    await page.reload();
    await canvas.settle();
    expect([await width(), await region("Inspector").isVisible()]).toEqual([276, false]);
    expect(await page.locator("html").getAttribute("data-theme")).toBe("light");
    await keyboard.press("?");
    await sees("Collapse to a function", page.getByRole("dialog", { name: "Keyboard shortcuts" }));
  });

  test("a finger drags a node from the palette and works the panels", async () => {
    const { page, canvas, button, tab, panel } = await open({ graph: new GraphBuilder(), hasTouch: true });
    const [from, to] = [await middleOf(button("On Tick")), await canvas.at(0.5, 0.4)];
    const screen = await page.context().newCDPSession(page);
    // The finger rests before it lifts. Otherwise it flings, and a browser takes the next tap for stopping that.
    let clock = Date.now() / 1000 - 2;
    const touch = (type, ...touchPoints) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: (clock += 0.5) });
    await touch("touchStart", from);
    for (const point of [{ ...from, x: from.x + 40 }, to]) await touch("touchMove", point);
    await touch("touchEnd");
    await expect.poll(() => canvas.idsOf("OnTick")).toHaveLength(1);
    await tab("Assets").tap();
    await panel("Assets").waitFor();
  });
});
