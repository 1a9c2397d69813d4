import { expect, test } from "vitest";
import { decodePng } from "../../support/cases.ts";
import { crateEditor } from "../../support/debug-game.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { colorAt, workbenchTests } from "../../support/workbench.ts";

/** How many pixels of an area of the page are near a colour. */
async function countOf(page, clip, color) {
  const { pixels } = await decodePng(await page.screenshot({ clip }));
  return Array.from({ length: pixels.length / 4 }).filter((_, at) =>
    color.every((part, channel) => Math.abs(pixels[4 * at + channel] - part) < 50),
  ).length;
}

const AMBER = [255, 184, 77];

workbenchTests(
  (open) => {
    test("wires that run pulse, and a pin shows its value or its picture", async () => {
      const { page, canvas, rest, variable, sees } = await crateEditor(open);
      const amberOn = async (pin) => {
        const { x, y } = await canvas.wire(pin);
        return countOf(page, { x: x - 6, y: y - 6, width: 12, height: 12 }, AMBER);
      };
      await canvas.reveal("counter");
      await expect.poll(() => amberOn("onTick1.then")).toBeGreaterThan(0);
      await rest();
      await expect.poll(() => amberOn("onTick1.then")).toBe(0);

      const hover = async (id, pin) => {
        await canvas.reveal(id);
        const { x, y } = await canvas.pin(`${id}.${pin}`);
        await page.mouse.move(x, y);
      };
      await hover("step", "result");
      await expect.poll(() => canvas.tooltip.locator(".value").innerText()).toBe(await variable("count"));
      await hover("texture", "texture");
      await sees("texture 40 × 40", canvas.tooltip);
      expect(await colorAt(canvas.tooltip.locator("img"), 0.5, 0.5)).toEqual([255, 0, 0]);
    });

    test("a click selects an object, and bounds and colliders are outlined", async () => {
      const { page, game, button, item, valueIn, state, rest, sees, list } = await crateEditor(open);
      const box = await game.locator("canvas").first().boundingBox();
      const click = (across) => page.mouse.click(box.x + box.width * across, box.y + box.height / 2);
      const overlayTakesClicks = () =>
        expect
          .poll(() =>
            game
              .locator("body > div")
              .last()
              .evaluate((sheet) => sheet.style.pointerEvents),
          )
          .toBe("auto");
      await button("Select a thing in the game").click();
      await overlayTakesClicks();
      await click(0.75);
      expect(await valueIn("Crate #1", "weight")).toBe("22");
      await state("Running");
      await rest();
      await overlayTakesClicks();
      await click(0.25);
      expect(await valueIn("Crate #0", "weight")).toBe("11");
      await click(0.5);
      await sees("Choose an object");
      await list("Objects").getByRole("button", { name: "Crate 2" }).click();
      await button("Crate #1").click();
      await list("Crate #1").waitFor();

      for (const [name, color] of [
        ["Show bounds", [90, 184, 255]],
        ["Show colliders", [255, 92, 225]],
      ]) {
        expect(await countOf(page, box, color)).toBe(0);
        await button("Outlines").click();
        await item(name).click();
        await expect.poll(() => countOf(page, box, color)).toBeGreaterThan(20);
      }
    });

    test("a render texture's thumbnail is what was drawn, the right way up", async () => {
      const graph = new GraphBuilder({ variables: { layer: { type: "handle" } } });
      const [made, top] = [
        graph.add("CreateRenderTexture", { size: [20, 20] }),
        graph.add("CreateRectangle", { size: [20, 10] }),
      ];
      const target = made.out("target");
      graph.on(
        "OnStart",
        made,
        top,
        graph.add("Clear", { target, color: "#0000ff" }),
        graph.add("Draw", { drawable: top.out("shape"), target }),
        graph.set("layer", target),
      );
      const { button, tab, panel } = await open({ graph });
      await tab("Watch").click();
      await button("Run").click();
      const sample = panel("Watch").locator("img");
      await expect.poll(() => colorAt(sample, 0.5, 0.25)).toEqual([255, 255, 255]);
      expect(await colorAt(sample, 0.5, 0.75)).toEqual([0, 0, 255]);
    });

    test("a console line leads to its node; an error selects its node, shows its inputs, and can be fixed and tried again", async () => {
      const { press, tab, button, canvas, sees, printed, state } = await crateEditor(open);
      await press("Space");
      await tab("Console").click();
      await button("Main › Print").click();
      expect(await canvas.selection()).toEqual(["say"]);

      await press("x");
      await sees("list = list of 2: 4, 5");
      await expect.poll(canvas.selection).toEqual(["get"]);
      await canvas.setValue("get.index", "1");
      await button("Try again").click();
      await state("Running");
      await expect.poll(printed).toEqual(["14", "5"]);
    });

    test("the profiler lists events, functions and types, and heats the nodes", async () => {
      const graph = new GraphBuilder();
      const busy = graph.function("Busy");
      busy.start.exit("then", busy.add("ForLoop", { count: 3000 }).exit("body", busy.add("RandomNumber")));
      graph.object("Ant", { parts: [{ kind: "circle" }] }).on("OnTick");
      graph.on("OnStart", graph.add("Spawn", { of: "Ant" }), graph.add("Spawn", { of: "Ant" }));
      graph.on("OnTick", graph.add("Call", { of: "Busy" }), graph.add("Call", { of: "Busy" }));
      graph.on("OnDraw", graph.add("DrawWorld"));
      const { page, button, tab, panel, canvas } = await open({ graph });
      await tab("Profile").click();
      await button("Run").click();
      await page.getByRole("heading", { name: /^\d{2,} frames/ }).waitFor();
      const cells = (name) => panel("Profile").getByRole("row", { name }).getByRole("cell").allInnerTexts();
      const [calls, , , share] = await cells(/^Busy/);
      expect([calls, parseInt(share) > 50]).toEqual(["2", true]);
      expect(await cells(/^Ant 2/)).toHaveLength(4);
      expect(await panel("Profile").locator("dl").innerText()).toMatch(/Draw calls\s+1\s+Objects\s+2/);
      const { box } = await canvas.node("call1");
      expect(
        await countOf(page, { x: box.x, y: box.y - 20, width: box.width, height: 16 }, [255, 140, 140]),
      ).toBeGreaterThan(50);
    });
  },
  [1],
);
