import { expect, test } from "vitest";
import { crateEditor } from "../../support/debug-game.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { soundsPlaying, watchSounds } from "../../support/live-sounds.ts";
import { toneFile } from "../../support/sounds.ts";
import { colorAt, workbenchTests } from "../../support/workbench.ts";

workbenchTests(
  (open) => {
    test("a condition stops a loop, and the keys step into, out of and over a call", async () => {
      const { page, canvas, keyboard, press, item, list, valueIn, sees, state, tab, printed, button } =
        await crateEditor(open);
      const stack = () => list("Call stack").locator(".call > :first-child").allInnerTexts();
      await canvas.reveal("call");
      await canvas.click(canvas.node("call"), { button: "right" });
      await item("Break only when…").click();
      await keyboard.type("indx == 2\n");
      await sees('Did you mean "index"?');
      await keyboard.press("ControlOrMeta+a");
      await keyboard.type("index == 2\n");

      await press("Space");
      await sees("Breakpoint at Call Square");
      expect([await valueIn("Values", "x"), await valueIn("Values", "sum")]).toEqual(["2", "1"]);
      await keyboard.press("F11");
      await keyboard.press("F11");
      await expect.poll(stack).toEqual(["Return", "Call Square"]);
      expect(await valueIn("Values", "y")).toBe("4");
      await tab("Square").and(page.locator("[aria-selected=true]")).waitFor();
      await keyboard.press("Shift+F11");
      await expect.poll(stack).toEqual(["Set sum"]);
      for (const _ of [1, 2, 3]) await keyboard.press("F10");
      await expect.poll(stack).toEqual(["Print"]);
      await button("Step back").click();
      await expect.poll(() => valueIn("Values", "sum")).toBe("5");

      await tab("Console").click();
      expect(await printed()).toEqual([]);
      await keyboard.press("F8");
      await state("Running");
      await expect.poll(printed).toEqual(["14"]);

      await page.reload();
      await tab("Debug").click();
      expect(await page.getByLabel("Condition at Main › Call Square").inputValue()).toBe("index == 2");
    });

    test("a breakpoint can be for one object, and be turned off", async () => {
      const { page, canvas, keyboard, tab, button, sees, frame, state } = await crateEditor(open);
      await tab("Outline").click();
      await button(/^Crate$/).click();
      await canvas.reveal("turn");
      await keyboard.press("F9");
      await sees("Breakpoint at Rotate of Crate #0");
      await keyboard.press("F8");
      await sees("Breakpoint at Rotate of Crate #1");
      await button("Stop only in Crate #1").click();
      const before = await frame();
      await keyboard.press("F8");
      await expect.poll(frame).toBe(before + 1);
      await sees("Breakpoint at Rotate of Crate #1");
      await page.getByRole("checkbox", { name: "Stop at Crate › Rotate" }).uncheck();
      await button("Step one frame").click();
      await expect.poll(frame).toBe(before + 2);
      await keyboard.press("F8");
      await state("Running");
    });

    test("a stop holds back the picture and silences the sound", async () => {
      const graph = new GraphBuilder();
      graph.on("OnStart", graph.add("PlaySound", { path: "tone.wav", loop: true }));
      chain(
        graph.add("OnKeyPressed", { key: "A" }),
        graph.add("SetBackground", { id: "paint", color: "#00ff00" }),
      );
      const { context, button, canvas, keyboard, game, sees } = await open({
        graph,
        files: { "tone.wav": toneFile(440, 1) },
      });
      await context.addInitScript(watchSounds);
      await canvas.click(canvas.node("paint"));
      await keyboard.press("F9");
      await button("Run").click();
      await sees("Running");
      const picture = game.locator("canvas").first();
      await picture.click();
      await expect.poll(() => soundsPlaying(picture)).toBe(1);
      await keyboard.press("a");
      await sees("Breakpoint at");
      await expect.poll(() => soundsPlaying(picture)).toBe(0);
      expect(await colorAt(picture, 0.5, 0.5)).toEqual([0, 0, 0]);
      await keyboard.press("F8");
      await expect.poll(() => colorAt(picture, 0.5, 0.5)).toEqual([0, 255, 0]);
      await expect.poll(() => soundsPlaying(picture)).toBe(1);
    });
  },
  [1],
);
