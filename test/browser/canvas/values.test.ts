import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { atBothRatios, beside } from "../../support/canvas-pages.ts";

const files = {
  "flag.bmp": readFileSync("graphs/node-examples/assets/keyed-flag.bmp"),
  "ping.wav": readFileSync("graphs/node-examples/assets/ping.wav"),
};

const GRAPH = {
  nodes: {
    delay: { type: "Delay" },
    move: { type: "Move" },
    color: { type: "Clear" },
    key: { type: "OnKeyPressed" },
    branch: { type: "Branch" },
    draw: { type: "Draw" },
    texture: { type: "LoadTexture" },
    print: { type: "Print" },
    formula: { type: "Formula" },
  },
  layout: {
    delay: [0, 0],
    move: [200, 0],
    color: [440, 0],
    key: [640, 0],
    branch: [0, 136],
    texture: [200, 136],
    print: [480, 136],
    draw: [680, 136],
    formula: [0, 280],
  },
};

atBothRatios(
  (open) => {
    test("numbers are typed with a point or a comma, and nonsense is not taken", async () => {
      const { page, canvas, file, press } = await open(GRAPH);
      await canvas.setValue("delay.seconds", "1,5");
      await canvas.setValue("move.offset", "-7", 1);
      await canvas.setValue("delay.seconds", "soon");
      await canvas.popup.getByText("Type a number").waitFor();
      await press("Escape");
      await canvas.click(canvas.field("move.offset"));
      await canvas.popup.locator("input:focus").waitFor();
      await page.keyboard.type("3");
      await canvas.click(canvas.at(0.8, 0.8));
      const { nodes } = await file();
      expect([nodes.delay.values, nodes.move.values]).toEqual([{ seconds: 1.5 }, { offset: [3, -7] }]);
    });

    test("a number scrubs in one undo step, and undo while typing stays in the field", async () => {
      const { page, canvas, file, press } = await open(GRAPH);
      await canvas.drag(canvas.field("move.offset"), beside(canvas.field("move.offset"), 60, 0));
      expect((await file()).nodes.move.values).toEqual({ offset: [20, 0] });
      await canvas.click(canvas.field("delay.seconds"));
      await canvas.popup.locator("input:focus").waitFor();
      await page.keyboard.type("9");
      await press("Control+z");
      expect(await canvas.popup.locator("input").inputValue()).toBe("0");
      await press("Escape");
      expect((await file()).nodes.move.values).toEqual({ offset: [20, 0] });
      await press("Control+z");
      expect((await file()).nodes).toEqual(GRAPH.nodes);
    });

    test("a formula's signs are drawn as they are typed, and not joined", async () => {
      const formula = (expression) => ({ type: "Formula", values: { expression } });
      const { page, canvas } = await open({
        nodes: { pair: formula("a >= b"), single: formula("a >  b") },
        layout: { pair: [0, 0], single: [0, 160] },
      });
      await page.evaluate(() => document.fonts.ready);
      const upToSign = async (id) => {
        const { x, y, height } = (await canvas.field(`${id}.expression`)).box;
        return page.screenshot({ clip: { x: x + 4, y: y + 2, width: 22, height: height - 4 } });
      };
      expect((await upToSign("pair")).equals(await upToSign("single"))).toBe(true);
    });

    test("a key is added to an action's controls by pressing it, on the canvas and in the inspector", async () => {
      const { page, canvas, file, press } = await open({ nodes: { bind: { type: "BindAction" } } });
      const name = "Add to Controls by pressing a key or button";
      await canvas.click(canvas.field("bind.controls"));
      await canvas.popup.getByRole("button", { name }).click();
      await press("Delete");
      await canvas.click(canvas.node("bind"));
      const button = page.getByRole("region", { name: "Inspector" }).getByRole("button", { name });
      for (const key of ["Escape", "Space", "Enter", "ArrowUp"]) {
        await button.click();
        await button.getByText("Press a key").waitFor();
        await press(key);
        expect(await button.getAttribute("aria-pressed")).toBe("false");
      }
      expect((await file()).nodes.bind.values).toEqual({
        controls: ["Up", "Enter", "Delete", "Space", "GamepadA"],
      });
    });

    test("so is a mouse button, a gamepad's button or a push of its stick, but not what was held already", async () => {
      const { page, canvas, file } = await open({
        nodes: { bind: { type: "BindAction", values: { controls: [] } } },
      });
      await page.evaluate(() => {
        const buttons = [{ pressed: true }, { pressed: false }];
        window.pad = { connected: true, id: "Pad", buttons, axes: [0.2, 0, 0, 0] };
        navigator.getGamepads = () => [window.pad];
      });
      await canvas.click(canvas.node("bind"));
      const button = page.getByRole("region", { name: "Inspector" }).getByRole("button", { name: /^Add to/ });
      for (const act of [
        () => button.click(),
        () => button.click({ button: "right" }),
        () => page.evaluate("pad.buttons[1].pressed = true"),
        () => page.evaluate("pad.axes = [0.4, 0, 0, -1]"),
      ]) {
        await button.click();
        await button.getByText("Press a key").waitFor();
        await act();
        await expect.poll(() => button.getAttribute("aria-pressed")).toBe("false");
      }
      expect((await file()).nodes.bind.values).toEqual({
        controls: ["RightStickUp", "GamepadB", "MouseRight", "MouseLeft"],
      });
    });

    test("a number that is unset is empty, and can be set to zero and unset again", async () => {
      const { page, canvas, file } = await open({ nodes: { world: { type: "DrawWorld" } } });
      await canvas.click(canvas.node("world"));
      const last = page.getByRole("textbox", { name: "Last Layer" });
      expect([await last.inputValue(), await last.getAttribute("placeholder")]).toEqual(["", "Unset"]);
      await last.click();
      await page.keyboard.type("0\n");
      expect((await file()).nodes.world.values).toEqual({ lastLayer: 0 });
      expect(await last.inputValue()).toBe("0");
      await page.getByRole("button", { name: "Reset Last Layer" }).click();
      await expect.poll(() => last.inputValue()).toBe("");
    });

    test("checkboxes flip, keys are captured, choices are picked and text is text", async () => {
      const { canvas, file, press } = await open(GRAPH);
      await canvas.click(canvas.field("branch.condition"));
      await canvas.click(canvas.field("key.key"));
      await canvas.popup.locator("button:focus").waitFor();
      await press("ArrowLeft");
      await expect(canvas.field("draw.blend")).rejects.toThrow("does not show");
      await canvas.click(canvas.fold("draw"));
      await canvas.setValue("draw.blend", "mult");
      await canvas.click(canvas.fold("draw"));
      await canvas.field("draw.blend");
      await canvas.setValue("print.value", "hello, world");
      const { nodes } = await file();
      expect({
        ...nodes.branch.values,
        ...nodes.key.values,
        ...nodes.draw.values,
        ...nodes.print.values,
      }).toEqual({
        condition: true,
        key: "Left",
        blend: "multiply",
        value: "hello, world",
      });
    });

    test("a colour is dragged or typed, and shows on its pin", async () => {
      const { canvas, file, press, colorAt } = await open(GRAPH);
      await canvas.setValue("color.color", "f80");
      expect(await colorAt(canvas.field("color.color"))).toBe("#ff8800");
      await canvas.click(canvas.field("color.color"));
      await canvas.popup.locator("input:focus").waitFor();
      const shades = await canvas.popup.locator(".shades").boundingBox();
      await canvas.drag(beside(shades, 50, 50), beside(shades, -20, -20));
      await press("Escape");
      expect((await file()).nodes.color.values).toEqual({ color: "#ffffff" });
      await press("Control+z");
      expect((await file()).nodes.color.values).toEqual({ color: "#ff8800" });
    });

    test("the asset picker offers files of the right kind, with thumbnails", async () => {
      const { canvas, file } = await open(GRAPH);
      await canvas.click(canvas.field("texture.path"));
      const option = canvas.popup.getByRole("option");
      await expect
        .poll(() => option.locator("img").evaluate((image) => image.naturalWidth))
        .toBeGreaterThan(0);
      expect((await option.allTextContents()).map((text) => text.trim())).toEqual(["flag.bmp"]);
      await option.click();
      expect((await file()).nodes.texture.values).toEqual({ path: "flag.bmp" });
    });

    test("a file dragged from the assets becomes wired nodes, or the value of a pin", async () => {
      const { page, canvas, file } = await open(GRAPH);
      await page.getByRole("tab", { name: "Assets" }).click();
      const row = async (name) => beside(page.getByText(name, { exact: true }).first().boundingBox(), 8, 8);
      await canvas.drag(row("flag.bmp"), canvas.field("texture.path"));
      await canvas.drag(row("ping.wav"), canvas.at(0.4, 0.75));
      const [play] = await canvas.selection();
      const { nodes } = await file();
      expect([nodes.texture.values, nodes[play]]).toEqual([
        { path: "flag.bmp" },
        { type: "PlaySound", values: { path: "ping.wav" } },
      ]);
      expect(Object.values(nodes).filter(({ next }) => next?.then === play)).toHaveLength(1);
    });

    test("a formula grows pins, and its mistake is marked at its column", async () => {
      const { canvas } = await open(GRAPH);
      await canvas.setValue("formula.expression", "speed * * 2");
      await canvas.pin("formula.speed");
      await canvas.click(canvas.field("formula.expression"));
      const caret = await canvas.popup.locator("input:focus").evaluate((input) => input.selectionStart);
      expect([caret, await canvas.popup.locator("pre").textContent()]).toEqual([8, "speed * * 2\n        ^"]);
    });
  },
  { files },
);
