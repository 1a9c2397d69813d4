import { expect, test } from "vitest";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { SAMPLE_PRINTS, sampleGame } from "../../support/sample-game.ts";
import { colorAt, middleOf, workbenchTests } from "../../support/workbench.ts";

workbenchTests((open) => {
  test("nodes come from the palette by dragging or by keyboard, and a drag that ends elsewhere adds none", async () => {
    const { page, canvas, button, keyboard, inspector } = await open({ graph: new GraphBuilder() });
    await canvas.drag(middleOf(button("On Tick")), middleOf(inspector));
    const spot = await canvas.at(0.3, 0.3);
    await canvas.drag(middleOf(button("On Start")), spot);
    const { box } = await canvas.node((await canvas.idsOf("OnStart"))[0]);
    expect(Math.hypot(box.x - spot.x, box.y - spot.y)).toBeLessThan(50);

    await page.getByLabel("Search nodes").click();
    await keyboard.type("if\n");
    await inspector.getByRole("heading", { name: "Branch" }).waitFor();
    expect([await canvas.idsOf("OnTick"), (await canvas.idsOf("Branch")).length]).toEqual([[], 1]);
  });

  test("a variable is made, typed, dragged onto the graph and deleted, each in one undo step", async () => {
    const { canvas, button, tab, item, keyboard, inspector, enter, saved, sees } = await open({
      graph: new GraphBuilder(),
    });
    await tab("Outline").click();
    await button("New variable").click();
    await keyboard.type("speed\n");
    await inspector.getByLabel("Type", { exact: true }).selectOption("Vector2");
    await enter(inspector.getByLabel("Value y"), "1,5");
    await expect.poll(() => saved().variables).toEqual({ speed: { type: "Vector2", value: [0, 1.5] } });

    await canvas.drag(middleOf(button(/^speed/)), canvas.at(0.4, 0.4));
    await item("Set speed").click();
    await expect.poll(() => Object.values(saved().nodes)).toEqual([{ type: "SetVariable", of: "speed" }]);

    await button(/^speed/).click();
    await keyboard.press("Delete");
    await sees("leaves 1 node without it");
    await tab("Problems 1").or(tab("Problems 2")).waitFor();
    for (const label of [
      "Delete variable",
      "Add Set speed",
      "Set speed",
      "Change type",
      "Rename variable",
      "Add variable",
    ])
      await button(`Undo ${label}`).click();
    await expect.poll(saved).toEqual(new GraphBuilder().json);
  });

  test("a new signal carries nothing, and a payload that is taken away takes its values and wires", async () => {
    const graph = new GraphBuilder({ signals: { hit: { type: "number" } } });
    const heard = graph.add("OnSignal", { of: "hit" });
    heard.exit("then", graph.print(heard.out("payload")));
    graph.on("OnStart", graph.add("SendSignal", { of: "hit", payload: 3 }));
    const { button, tab, keyboard, inspector, saved } = await open({ graph });
    const carries = inspector.getByLabel("Type", { exact: true });
    await tab("Outline").click();
    await button(/^hit/).click();
    await carries.selectOption("nothing");
    await expect.poll(() => saved().signals).toEqual({ hit: { type: "nothing" } });
    expect([saved().nodes.print1, saved().nodes.sendSignal1]).toEqual([
      { type: "Print" },
      { type: "SendSignal", of: "hit" },
    ]);
    await button("Undo Remove payload").click();
    await expect.poll(saved).toEqual(graph.json);

    await button("New signal").click();
    await keyboard.type("won\n");
    await expect.poll(() => saved().signals.won).toEqual({ type: "nothing" });
    expect(await inspector.getByLabel("Type: how many").count()).toBe(0);
    await carries.selectOption("string");
    await inspector.getByLabel("Type: how many").selectOption("List");
    await expect.poll(() => saved().signals.won).toEqual({ type: "List<string>" });
  });

  test("renames and reordering reach every use, and the game does the same", async () => {
    const { page, button, tab, item, keyboard, inspector, enter, saved, sees, printed } = await open({
      graph: sampleGame(),
    });
    await tab("Outline").click();
    for (const [from, to] of [
      ["score", "points"],
      ["hit", "struck"],
      ["Zombie", "Ghoul"],
      ["Minus", "Take"],
    ]) {
      await button(new RegExp(`^${from}`)).click();
      await keyboard.press("F2");
      await keyboard.type(`${to}\n`);
    }
    expect(await page.getByRole("tablist", { name: "Open graphs" }).getByRole("tab").allInnerTexts()).toEqual(
      ["Main", "Ghoul", "Take"],
    );

    await enter(inspector.getByLabel("Name of input a"), "b");
    await sees('Another input is already called "b"');
    await enter(inspector.getByLabel("Name of input a"), "from");
    await button("More for input from").click();
    await item("Move down").click();
    await inspector.getByLabel("Pure").check();
    await expect
      .poll(() => saved().functions.Take)
      .toMatchObject({ pure: true, inputs: [{ name: "b" }, { name: "from" }] });
    expect(saved().nodes.call1).toEqual({
      type: "Call",
      of: "Take",
      values: { b: 3 },
      wires: { from: "getVariable1.value" },
    });

    await tab("Take").press("Delete");
    await tab("Take").waitFor({ state: "detached" });
    await keyboard.press("ControlOrMeta+Enter");
    await expect.poll(printed).toEqual(SAMPLE_PRINTS);
  });

  test("find, find uses and go to definition lead to the right graph and node", async () => {
    const { canvas, panel, keyboard, inspector, sees } = await open({ graph: sampleGame() });
    await keyboard.press("ControlOrMeta+f");
    await keyboard.type("get kept\n");
    await panel("Minus").waitFor();
    expect(await canvas.selection()).toEqual(["getVariable1"]);

    await canvas.click(canvas.node("getVariable1"));
    await keyboard.press("Shift+U");
    await sees("2 uses of kept");
    await panel("Find")
      .getByRole("button", { name: /Set kept/ })
      .click();
    expect(await canvas.selection()).toEqual(["setVariable1"]);
    await inspector.getByRole("button", { name: "Go to definition" }).click();
    await sees("Local variable of Minus");
  });

  test("an object's parts, tags, collider and fields are set with a picture of the result", async () => {
    const { page, button, item, keyboard, inspector, enter, saved, command } = await open({
      graph: new GraphBuilder(),
    });
    await command("new object");
    await keyboard.type("Ball\n");
    await button("Add part").click();
    await item("Circle").click();
    const picture = inspector.getByRole("img", { name: /as it is spawned/ });
    await picture.waitFor();
    expect(await colorAt(picture, 0.5, 0.5)).toEqual([255, 255, 255]);
    await button(/^Circle 1 Color/).click();
    await enter(page.getByRole("dialog").getByRole("textbox").first(), "#ff0000");
    await picture.scrollIntoViewIfNeeded();
    await expect.poll(() => colorAt(picture, 0.5, 0.5)).toEqual([255, 0, 0]);

    await enter(inspector.getByLabel("Tags"), "toy, round");
    await enter(inspector.getByLabel("Layer"), "2");
    await button("Collider: box").click();
    await page.getByRole("option", { name: "circle" }).click();
    await button("Add field").click();
    await keyboard.type("bounces\n");
    await expect
      .poll(() => saved().objects)
      .toEqual({
        Ball: {
          fields: { bounces: { type: "number" } },
          parts: [{ kind: "circle", color: "#ff0000" }],
          tags: ["toy", "round"],
          layer: 2,
          collider: "circle",
          nodes: {},
        },
      });
  });
});
