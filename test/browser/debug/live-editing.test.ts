import { expect, test } from "vitest";
import { crateEditor } from "../../support/debug-game.ts";
import { writeFiles } from "../../support/editor.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { colorAt, plainImage, workbenchTests } from "../../support/workbench.ts";

workbenchTests(
  (open) => {
    test("an edit reaches the game with its state kept, and errors leave the last good code running", async () => {
      const { canvas, keyboard, variable, sees, page, button, rest } = await crateEditor(open);
      await rest();
      const before = Number(await variable("count"));
      await canvas.reveal("step");
      await canvas.setValue("step.b", "1000");
      await expect
        .poll(async () => (await button("Step one frame").click(), Number(await variable("count"))))
        .toBeGreaterThan(1000);
      expect(Number(await variable("count")) % 1000).toBeGreaterThanOrEqual(before);

      await canvas.reveal("counter");
      await keyboard.press("Escape");
      await canvas.element.evaluate(({ store }) =>
        store.apply("Break", (document) => ({ ...document, variables: new Map() })),
      );
      await sees("so the game keeps its last good version");
      const broken = Number(await variable("count"));
      await button("Step one frame").click();
      await expect.poll(() => variable("count")).toBe(`${broken + 1000}`);
      await keyboard.press("ControlOrMeta+z");
      await page.locator(".debug-bar").waitFor({ state: "detached" });
    });

    test("a change under On Start asks for a restart, and a replay applies it", async () => {
      const { canvas, sees, button, game, page } = await crateEditor(open);
      await canvas.reveal("spawn1");
      await canvas.setValue("spawn1.position", "100");
      await sees("On Start has already run, so the change at Spawn Crate has not.");
      const picture = game.locator("canvas").first();
      expect(await colorAt(picture, 0.5, 0.5)).toEqual([0, 0, 0]);
      await button("Replay to here").click();
      await expect.poll(() => colorAt(picture, 0.5, 0.5)).toEqual([255, 0, 0]);
      expect(await page.locator(".debug-bar").count()).toBe(0);
    });

    test("an image that changes on disk changes in the game", async () => {
      const { folder, game, sees } = await crateEditor(open);
      const picture = game.locator("canvas").first();
      await expect.poll(() => colorAt(picture, 0.25, 0.5)).toEqual([255, 0, 0]);
      writeFiles(folder, { "assets/crate.png": plainImage(40, [0, 0, 255]) });
      await expect.poll(() => colorAt(picture, 0.25, 0.5)).toEqual([0, 0, 255]);
      writeFiles(folder, { "assets/crate.png": plainImage(10, [0, 0, 255]) });
      await sees("Sprites that exist keep the old size of assets/crate.png.");
    });

    test("a shader changes as it is typed, and one that the GPU refuses is named", async () => {
      const graph = new GraphBuilder({ window: { width: 100, height: 100 } });
      const [shape, shader] = [
        graph.add("CreateRectangle", { size: [100, 100] }),
        graph.add("LoadShader", { fragment: "a.frag" }).out("shader"),
      ];
      graph.on("OnStart", shape, graph.add("SetUniform", { shader, name: "glow", value: 1 }));
      graph.on("OnDraw", graph.add("Draw", { drawable: shape.out("shape"), shader }));
      const source = (color) => `uniform float glow; void main() { gl_FragColor = vec4(${color}, 1.0); }`;
      const { button, tab, game, keyboard, panel, sees } = await open({
        graph,
        files: { "a.frag": source("glow, 0.0, 0.0") },
      });
      const color = () => colorAt(game.locator("canvas").first(), 0.5, 0.5);
      const type = async (text) => {
        await panel("a.frag").getByRole("textbox").click();
        await keyboard.press("ControlOrMeta+a");
        await keyboard.insertText(text);
      };
      await button("Run").click();
      await expect.poll(color).toEqual([255, 0, 0]);
      await tab("Assets").click();
      await button(/^a\.frag/).dblclick();
      await type(source("0.0, glow, 0.0"));
      await expect.poll(color).toEqual([0, 255, 0]);
      await type(source("0.0, 0.0, gloom"));
      await sees(/keeps its last good version.*a\.frag.*gloom/s);
      expect(await color()).toEqual([0, 255, 0]);
      await type(source("0.0, 0.0, glow"));
      await expect.poll(color).toEqual([0, 0, 255]);
    });
  },
  [1],
);
