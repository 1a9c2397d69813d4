import { expect, test } from "vitest";
import { atBothRatios, beside, SAMPLE } from "../../support/canvas-pages.ts";

atBothRatios((open) => {
  test("a dragged wire lights the pins that fit, snaps to a row, and is one undo step", async () => {
    const { page, canvas, file, press, colorAt } = await open(SAMPLE);
    const halo = (path) => colorAt(beside(canvas.pin(path), -7, -5));
    const [fitting, unfit] = [await halo("delay.seconds"), await halo("delay.")];
    await canvas.hold(canvas.pin("root.result"), canvas.at(0.8, 0.8));
    expect([(await halo("delay.seconds")) !== fitting, await halo("delay.")]).toEqual([true, unfit]);
    const { x, y } = await beside(canvas.pin("vector.y"), -16, 7);
    await page.mouse.move(x, y);
    await page.mouse.up();
    expect((await file()).nodes.vector.wires).toEqual({ y: "root.result" });
    await press("Control+z");
    expect((await file()).nodes).toEqual(SAMPLE.nodes);
  });

  test("wires go from either end, join at an entrance, and are picked up, moved and cut", async () => {
    const { page, canvas, file, press } = await open(SAMPLE);
    await canvas.connect("two.", "delay.then");
    await canvas.drag(canvas.pin("two.value"), canvas.node("delay"));
    let { nodes } = await file();
    expect([nodes.one.next, nodes.delay.next]).toEqual([{ then: "two" }, { then: "two" }]);
    expect([nodes.two.wires, nodes.delay.wires]).toEqual([undefined, { seconds: "root.result" }]);

    await canvas.drag(canvas.pin("delay.seconds"), canvas.at(0.8, 0.8));
    await canvas.click(canvas.wire("start.then"));
    await press("Delete");
    await page.keyboard.down("Alt");
    await canvas.click(canvas.pin("two."));
    await page.keyboard.up("Alt");
    ({ nodes } = await file());
    expect(Object.values(nodes).filter(({ next, wires }) => next || wires)).toEqual([]);
    expect(Object.keys(nodes)).toHaveLength(6);
  });

  test("a refused wire says why, while it is held and when it is let go", async () => {
    const { page, canvas, file } = await open(SAMPLE);
    const reason = "Seconds takes number, not Vector2. Put a Split Vector2 between them.";
    await canvas.hold(canvas.pin("vector.vector"), canvas.pin("delay.seconds"));
    expect(await canvas.tooltip.textContent()).toBe(reason);
    await page.mouse.up();
    await page.locator(".toast", { hasText: reason }).waitFor();
    expect((await file()).nodes).toEqual(SAMPLE.nodes);
  });

  test("a wire dropped on empty canvas offers only what fits, best first, and is wired on choosing", async () => {
    const { canvas, file } = await open(SAMPLE);
    const texture = await canvas.add("load texture", canvas.at(0.05, 0.7));
    await canvas.drag(canvas.pin(`${texture}.texture`), canvas.at(0.5, 0.7));
    await canvas.popup.getByRole("option").first().waitFor();
    const titles = await canvas.popup.locator("[role=option] span").allTextContents();
    expect(titles[0]).toBe("Create Sprite");
    expect(titles.filter((title) => ["On Start", "Sqrt", "Set Volume"].includes(title))).toEqual([]);
    const sprite = await canvas.choose("");
    expect((await file()).nodes[sprite]).toEqual({
      type: "CreateSprite",
      wires: { texture: `${texture}.texture` },
    });
    expect(sprite).toMatch(/^createSprite_\w{5}$/);
  });

  test("the search opens on right-click, double-click and Space, and knows synonyms", async () => {
    const { page, canvas, file, press } = await open({});
    await page.getByText("This graph is empty").waitFor();
    await canvas.add("if", canvas.at(0.1, 0.1));
    await canvas.click(canvas.at(0.4, 0.1), { clickCount: 2 });
    await canvas.choose("+");
    await page.keyboard.down("Space");
    await press("s");
    await page.keyboard.up("Space");
    await expect.poll(() => canvas.popup.locator("input").inputValue()).toBe("s");
    await canvas.choose("et camera");
    await press("Space");
    await canvas.popup.locator("input:focus").waitFor();
    await press("Escape");
    expect(Object.values((await file()).nodes).map(({ type }) => type)).toEqual(["Add", "Branch", "SetView"]);
  });

  test("a node dropped on a wire is spliced in, and deleting it closes the gap", async () => {
    const { canvas, file, press } = await open(SAMPLE);
    await canvas.drag(canvas.node("delay"), canvas.wire("one.then"));
    const { nodes, layout } = await file();
    expect([nodes.one.next, nodes.delay.next, layout.delay[1]]).toEqual([
      { then: "delay" },
      { then: "two" },
      0,
    ]);
    await press("Delete");
    expect((await file()).nodes.one.next).toEqual({ then: "two" });
  });

  test("a double click bends a wire, and its menu inserts a node", async () => {
    const { canvas, file } = await open(SAMPLE);
    await canvas.click(canvas.wire("one.then"), { clickCount: 2 });
    const [bend] = await canvas.selection();
    await canvas.drag(canvas.node(bend), beside(canvas.node(bend), 0, 40));
    await canvas.click(canvas.wire("root.result"), { button: "right" });
    await canvas.popup.getByRole("menuitem", { name: "Insert a node" }).click();
    const floor = await canvas.choose("floor");
    const { nodes, layout } = await file();
    expect([nodes.one.next.then, nodes[bend], layout[bend][1]]).toEqual([
      bend,
      { type: "RerouteExit", next: { then: "two" } },
      48,
    ]);
    expect([nodes.two.wires.value, nodes[floor].wires.value]).toEqual([`${floor}.result`, "root.result"]);
  });

  test("a Sequence grows an exit as its last is used", async () => {
    const { canvas, file } = await open({
      ...SAMPLE,
      nodes: { ...SAMPLE.nodes, delay: { type: "Sequence" } },
    });
    await canvas.connect("delay.then2", "two.");
    await canvas.connect("delay.then3", "one.");
    expect((await file()).nodes.delay.next).toEqual({ then2: "two", then3: "one" });
  });

  test("a pin becomes a variable, and a selection a function or a reason why not", async () => {
    const { page, canvas, file, press } = await open(SAMPLE);
    await canvas.click(canvas.pin("delay.seconds"), { button: "right" });
    await canvas.popup.getByRole("menuitem", { name: "Promote to a variable" }).click();
    expect((await file()).variables.seconds).toEqual({ type: "number", value: 0 });

    await canvas.click(canvas.node("start"));
    await press("Shift+C");
    await page.locator(".toast", { hasText: "On Start is an event" }).waitFor();
    await canvas.click(canvas.node("one"));
    await press("Shift+ArrowRight", "Shift+C");
    const call = await canvas.choose("Greet");
    const { nodes, functions } = await file();
    expect([nodes.start.next.then, nodes[call].of, Object.keys(functions)]).toEqual([
      call,
      "Greet",
      ["Greet"],
    ]);
    await canvas.click(canvas.node(call), { clickCount: 2 });
    expect(await canvas.idsOf("Print")).toEqual(["one", "two"]);
  });

  test("rows dragged from the palette go into wires, and those from the outline onto pins", async () => {
    const { page, canvas, file } = await open(SAMPLE);
    const middleOf = async (row) => {
      const { x, y, height } = await row.boundingBox();
      return { x: x + 60, y: y + height / 2 };
    };
    await page.getByPlaceholder("Search nodes").fill("branch");
    await canvas.drag(middleOf(page.getByText("Branch", { exact: true }).first()), canvas.wire("one.then"));
    const [branch] = await canvas.selection();
    await page.getByRole("tab", { name: "Outline" }).click();
    const score = page.getByText("score", { exact: true }).first();
    await canvas.drag(middleOf(score), canvas.pin("vector.x"));
    const [get] = await canvas.selection();
    await canvas.drag(middleOf(score), canvas.at(0.6, 0.7));
    await canvas.popup.getByRole("menuitem", { name: "Set score" }).click();
    const { nodes } = await file();
    expect([nodes.one.next, nodes[branch].next, nodes.vector.wires]).toEqual([
      { then: branch },
      { true: "two" },
      { x: `${get}.value` },
    ]);
    expect(await canvas.idsOf("SetVariable")).toHaveLength(1);
  });
});
