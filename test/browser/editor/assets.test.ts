import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DEJAVU_SANS } from "../../support/dejavu.ts";
import { writeFiles } from "../../support/editor.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { toneFile } from "../../support/sounds.ts";
import { colorAt, middleOf, plainImage, workbenchTests } from "../../support/workbench.ts";

const [RED, GREEN] = [
  [255, 0, 0],
  [0, 255, 0],
];
/** One green pixel, in a format that no browser shows. */
const TGA = Uint8Array.of(0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 24, 0, 0, 255, 0);

function showing(path, shader) {
  const graph = new GraphBuilder({ window: { width: 16, height: 16 } });
  const sprite = graph.add("CreateSprite", { texture: graph.add("LoadTexture", { path }).out("texture") });
  graph.on("OnStart", sprite);
  const effect = shader ? { shader: graph.add("LoadShader", { fragment: shader }).out("shader") } : {};
  graph.on("OnDraw", graph.add("Draw", { drawable: sprite.out("sprite"), ...effect }));
  return graph;
}

workbenchTests((open) => {
  test("dropped files are imported without replacing any, previewed, and dragged onto the graph", async () => {
    const files = { "assets/a #1.PNG": plainImage(16, GREEN) };
    const { canvas, button, region, inspector, dropFiles, folder, sees } = await open({
      graph: new GraphBuilder(),
      files,
    });
    const dropped = {
      "a #1.PNG": plainImage(16, RED),
      "é%.wav": toneFile(440, 2),
      "font.ttf": DEJAVU_SANS,
      "dot.tga": TGA,
    };
    await dropFiles(dropped, middleOf(region("Project")));
    await sees("Imported 4 files");
    expect(readdirSync(join(folder, "assets"))).toEqual([
      "a #1-2.PNG",
      "a #1.PNG",
      "dot.tga",
      "font.ttf",
      "é%.wav",
    ]);
    await expect.poll(() => colorAt(inspector.getByRole("img"), 0.5, 0.5)).toEqual(GREEN);
    await button("a #1-2.PNG unused").click();
    await expect.poll(() => colorAt(inspector.getByRole("img"), 0.5, 0.5)).toEqual(RED);
    await button(/^font/).click();
    await sees("Game Over", inspector);
    await button(/^é%/).click();
    await inspector.locator("audio").press("Space");
    await expect
      .poll(() => inspector.locator("audio").evaluate((audio) => audio.currentTime))
      .toBeGreaterThan(0);

    await canvas.drag(middleOf(button(/^é%/)), canvas.at(0.2, 0.3));
    expect(await canvas.idsOf("PlaySound")).toHaveLength(1);
    await button(/^é%.wav \d+ kB/).waitFor();
  });

  test("a missing file shows, and so does its arrival on disk", async () => {
    const { tab, button, panel, folder, sees } = await open({ graph: showing("assets/hero.png") });
    await tab("Assets").click();
    await button("hero.png missing").waitFor();
    expect(await panel("Problems").innerText()).toContain('no file "assets/hero.png"');
    writeFiles(folder, { "assets/hero.png": plainImage(16, RED) });
    await button(/^hero.png \d+ B/).waitFor();
    await sees("No problems");
  });

  test("renaming and deleting reach every graph of the project, and undo moves the file back", async () => {
    const files = { "assets/hero.png": plainImage(16, RED), "two.graph.json": showing("assets/hero.png") };
    const { tab, button, keyboard, folder, saved } = await open({ graph: showing("assets/hero.png"), files });
    const state = (path) => [
      existsSync(join(folder, path)),
      ...[undefined, "two.graph.json"].map((file) => saved(file).nodes.loadTexture1.values.path === path),
    ];
    await tab("Assets").click();
    await button(/^hero/).press("F2");
    await keyboard.type("art/knight.png\n");
    await expect.poll(() => state("art/knight.png")).toEqual([true, true, true]);
    await button(/^art\/knight.png \d/).press("Delete");
    await button("art/knight.png missing").waitFor();
    await button("Undo Delete asset").click();
    await button("Undo Rename asset").click();
    await expect.poll(() => state("assets/hero.png")).toEqual([true, true, true]);
    expect(existsSync(join(folder, "art/knight.png"))).toBe(false);
  });

  test("a shader is edited in a code editor, saved, run, and follows the disk", async () => {
    const files = {
      "hero.png": plainImage(16, RED),
      "tint.frag": "void main() { gl_FragColor = vec4(1.0); }\n",
    };
    const { page, tab, button, keyboard, game, text, folder, sees } = await open({
      graph: showing("hero.png", "tint.frag"),
      files,
    });
    await tab("Assets").click();
    await button(/^tint/).click();
    const code = page.getByRole("textbox", { name: "tint.frag" });
    await code.click();
    await keyboard.press("ControlOrMeta+a");
    await keyboard.type("void main() { gl_FragColor = vec4(0., 1., 0., 1.); }");
    await expect.poll(() => text("tint.frag")).toBe("void main() { gl_FragColor = vec4(0., 1., 0., 1.); }");
    await keyboard.press("ControlOrMeta+Enter");
    await expect.poll(() => colorAt(game.locator("canvas"), 0.5, 0.5)).toEqual(GREEN);
    writeFiles(folder, { "tint.frag": "// from another program" });
    await sees("from another program", code);
  });
});
