import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { buildExport } from "../../cli/export/build.ts";
import { exportGraphFile } from "../../cli/export/graph-file.ts";
import { writeExport } from "../../cli/export/write.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import { loadAssets } from "../../runtime/assets/load.ts";
import { openBrowser } from "./browser.ts";
import { decodePng } from "./cases.ts";
import { folderWith } from "./cli.ts";
import { programOf } from "./play.ts";

/** An export in memory, of a graph file's path, or of a GraphBuilder with its `files` as bytes or text by path. */
export async function exportOf(graph, { form = "html", files = {} } = {}) {
  if (typeof graph === "string") return exportGraphFile(graph, form, { trust: true });
  const program = programOf(graph, { files });
  const { assets, problems } = await loadAssets(program, (path) => Uint8Array.from(Buffer.from(files[path])));
  expect(problems).toEqual([]);
  return buildExport(program, assets, form);
}

/** Exports to a scratch folder, and returns the path of the page. */
export async function exportPage(graph, options = {}) {
  const folder = folderWith();
  const page = join(folder, "index.html");
  writeExport(await exportOf(graph, options), options.form === "folder" ? folder : page);
  return page;
}

/**
 * Opens a page from file://, or from a test's own server, until the test ends. `init` runs in the page before its scripts; options
 * not named here are Playwright's, such as `viewport`, `deviceScaleFactor` and `hasTouch`.
 */
export async function openPage(browser, path, { query = "", init, waitUntil, ...contextOptions } = {}) {
  const context = await browser.newContext(contextOptions);
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const prints = [];
  const errors = [];
  page.on("console", (message) => ({ log: prints, error: errors })[message.type()]?.push(message.text()));
  page.on("pageerror", (error) => errors.push(String(error)));
  if (init) await page.addInitScript(init);
  await page.goto((path.startsWith("http:") ? path : pathToFileURL(path).href) + query, { waitUntil });

  /** Waits until a JavaScript condition on `player` and `game` holds. */
  const until = (condition) =>
    expect
      .poll(
        () => page.evaluate(`((player, game = player.game) => !!game && !!(${condition}))(tickwire.player)`),
        {
          message: condition,
          interval: 20,
        },
      )
      .toBe(true);

  return {
    page,
    prints,
    errors,
    until,
    /** Waits until input sent so far has been through `count` frames, or the game has ended. */
    async frames(count = 2) {
      await page.evaluate("tickwire.player.ready");
      await until(
        `game.ending || game.frame >= ${(await page.evaluate("tickwire.player.game.frame")) + count}`,
      );
    },
    /** The viewport as `{ width, height, pixels }` in RGBA, with `at(x, y)` for one pixel's red, green and blue. */
    async screenshot() {
      const { width, height, pixels } = await decodePng(await page.screenshot());
      const at = (x, y) => [...pixels.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
      return { width, height, pixels, at };
    },
  };
}

/**
 * Call once in a test file. It gives `playExported(graph, options)`, which exports a graph as
 * `exportOf` does, opens it as `openPage` does, in a viewport of the graph's size unless told
 * otherwise, and waits for frame 0. The file's tests share one browser, `playExported.browser`.
 */
export function exportedGames(flags = []) {
  beforeAll(async () => {
    playExported.browser = await openBrowser(flags);
  });
  afterAll(() => playExported.browser.close());

  async function playExported(graph, { files, form, ...options } = {}) {
    const { width = 800, height = 600 } =
      (typeof graph === "string" ? readWindow(graph) : (graph.json ?? graph).window) ?? {};
    const path = await exportPage(graph, { files, form });
    const session = await openPage(playExported.browser, path, { viewport: { width, height }, ...options });
    await session.page.evaluate("tickwire.player.ready");
    await session.until("game.frame > 0");
    return session;
  }
  return playExported;
}

function readWindow(path) {
  return readGraph(readFileSync(path, "utf8")).document.window;
}
