import { join } from "node:path";
import { build } from "esbuild";
import type { Browser, JSHandle } from "playwright-core";
import { Fault } from "../../runtime/core/fault.ts";
import { type Drawing, QUAD_WORDS, type ShaderCode } from "../../runtime/graphics/commands.ts";
import { Image } from "../../runtime/graphics/image.ts";
import type { Surface } from "../../runtime/graphics/surface.ts";
import { type RemoteGpu, WireWriter } from "../../runtime/graphics/wire-format.ts";
import { launchBrowser } from "../browser/launch.ts";
import { PACKAGE_ROOT } from "../export/bundle.ts";

async function pageScript(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(PACKAGE_ROOT, "runtime/browser/render/remote-gpu.ts")],
    bundle: true,
    format: "iife",
    globalName: "remoteGpu",
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0]!.text;
}

/** Draws with the player's own renderer, in a browser with no window. The game itself stays in Node. */
export class BrowserPainter {
  readonly #browser: Browser;
  readonly #gpu: JSHandle<RemoteGpu>;
  readonly #wire = new WireWriter((bytes) =>
    Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64"),
  );

  private constructor(browser: Browser, gpu: JSHandle<RemoteGpu>) {
    this.#browser = browser;
    this.#gpu = gpu;
  }

  static async open(executablePath: string): Promise<BrowserPainter> {
    const script = await pageScript();
    const browser = await launchBrowser(executablePath);
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ content: script });
      return new BrowserPainter(browser, await page.evaluateHandle<RemoteGpu>("remoteGpu.open()"));
    } catch (error) {
      await browser.close();
      throw error;
    }
  }

  findProblem(code: ShaderCode): Promise<string | undefined> {
    return this.#gpu.evaluate((gpu, message) => gpu.findProblem(message), this.#wire.write({ code }));
  }

  run({ commands, floats }: Drawing): Promise<void> {
    const last = commands.findLast((command) => command.kind === "batch");
    const vertices = new Uint8Array(floats.buffer, 0, last ? (last.first + last.count) * QUAD_WORDS * 4 : 0);
    return this.#gpu.evaluate((gpu, message) => gpu.run(message), this.#wire.write({ commands, vertices }));
  }

  async read(surface: Surface): Promise<Image> {
    const text = await this.#gpu.evaluate((gpu, message) => gpu.read(message), this.#wire.write({ surface }));
    if (text === undefined) {
      throw new Fault(
        "the browser gave up drawing the screenshot. Check that every loop in the shaders ends",
      );
    }
    const image = Image.copyOf({ ...surface, pixels: Buffer.from(text, "base64") });
    image.flipVertically();
    return image;
  }

  close(): Promise<void> {
    return this.#browser.close();
  }
}
