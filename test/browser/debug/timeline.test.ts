import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tickwire } from "../../support/cli.ts";
import { crateEditor } from "../../support/debug-game.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { watchSounds, soundsPlaying } from "../../support/live-sounds.ts";
import { toneFile } from "../../support/sounds.ts";
import { stamps } from "../../support/stamps.ts";
import { workbenchTests } from "../../support/workbench.ts";

/** Plays a while, presses Space, plays as long again, and pauses. */
async function played(open) {
  const editor = await crateEditor(open);
  const { frame, press, variable, rest, page } = editor;
  await expect.poll(frame).toBeGreaterThan(20);
  await press("Space");
  await expect.poll(() => variable("sum")).toBe("14");
  await rest();
  const slider = page.getByRole("slider", { name: "Frame" });
  return Object.assign(editor, { slider, length: await frame() });
}

workbenchTests(
  (open) => {
    test("dragging shows the game as it was; it can be watched, replayed on a new graph, and played on", async () => {
      const { page, slider, length, frame, tab, variable, button, canvas, state, printed, sees } =
        await played(open);
      const expectVariables = async (count, sum) => {
        await tab("Watch").click();
        await expect
          .poll(async () => [await variable("count"), await variable("sum")])
          .toEqual([`${count}`, `${sum}`]);
        await tab("Timeline").click();
      };
      await tab("Timeline").click();
      const { x, y, width } = await slider.boundingBox();
      await canvas.drag({ x: x + width - 3, y: y + 10 }, { x: x + (width * 10) / length, y: y + 10 });
      await expect.poll(async () => Math.abs((await frame()) - 10)).toBeLessThan(3);
      await sees("The game is in the past");
      await expectVariables(await slider.inputValue(), 0);

      await button("Watch the replay").click();
      await expect.poll(frame).toBe(length);
      await state("Paused");
      await expectVariables(length, 14);

      await canvas.reveal("step");
      await canvas.setValue("step.b", "2");
      await button("Replay on the new graph").click();
      await expectVariables(2 * length, 14);

      await button("Go to the start").click();
      await expectVariables(2, 0);
      await button("Play from here").click();
      await expect.poll(frame).toBeGreaterThan(length);
      await button("Pause").click();
      await state("Paused");
      await expectVariables(2 * (await frame()), 0);
      await tab("Console").click();
      expect([await printed(), await page.locator(".line.print .badge").innerText()]).toEqual([["14"], "×2"]);
    });

    test("a spare game, or one that was left, shows its textures and its text as a replay from the start does", async () => {
      const graph = stamps("#ff000080");
      graph.on("OnDraw", graph.add("DrawText", { string: "Ab", size: 20 }));
      const recording = { graph: "game.graph.json", frames: 1300, events: [] };
      const { page, tab, button, item, game, sees } = await open({
        graph,
        files: { "a.replay.json": recording },
      });
      const pictureAt = async (name, frame) => {
        await button(name).click();
        await page.getByText(`frame ${frame}`, { exact: true }).waitFor();
        await page.getByRole("progressbar").waitFor({ state: "detached" });
        await game
          .locator("canvas")
          .evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
        return (await game.locator("canvas").screenshot()).toString("base64");
      };
      await tab("Timeline").click();
      await button("Play a recording…").click();
      await item("a.replay.json").click();
      await sees("Running");
      const end = await pictureAt("Go to the end", 1300);
      await page.getByText("Preparing quick jumps").waitFor({ state: "detached" });
      expect(await pictureAt("Go to the start", 1)).not.toBe(end);
      expect(await pictureAt("Go to the end", 1300)).toBe(end);
      await pictureAt("Go back a frame", 1299);
      await button("Step one frame").click();
      expect(await pictureAt("Step one frame", 1301)).not.toBe(end);
      expect(await pictureAt("Go back a frame", 1300)).toBe(end);
    });

    test("Save as test writes a recording that passes in Node, picture and all, and that the editor plays", async () => {
      const { page, folder, length, tab, button, item, keyboard, sees, saved, frame, state, variable } =
        await played(open);
      await tab("Timeline").click();
      await button("Save as test…").click();
      await keyboard.type("space");
      await page.getByRole("checkbox", { name: "picture" }).check();
      await button("Save").click();
      await sees("Saved space.replay.json.");
      expect(saved("space.replay.json")).toMatchObject({
        graph: "game.graph.json",
        frames: length,
        picture: "space.replay.png",
      });
      expect(existsSync(join(folder, "space.replay.png"))).toBe(true);
      expect((await tickwire(["test"], { cwd: folder })).stdout).toContain("1 passed, 0 failed");

      await button("Stop").click();
      await button("Play a recording…").click();
      await item("space.replay.json").click();
      await state("Paused");
      await tab("Watch").click();
      expect([await frame(), await variable("sum")]).toEqual([length, "14"]);
    });

    test(
      "Run and Stop 50 times leaves no listener, context or sound behind",
      { timeout: 600_000 },
      async () => {
        const graph = new GraphBuilder({ window: { width: 32, height: 32 } });
        graph.on("OnStart", graph.add("PlaySound", { path: "tone.wav", loop: true }));
        graph.on("OnTick", graph.print(1));
        const { page, context, button, game } = await open({
          graph,
          files: { "tone.wav": toneFile(440, 1) },
        });
        await context.addInitScript(watchSounds);
        const cdp = await context.newCDPSession(page);
        const cycle = async (meanwhile) => {
          await button("Run").click();
          await page.getByText(/^frame [1-9]/).waitFor();
          await meanwhile?.();
          await button("Stop").click();
        };
        /** Contexts and sounds belong to a frame's document, and end with it. */
        const census = async () => {
          await cdp.send("HeapProfiler.collectGarbage");
          const { documents, jsEventListeners } = await cdp.send("Memory.getDOMCounters");
          const { targetInfos } = await cdp.send("Target.getTargets");
          const frames =
            page.frames().length + targetInfos.filter(({ url }) => url.includes("preview.html")).length;
          return { documents, jsEventListeners, frames };
        };
        const hear = async () => {
          await game.locator("canvas").first().click();
          await expect.poll(() => soundsPlaying(game.locator("body"))).toBe(1);
        };
        await cycle(hear);
        await expect.poll(census).toMatchObject({ frames: 1 });
        const first = await census();
        for (let count = 1; count < 49; count++) await cycle();
        await cycle(hear);
        await expect
          .poll(async () => Object.entries(await census()).filter(([name, count]) => count > first[name]))
          .toEqual([]);
      },
    );
  },
  [1],
);
