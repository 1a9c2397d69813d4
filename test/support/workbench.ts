import { join } from "node:path";
import { afterAll, beforeAll, describe } from "vitest";
import { encodePng } from "../../cli/screenshot/png.ts";
import { openBrowser } from "./browser.ts";
import { canvasDriver } from "./canvas-driver.ts";
import { decodePng } from "./cases.ts";
import { folderWith } from "./cli.ts";
import { openEditor } from "./editor.ts";

export function plainImage(side, [red, green, blue]) {
  const pixels = Uint8Array.from({ length: side * side * 4 }, (_, at) => [red, green, blue, 255][at % 4]);
  return encodePng({ width: side, height: side, pixels });
}

/** Red, green and blue at some shares of an element's width and height, as the screen shows it. */
export async function colorAt(locator, across, down) {
  const { width, height, pixels } = await decodePng(
    await locator.page().screenshot({ clip: await locator.boundingBox() }),
  );
  const at = (Math.floor(down * height) * width + Math.floor(across * width)) * 4;
  return [...pixels.subarray(at, at + 3)];
}

export async function middleOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Finds the parts of the workbench as a user does, by their roles and names, and works them with real input. */
export function workbenchDriver(page) {
  const named = (scope, role) => (name) => scope.getByRole(role, { name, exact: typeof name === "string" });
  const region = named(page, "region");
  const driver = {
    canvas: canvasDriver(page),
    button: named(page, "button"),
    tab: named(page, "tab"),
    item: named(page, "menuitem"),
    panel: named(page, "tabpanel"),
    region,
    inspector: region("Inspector"),
    game: page.frameLocator('iframe[title="The game"]'),
    saveState: () => page.locator(".save-state").innerText(),
    printed: () => page.locator(".line.print > span:first-child").allTextContents(),
    /** Waits until some text shows. */
    sees: (text, scope = page) => scope.getByText(text).first().waitFor(),

    /** Types over a field's text, and commits it. */
    async enter(field, text) {
      await field.click();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.type(`${text}\n`);
    },

    /** Runs the best match in the command palette. */
    async command(query) {
      await page.keyboard.press("ControlOrMeta+k");
      await page.keyboard.type(`${query}\n`);
    },

    /** Drops files, given as contents by name. */
    dropFiles(contents, point) {
      const folder = folderWith(contents);
      return driver.dropPaths(
        Object.keys(contents).map((name) => join(folder, name)),
        point,
      );
    },

    /** Drops files as the system does from the desktop. */
    async dropPaths(files, point) {
      const data = { items: [], files, dragOperationsMask: 1 };
      const { x, y } = await point;
      const session = await page.context().newCDPSession(page);
      for (const type of ["dragEnter", "dragOver", "drop"])
        await session.send("Input.dispatchDragEvent", { type, x, y, data });
    },

    /** Does something that downloads a file, and returns where that was put. */
    async downloaded(act) {
      const [download] = await Promise.all([page.waitForEvent("download"), act()]);
      const path = join(folderWith(), download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
  };
  return driver;
}

/** Declares a file's tests once for each pixel ratio. They get `open(options)`: `openEditor` with a driver. */
export function workbenchTests(declare, ratios = [1, 2]) {
  let browser;
  beforeAll(async () => void (browser = await openBrowser()));
  afterAll(() => browser.close());
  describe.each(ratios)("at pixel ratio %i", (ratio) => {
    declare(async (options) => {
      const editor = await openEditor(browser, { ratio, ...options });
      const driver = workbenchDriver(editor.page);
      await editor.page.locator("main").waitFor();
      return Object.assign(editor, driver, { keyboard: editor.page.keyboard });
    });
  });
}
