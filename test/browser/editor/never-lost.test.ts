import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GRAPH_FILE, serve, writeFiles } from "../../support/editor.ts";
import { workbenchDriver, workbenchTests } from "../../support/workbench.ts";

const titled = (title, more) => ({ format: "tickwire", version: 1, window: { title }, nodes: {}, ...more });
const retitle = ({ enter, inspector }, title) => enter(inspector.getByLabel("Title"), title);
const shows = (page, title) => page.getByRole("heading", { name: title, level: 1 }).waitFor();

const fillDisk = (page) =>
  page.route("**/api/file?*", (route) =>
    route.request().method() === "PUT"
      ? route.fulfill({ status: 507, body: "The disk is full." })
      : route.continue(),
  );

workbenchTests((open) => {
  test("with the server gone, edits outlive a reload, can be downloaded, and are saved on its return", async () => {
    const editor = await open({ graph: titled("Before") });
    const { page, button, saved, sees, saveState, downloaded } = editor;
    await page.evaluate(() => navigator.serviceWorker.ready);
    await editor.server.stop();
    await sees("server is not running");
    await retitle(editor, "Offline");
    await expect.poll(saveState).toBe("Not saved");

    await page.reload();
    await shows(page, "Offline");
    const copy = await downloaded(() => button("Download").click());
    expect([JSON.parse(readFileSync(copy, "utf8")), saved()]).toEqual([titled("Offline"), titled("Before")]);

    editor.server = await serve(editor.folder, editor.server.port);
    await expect.poll(saveState).toBe("Saved");
    expect(saved()).toEqual(titled("Offline"));
  });

  test("a shader's unsaved edits come back after a reload, and so do the tabs", async () => {
    const graph = titled("Game", { functions: { Helper: { nodes: {} } } });
    const editor = await open({ graph, files: { "a.frag": "" }, serviceWorkers: "block" });
    const { page, command, tab, text, sees } = editor;
    await fillDisk(page);
    await command("Helper");
    await command("a.frag");
    await page.getByRole("textbox", { name: "a.frag" }).pressSequentially("// mine");
    await sees("The disk is full.");
    await page.reload();
    await sees("// mine");
    await tab("Helper").waitFor();
    await page.unrouteAll({ behavior: "wait" });
    await expect.poll(() => text("a.frag")).toBe("// mine");
  });

  test("a full disk is named, and a change on disk meanwhile is the user's choice, with both kept", async () => {
    const editor = await open({ graph: titled("Before"), serviceWorkers: "block" });
    const { page, button, saved, sees, saveState, folder } = editor;
    await fillDisk(page);
    await retitle(editor, "Mine");
    await sees("The disk is full.");
    writeFiles(folder, { [GRAPH_FILE]: titled("Theirs") });
    await expect.poll(saveState).toBe("Conflict");
    await page.unrouteAll({ behavior: "wait" });
    await page.reload();
    await button("Keep mine").click();
    await expect.poll(saveState).toBe("Saved");
    expect([saved(), saved("game-theirs.graph.json")]).toEqual([titled("Mine"), titled("Theirs")]);
  });

  test("a second tab's edits arrive by themselves, and what the editor does not know survives", async () => {
    const strange = {
      nodes: { a: { type: "FromTheFuture", wires: { in: "b.out" }, mood: 1 }, b: { type: "Other" } },
      plugin: { x: [1] },
    };
    const editor = await open({ graph: titled("Before", strange) });
    const second = await editor.context.newPage();
    await second.goto(editor.page.url());
    await retitle(workbenchDriver(second), "From the second");
    await editor.page.bringToFront();
    await shows(editor.page, "From the second");
    expect(editor.saved()).toEqual(titled("From the second", strange));
    await editor.button("Undo Reload from disk").click();
    await expect.poll(editor.saved).toEqual(titled("Before", strange));
  });

  test("a broken file is explained and left alone, before opening and after", async () => {
    const broken = '{\n"format": "tickwire",\n<<<<<<< HEAD\n';
    const editor = await open({ graph: broken });
    const { page, button, text, saved, sees, folder } = editor;
    await sees(/game.graph.json:3.*git conflict marker/);
    writeFiles(folder, { [GRAPH_FILE]: titled("Repaired") });
    await shows(page, "Repaired");

    writeFiles(folder, { [GRAPH_FILE]: broken });
    await sees("The file on disk is broken");
    await retitle(editor, "Mine");
    await page.keyboard.press("ControlOrMeta+s");
    await button("Save a copy").click();
    await sees("Saved as game-mine.graph.json");
    expect([text(), saved("game-mine.graph.json")]).toEqual([broken, titled("Mine")]);
  });
});
