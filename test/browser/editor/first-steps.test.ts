import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { colorAt, plainImage, workbenchTests } from "../../support/workbench.ts";

const RED = [255, 0, 0];
const file = (keys) => ({
  format: "tickwire",
  version: 1,
  window: { width: 100, height: 100 },
  nodes: {},
  ...keys,
});

workbenchTests((open) => {
  test("an image dropped on an empty project shows when it is run", async () => {
    const { canvas, dropFiles, button, game, sees } = await open({ graph: file() });
    await dropFiles({ "hero.png": plainImage(100, RED) }, canvas.at(0.2, 0.2));
    await expect.poll(() => canvas.idsOf("Draw")).toHaveLength(1);
    await sees("No problems");
    await button("Run").click();
    await expect.poll(() => colorAt(game.locator("canvas"), 0.5, 0.5)).toEqual(RED);
  });

  test("an image dropped on a new object type is its look, and one click draws it", async () => {
    const { canvas, dropFiles, button, keyboard, tab, game, saved, sees } = await open({ graph: file() });
    await canvas.add("new object", canvas.at(0.2, 0.2));
    await expect.poll(() => tab(/NewObject/).count()).toBe(1);
    await keyboard.type("Hero\n");
    await dropFiles({ "hero.png": plainImage(200, RED) }, canvas.at(0.2, 0.2));
    await expect
      .poll(() => saved().objects?.Hero?.parts)
      .toEqual([{ kind: "sprite", texture: "assets/hero.png" }]);
    await tab("Main").click();
    await canvas.add("spawn actor", canvas.at(0.4, 0.2));
    await button("Run it from On Start").first().click();
    await button("Add Draw World").first().click();
    await sees("No problems");
    await button("Run").click();
    await expect.poll(() => colorAt(game.locator("canvas"), 0.5, 0.5)).toEqual(RED);
  });

  test("a part that is added below the inspector's foot is scrolled into view", async () => {
    const objects = { Hero: { parts: [{ kind: "circle" }, { kind: "circle" }], nodes: {} } };
    const { tab, button, item, inspector } = await open({ graph: file({ objects }) });
    await tab("Outline").click();
    await button("Hero").click();
    await button("Add part").click();
    await item("Text").click();
    const foot = async (locator) => {
      const { y, height } = await locator.boundingBox();
      return y + height;
    };
    await expect
      .poll(() => foot(inspector.getByLabel("Text 3 Position y")))
      .toBeLessThan(await foot(inspector));
  });

  test("a formula completes its functions, and a label the names of the file", async () => {
    const nodes = { sum: { type: "Formula" }, find: { type: "FindObjects" } };
    const { canvas, keyboard, saved } = await open({
      graph: file({ nodes, objects: { Zombie: { nodes: {} } } }),
    });
    await canvas.click(canvas.field("sum.expression"));
    await canvas.popup.locator("input:focus").waitFor();
    for (const start of ["2 * norm", "cla"]) {
      await keyboard.type(start);
      await keyboard.press("Tab");
    }
    await keyboard.type("x, 0, 1)) + s\n");
    await expect.poll(() => saved().nodes.sum.values?.expression).toBe("2 * normalize(clamp(x, 0, 1)) + s");
    await canvas.click(canvas.field("find.with"));
    await canvas.popup.getByRole("option", { name: "Zombie" }).waitFor();
    await keyboard.press("ArrowDown");
    await keyboard.press("Enter");
    await expect.poll(() => saved().nodes.find.values?.with).toBe("Zombie");
  });

  test("a wire's search promotes its pin, and says why a node that is asked for does not fit", async () => {
    const { canvas, keyboard, saved, sees } = await open({
      graph: file({ nodes: { wait: { type: "Delay" } } }),
    });
    await canvas.drag(canvas.pin("wait.seconds"), canvas.at(0.5, 0.5));
    await canvas.popup.locator("input:focus").waitFor();
    await keyboard.type("load texture");
    await sees("Seconds takes number, not texture");
    await keyboard.press("ControlOrMeta+a");
    await canvas.choose("promote");
    await expect.poll(() => saved().variables).toMatchObject({ seconds: { type: "number" } });
  });

  test("nodes pasted into another project bring the files that they name, and no others", async () => {
    const hero = plainImage(8, RED);
    const nodes = { load: { type: "LoadTexture", values: { path: "art/hero.png" } } };
    const files = { "art/hero.png": hero, "art/unused.png": hero, "other/other.graph.json": file() };
    const { canvas, keyboard, page, server, folder, sees } = await open({ graph: file({ nodes }), files });
    await canvas.click(canvas.node("load"));
    await keyboard.press("ControlOrMeta+c");
    await page.goto(new URL("/?file=other/other.graph.json", server.url).href);
    await canvas.click(canvas.at(0.3, 0.3));
    await keyboard.press("ControlOrMeta+v");
    await sees("art/hero.png came along with the nodes.");
    expect(readFileSync(join(folder, "other/art/hero.png"))).toEqual(Buffer.from(hero));
    expect(() => readFileSync(join(folder, "other/art/unused.png"))).toThrow("ENOENT");
  });
});
