import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { build } from "esbuild";
import type { Browser, JSHandle } from "playwright-core";
import { Fault } from "../../runtime/core/fault.ts";
import { type Drawing, QUAD_WORDS, type ShaderCode } from "../../runtime/graphics/commands.ts";
import { Image } from "../../runtime/graphics/image.ts";
import type { Surface } from "../../runtime/graphics/surface.ts";
import { type RemoteGpu, WireWriter } from "../../runtime/graphics/wire-format.ts";
import { launchBrowser } from "../browser/launch.ts";
import { PACKAGE_ROOT } from "../package-root.ts";

/** How long to wait for the browser, which would run a shader's endless loop for ever. */
const PATIENCE_SECONDS = 60;
const PATIENCE_PER_COMMAND = 0.25;
const CHECK_LOOPS = "Check that every loop in the shaders ends";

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
  #patience = PATIENCE_SECONDS;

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
    return this.#ask("findProblem", { code });
  }

  async run({ commands, floats }: Drawing): Promise<void> {
    const last = commands.findLast((command) => command.kind === "batch");
    const vertices = new Uint8Array(floats.buffer, 0, last ? (last.first + last.count) * QUAD_WORDS * 4 : 0);
    this.#patience += commands.length * PATIENCE_PER_COMMAND;
    await this.#ask("run", { commands, vertices });
  }

  async read(surface: Surface): Promise<Image> {
    const text = await this.#ask("read", { surface });
    if (text === undefined) throw new Fault(`the browser gave up drawing the screenshot. ${CHECK_LOOPS}`);
    const image = Image.copyOf({ ...surface, pixels: Buffer.from(text, "base64") });
    image.flipVertically();
    return image;
  }

  close(): Promise<void> {
    return this.#browser.close();
  }

  /** Closes the browser if it fails. */
  async #ask(method: keyof RemoteGpu, message: object): Promise<string | undefined> {
    const seconds = Math.min(Math.round(this.#patience), 24 * 3600);
    const late = setTimeout(seconds * 1000, undefined, { ref: false }).then(() => {
      throw new Fault(`the screenshot was not drawn within ${seconds} seconds. ${CHECK_LOOPS}`);
    });
    const call = [method, this.#wire.write(message)] as const;
    try {
      return await Promise.race([this.#gpu.evaluate((gpu, [name, text]) => gpu[name](text), call), late]);
    } catch (error) {
      await this.close();
      throw error;
    }
  }
}
