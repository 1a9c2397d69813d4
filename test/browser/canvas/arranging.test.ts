import { expect, test } from "vitest";
import { atBothRatios, beside, SAMPLE } from "../../support/canvas-pages.ts";

const boxBottomRow = (canvas) =>
  canvas.drag(beside(canvas.node("vector"), 160, 120), beside(canvas.node("delay"), 0, -40));

atBothRatios((open) => {
  test("a box selects, and the selection moves together on the grid in one step", async () => {
    const { page, canvas, file, press } = await open(SAMPLE);
    await boxBottomRow(canvas);
    await page.keyboard.down("Shift");
    await canvas.click(canvas.node("start"));
    await page.keyboard.up("Shift");
    expect(await canvas.selection()).toEqual(["delay", "vector", "start"]);
    await canvas.drag(canvas.node("delay"), beside(canvas.node("delay"), 21, 83));
    expect((await file()).layout).toEqual({
      ...SAMPLE.layout,
      start: [24, 80],
      delay: [24, 320],
      vector: [264, 320],
    });

    await canvas.hold(canvas.node("two"), canvas.at(0.7, 0.5));
    await press("Escape");
    await page.mouse.up();
    await press("Control+z");
    expect((await file()).layout).toEqual(SAMPLE.layout);
  });

  test("nodes are aligned from the menu, nudged and duplicated", async () => {
    const { canvas, file, press } = await open(SAMPLE);
    await boxBottomRow(canvas);
    await canvas.click(canvas.node("delay"), { button: "right" });
    await canvas.popup.getByRole("menuitem", { name: "Align" }).click();
    await canvas.popup.getByRole("menuitem", { name: "Align bottom edges" }).click();
    await press("Alt+ArrowRight", "Alt+ArrowRight", "Control+d");
    const { layout } = await file();
    expect([layout.delay, layout.vector]).toEqual([
      [16, 264],
      [256, 240],
    ]);
    expect((await canvas.selection()).map((id) => layout[id])).toEqual([
      [16, 376],
      [256, 352],
    ]);
    await press("Control+z", "Control+z");
    expect((await file()).layout.delay).toEqual([0, 264]);
  });

  test("a group has a title and moves its nodes; a note is written, resized and coloured", async () => {
    const { canvas, file, press } = await open(SAMPLE);
    const noteId = async (kind) => Object.keys((await file()).notes).find((id) => id.startsWith(kind));
    await boxBottomRow(canvas);
    await press("g");
    await canvas.choose("Spare parts");
    const group = await noteId("group");
    await canvas.drag(canvas.note(group), beside(canvas.note(group), 40, 80));
    expect((await file()).layout).toMatchObject({ delay: [40, 320], vector: [280, 320], root: [320, 104] });

    await canvas.click(canvas.at(0.65, 0.45));
    await press("c");
    await canvas.popup.locator("textarea:focus").waitFor();
    await press("a", "Shift+Enter", "b", "Enter");
    const note = await noteId("note");
    const { box } = await canvas.note(note);
    await canvas.drag(
      beside(box, box.width - 5, box.height - 5),
      beside(box, box.width - 45, box.height + 35),
    );
    await canvas.click(canvas.note(note), { button: "right" });
    await canvas.popup.getByRole("menuitem", { name: "Blue" }).click();
    const { notes } = await file();
    expect([notes[group].text, notes[note].text, notes[note].color, notes[note].rect.slice(2)]).toEqual([
      "Spare parts",
      "a\nb",
      "blue",
      [200, 104],
    ]);
  });

  test("a file with no layout opens tidy and unchanged, and Tidy brings a muddle back to that", async () => {
    const { page, canvas, file } = await open({ nodes: SAMPLE.nodes });
    const heights = () => Promise.all(["start", "one", "two"].map(async (id) => (await canvas.node(id)).y));
    expect(new Set(await heights()).size).toBe(1);
    expect((await file()).layout).toBeUndefined();
    await canvas.drag(canvas.node("one"), canvas.at(0.8, 0.6));
    expect(new Set(await heights()).size).toBe(2);
    await page.getByRole("button", { name: "Tidy" }).click();
    expect(new Set(await heights()).size).toBe(1);
  });

  test("copy, cut and paste go through the system clipboard as text, into another project", async () => {
    const nodes = {
      ...SAMPLE.nodes,
      root: { type: "GetVariable", of: "score" },
      two: { type: "Print", wires: { value: "root.value" } },
    };
    const source = await open({ ...SAMPLE, nodes });
    await source.canvas.drag(beside(source.canvas.node("root"), 0, 60), source.canvas.node("two"));
    await source.press("Control+x");
    expect(Object.keys((await source.file()).nodes)).toEqual(["delay", "one", "start", "vector"]);
    const text = await source.page.evaluate(() => navigator.clipboard.readText());
    expect(Object.keys(JSON.parse(text).nodes)).toEqual(["root", "two"]);

    const { page, canvas, file, press } = await open({});
    await canvas.click(canvas.at(0.2, 0.2));
    await press("Control+v");
    await canvas.add("paste", canvas.at(0.2, 0.6));
    await expect.poll(() => canvas.idsOf("Print")).toHaveLength(2);
    expect((await file()).variables).toEqual(SAMPLE.variables);
    await page.evaluate(() => navigator.clipboard.writeText("a shopping list"));
    await press("Control+v");
    await page.locator(".toast", { hasText: "The clipboard holds no Tickwire nodes." }).waitFor();
  });
});
