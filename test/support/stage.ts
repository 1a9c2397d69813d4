import { build } from "esbuild";
import { IMAGE_DECODER } from "../../runtime/graphics/decoders.ts";
import { PARTS } from "../../runtime/assets/parts.ts";
import { openBrowser } from "./browser.ts";
import { programOf } from "./play.ts";

/** A browser that draws graphs with Pixi, with no player around it. In its page, `stage` is stage-page.ts. */
export async function openStage(flags = [], script = "test/support/stage-page.ts") {
  const { outputFiles } = await build({
    entryPoints: [script],
    bundle: true,
    format: "iife",
    globalName: "stage",
    target: "es2023",
    write: false,
  });
  const browser = await openBrowser(flags);
  const page = await browser.newPage();
  const complaints = [];
  page.on(
    "console",
    (message) => /GPU stall|CONTEXT_LOST/.test(message.text()) || complaints.push(message.text()),
  );
  await page.addScriptTag({ content: outputFiles[0].text });

  const decode = (base64) =>
    IMAGE_DECODER.decode(new Uint8Array(Buffer.from(base64, "base64")), (name) => PARTS[name](), []);
  return {
    page,
    /** What Pixi and WebGL have logged. */
    complaints,
    close: () => browser.close(),
    async load(graph, { files = {}, seed = 0 } = {}) {
      const encoded = Object.entries(files).map(([path, content]) => [
        path,
        Buffer.from(content).toString("base64"),
      ]);
      await page.evaluate(
        (args) => stage.load(...args),
        [programOf(graph, { files }), Object.fromEntries(encoded), seed],
      );
    },
    /** The pixels after some frames, of which only every nth is shown. */
    step: async (frames = 1, every = 1) =>
      decode(await page.evaluate(`stage.step(${frames}, ${every}), stage.picture()`)),
    resize: async (width, height) =>
      decode(await page.evaluate(`stage.presenter.resize(${width}, ${height}), stage.picture()`)),
    loseContext: () => page.evaluate("stage.loseContext()"),
    restoreContext: async () => decode(await page.evaluate("stage.restoreContext()")),
  };
}
