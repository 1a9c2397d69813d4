import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { nodesIn } from "../../test/support/tutorial.ts";
import { middleOf, workbenchDriver } from "../../test/support/workbench.ts";

/** Does what the tutorial says in the editor, with the mouse and the keys. */
export function handsOn(page) {
  const ui = workbenchDriver(page);
  const { canvas, inspector } = ui;
  const { keyboard } = page;
  let typed;

  async function locate({ node, name, side }) {
    await canvas.settle();
    return canvas.element.evaluate((element, place) => element.locate(place), {
      kind: "pin",
      id: node,
      pin: name,
      side,
    });
  }

  /** Selects nothing, tidies the graph and brings it into view. */
  async function fit() {
    await canvas.click(canvas.at(0.005, 0.01));
    for (const key of "tf") await keyboard.press(key);
  }

  async function type(text) {
    await page.locator("input:focus").waitFor();
    await keyboard.press("ControlOrMeta+a");
    await keyboard.insertText((typed = text));
    await keyboard.press("Enter");
  }

  return {
    fit,
    type,
    nodes: () => canvas.element.evaluate(nodesIn),
    click: (name) => ui.item(name).or(ui.button(name)).or(ui.tab(name)).first().click(),
    chooseType: (name) => inspector.getByLabel(`Type of field ${typed}`, { exact: true }).selectOption(name),

    async set(label, value) {
      const control = page.locator("select, input, tw-value button");
      const rows = inspector.locator(".field", {
        has: page.locator(".label").getByText(label, { exact: true }),
      });
      const controls = rows.filter({ has: control }).last().locator(control);
      const tag = await controls.first().evaluate(({ localName }) => localName);
      if (tag === "select") return controls.first().selectOption(value);
      const boxes = await controls.and(page.locator("input")).count();
      const texts = boxes > 1 ? value.split(", ") : [value];
      for (const [index, text] of texts.entries()) {
        await controls.nth(index).click();
        await type(text);
      }
    },

    async drop(folder) {
      const names = readdirSync(folder);
      await ui.dropPaths(
        names.map((name) => resolve(folder, name)),
        middleOf(ui.panel("Assets")),
      );
      for (const name of names) await ui.sees(name, ui.panel("Assets"));
    },

    async run(keys) {
      await keyboard.press(keys.replace("Ctrl", "ControlOrMeta"));
      await ui.game.locator("canvas").waitFor();
      // Not by its key: that goes to the game's frame, which may be gone before it acknowledges the press.
      await ui.button("Stop").click();
      await ui.button("Run").waitFor();
    },

    async select(id) {
      await fit();
      await canvas.click(canvas.node(id));
    },

    async add(title, exit) {
      await fit();
      const empty = await canvas.at(0.4, 0.985);
      if (exit) await canvas.drag(locate(exit), empty);
      else await canvas.click(empty, { button: "right" });
      await type(title);
      return (await canvas.selection())[0];
    },

    async connect(wires) {
      await fit();
      for (const [output, input] of wires) {
        if (!(await locate(input))) await canvas.click(canvas.fold(input.node));
        await canvas.drag(locate(output), locate(input));
      }
    },
  };
}
