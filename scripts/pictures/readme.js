// The editor at work, and the games in the middle of their recordings.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { readExample } from "../../test/support/example.ts";
import { workbenchDriver } from "../../test/support/workbench.ts";
import { shoot, withEditor } from "./studio.js";

/** The frame of its last recording that shows each game best. */
const MOMENTS = { "zombie-arena": 1250, platformer: 560, pong: 2330 };

function still(name) {
  const [folder, path] = [`graphs/${name}`, `.cache/pictures/${name}.png`];
  const recording = readdirSync(folder).findLast((file) => file.endsWith(".replay.json"));
  const play = ["--input", `${folder}/${recording}`, "--frames", `${MOMENTS[name]}`, "--screenshot", path];
  execFileSync(process.execPath, ["cli/tickwire.cjs", "run", folder, ...play], { stdio: "ignore" });
  return `<img src="data:image/png;base64,${readFileSync(path, "base64")}" style="height: 100vh">`;
}

async function shootRow(browser, path, stills, height) {
  const page = await browser.newPage({ viewport: { width: 4000, height } });
  await page.setContent(
    `<body style="margin: 0; display: flex; gap: 6px; width: max-content; background: #111">${stills.join("")}`,
  );
  await shoot(page, path, await page.locator("body").boundingBox());
  await page.close();
}

await withEditor(
  { ...readExample("first-game"), viewport: { width: 1440, height: 810 } },
  async ({ page }, browser) => {
    const { tab, button, canvas } = workbenchDriver(page);
    await tab("Outline").click();
    await button("Fox").click();
    await page.keyboard.press("ControlOrMeta+j");
    await canvas.click(canvas.at(0.005, 0.01));
    await page.keyboard.press("f");
    await button("Run").click();
    await page.mouse.move(0, 0);
    await page
      .locator("tw-game")
      .getByText(/frame \d{3}/)
      .waitFor();
    await shoot(page, "images/editor.png");
    await page.keyboard.press("ControlOrMeta+.");

    const stills = Object.fromEntries(Object.keys(MOMENTS).map((name) => [name, still(name)]));
    await shootRow(browser, "images/games.png", Object.values(stills), 270);
    await shootRow(browser, "images/pong.png", [stills.pong], 270);
  },
);
