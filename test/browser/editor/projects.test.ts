import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { sampleGame } from "../../support/sample-game.ts";
import { workbenchTests } from "../../support/workbench.ts";

workbenchTests((open) => {
  test("the welcome screen copies an example, and lists it with a second graph file", async () => {
    const { page, button, item, keyboard, text } = await open();
    await button(/Sound board/).click();
    await button("Project: Sound board").click();
    expect(text("sound-board/sound-board.graph.json")).toBe(
      readFileSync("graphs/sound-board/sound-board.graph.json", "utf8"),
    );
    await item("New graph file…").click();
    await keyboard.type("Level 2\n");
    await button("Project: Level 2").click();
    await item("sound-board.graph.json").click();
    await button("Project: Sound board").click();
    await item("All projects").click();
    await page.getByRole("link", { name: /Level 2/ }).click();
    await button("Project: Level 2").waitFor();
  });

  test("a game exports as a zip and a folder, and a project goes into a zip and comes out of one", async () => {
    const { page, button, command, downloaded, folder, text, sees } = await open({
      graph: sampleGame(),
      files: { "assets/note.txt": "kept" },
    });
    await button("Export").click();
    await page.getByRole("radio", { name: /Zip/ }).check();
    await page.getByRole("row", { name: /Pixi/ }).waitFor();
    const told = await page.locator("caption strong").innerText();
    const game = readFileSync(await downloaded(() => button("Download").click()));
    expect([told, "index.html" in unzipSync(game)]).toEqual([`${Math.round(game.length / 1000)} kB`, true]);

    await button("Export").click();
    await page.getByRole("radio", { name: /Folder/ }).check();
    await button("Write the folder").click();
    await sees(/Exported to/);
    expect(readFileSync(join(folder, "export/game/index.html"), "utf8")).toContain("<title>Sample</title>");

    const zip = await downloaded(() => command("save zip"));
    expect(Object.keys(unzipSync(readFileSync(zip)))).toEqual([
      "game/assets/note.txt",
      "game/game.graph.json",
    ]);
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), command("open zip")]);
    await chooser.setFiles(zip);
    await page.waitForURL(/file=game\/game.graph.json/);
    expect([text("game/game.graph.json"), text("game/assets/note.txt")]).toEqual([text(), "kept"]);
  });
});
