import { join } from "node:path";
import { expect, test } from "vitest";
import { tickwire } from "../../support/cli.ts";
import { openPage } from "../../support/exported.ts";
import { toneFile } from "../../support/sounds.ts";
import { colorAt, middleOf, plainImage, workbenchTests } from "../../support/workbench.ts";

const FILE = "catch/catch.graph.json";
const RED = [255, 0, 0];
const BLACK = [0, 0, 0];

/** The root mean square of what passes through Howler's master gain. It runs in the game's page. */
function loudness() {
  const { ctx, masterGain } = globalThis.Howler ?? {};
  if (!masterGain) return 0;
  if (globalThis.meter?.context !== ctx) globalThis.meter = masterGain.connect(ctx.createAnalyser());
  const samples = new Float32Array(2048);
  globalThis.meter.getFloatTimeDomainData(samples);
  return Math.hypot(...samples) / Math.sqrt(samples.length);
}

/** The view shows 400 x 300, so the hero of 100 x 100 reaches a quarter across, and would not without it. */
async function expectGameOn(screen, printedPosition) {
  const [x, y] = JSON.parse(printedPosition);
  await expect.poll(() => colorAt(screen, 0.2, 0.27)).toEqual(RED);
  expect(await colorAt(screen, 0.3, 0.4)).toEqual(BLACK);
  await expect.poll(() => colorAt(screen, x / 400, y / 300)).not.toEqual(BLACK);
  await screen.click();
  await expect.poll(() => screen.evaluate(loudness)).toBeGreaterThan(0.05);
}

workbenchTests((open) =>
  test(
    "a game is wired from nothing, played, reloaded, exported and run headless",
    { timeout: 400_000 },
    async () => {
      const editor = await open({ viewport: { width: 1920, height: 1080 } });
      const { page, keyboard, canvas, button, inspector, enter } = editor;
      const only = async (type) => {
        await expect.poll(() => canvas.idsOf(type)).toHaveLength(1);
        return (await canvas.idsOf(type))[0];
      };
      const setRect = async (name, numbers) => {
        for (const [part, number] of Object.entries(numbers))
          await enter(inspector.getByLabel(`${name} ${part}`), number);
      };

      await button("New project").click();
      await keyboard.type("Catch\n");
      await canvas.settle();

      await canvas.drag(middleOf(button("On Start")), canvas.at(0.05, 0.08));
      await only("OnStart");
      await editor.dropFiles({ "hero.png": plainImage(100, RED) }, canvas.at(0.12, 0.08));
      await only("CreateSprite");
      await editor.dropFiles({ "tone.wav": toneFile(440, 1) }, canvas.at(0.52, 0.05));
      const sound = await only("PlaySound");

      await canvas.click(canvas.node(sound));
      await inspector.getByRole("checkbox", { name: "Loop" }).check();

      const pickup = await canvas.addFrom(`${sound}.then`, "spawn pickup", canvas.at(0.05, 0.56));
      await setRect("Arena", { left: 200, width: 200, height: 300 });
      const position = await canvas.addFrom(`${pickup}.pickup`, "get position", canvas.at(0.36, 0.68));
      const print = await canvas.addFrom(`${pickup}.then`, "print", canvas.at(0.52, 0.56));
      await canvas.connect(`${position}.position`, `${print}.value`);
      const view = await canvas.addFrom(`${print}.then`, "create view", canvas.at(0.7, 0.56));
      await setRect("Rect", { width: 400, height: 300 });

      const onDraw = await only("OnDraw");
      const drawHero = await only("Draw");
      const setView = await canvas.addFrom(`${onDraw}.then`, "set view", canvas.at(0.22, 0.86));
      await canvas.connect(`${view}.view`, `${setView}.view`);

      const drawPickup = await canvas.addFrom(`${drawHero}.then`, "draw", canvas.at(0.62, 0.86));
      await canvas.connect(`${pickup}.pickup`, `${drawPickup}.drawable`);
      await editor.sees("No problems");

      await button("Run").click();
      await expect.poll(editor.printed).toHaveLength(1);
      await expectGameOn(editor.game.locator("canvas"), (await editor.printed())[0]);
      await button("Stop").click();

      await expect.poll(editor.saveState).toBe("Saved");
      const saved = editor.text(FILE);
      const { nodes } = JSON.parse(saved);
      expect(Object.values(nodes).map(({ type }) => type)).toEqual(
        expect.arrayContaining(["LoadTexture", "PlaySound", "SetView", "SpawnPickup"]),
      );
      await page.reload();
      await canvas.settle();
      for (const [id, { type }] of Object.entries(nodes)) expect(await canvas.idsOf(type)).toContain(id);

      await button("Export").click();
      const html = await editor.downloaded(() => button("Download").click());
      expect(editor.text(FILE)).toBe(saved);
      const exported = await openPage(editor.context.browser(), html, {
        query: "?seed=0",
        offline: true,
        viewport: { width: 800, height: 600 },
      });
      await expect.poll(() => exported.prints).toHaveLength(1);
      await expectGameOn(exported.page.locator("canvas"), exported.prints[0]);
      expect(exported.errors).toEqual([]);

      const headless = await tickwire(["run", join(editor.folder, FILE), "--frames", "5"]);
      expect(headless).toMatchObject({ code: 0, lines: exported.prints });
    },
  ),
);
