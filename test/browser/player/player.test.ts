import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { folderWith } from "../../support/cli.ts";
import { exportedGames, openPage } from "../../support/exported.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { watchSounds } from "../../support/live-sounds.ts";
import { programOf } from "../../support/play.ts";

const games = exportedGames(["--autoplay-policy=no-user-gesture-required"]);
const FILES = { "beep.wav": [...readFileSync("test/cases/rules/assets/beep.wav")] };
let script;

beforeAll(async () => {
  const contents = `
    import * as api from "./runtime/api.ts";
    import { startPlayer } from "./runtime/browser/player.ts";
    import { link } from "./runtime/core/link.ts";
    window.embed = (program, files) => {
      
      const player = startPlayer({
        linked: link(program, api), readAsset: (path) => Uint8Array.from(files[path]), seed: 5,
        container: document.querySelector("main"), onPrint: (line) => console.log(line),
        onEnd: (ending) => console.log(JSON.stringify(ending)),
      });
      window.tickwire = { player };
    };`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    write: false,
    target: "es2023",
  });
  script = outputFiles[0].text;
});

/** A page that has a field and much else besides the game. */
async function openHost() {
  const folder = folderWith();
  writeFileSync(join(folder, "host.js"), script);
  const body =
    '<input><main style="width:200px;height:100px"></main><p style="height:3000px"><script src="host.js"></script>';
  writeFileSync(join(folder, "host.html"), `<!doctype html><meta charset="utf-8"><title>Host</title>${body}`);
  const session = await openPage(games.browser, join(folder, "host.html"));
  const embed = (graph, then = "") =>
    session.page.evaluate(
      `embed(${JSON.stringify(programOf(graph, { files: FILES }))}, ${JSON.stringify(FILES)}); ${then}; tickwire.player.ready`,
    );
  return { ...session, embed };
}

test("pauses, steps one frame, resumes, and reports its ending once", async () => {
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.add("Delay", { seconds: 0.1 }), graph.add("Quit", { code: 4 }));
  graph.on("OnTick", graph.print(graph.add("GetFrame").out("frame")));
  const { page, prints, embed } = await openHost();
  await embed(graph, "tickwire.player.pause()");
  const twoRefreshes =
    "new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))";
  await page.evaluate(`tickwire.player.step(); tickwire.player.step(); ${twoRefreshes}`);
  expect(prints).toEqual(["0", "1"]);
  await page.evaluate("tickwire.player.resume()");
  await expect.poll(() => prints.length).toBe(7);
  await page.evaluate(`tickwire.player.step(); ${twoRefreshes}`);
  expect(prints).toEqual(["0", "1", "2", "3", "4", "5", '{"quit":4}']);
});

test("inside a page, takes keys only while it has the focus, and leaves the title alone", async () => {
  const graph = new GraphBuilder();
  const key = graph.add("OnKeyPressed");
  chain(key, graph.print(key.out("key")));
  graph.on("OnLostFocus", graph.print("lost"));
  const { page, prints, embed, frames } = await openHost();
  await embed(graph);
  await page.click("main");
  await page.keyboard.press("Space");
  await page.click("input");
  await page.keyboard.type("a b");
  await frames();
  expect(prints).toEqual(["Space", "lost"]);
  expect([await page.inputValue("input"), await page.title(), await page.evaluate("scrollY")]).toEqual([
    "a b",
    "Host",
    0,
  ]);
});

test.each(["while playing", "while loading"])(
  "stopped %s, leaves no element, listener, context or frame behind",
  async (when) => {
    const graph = new GraphBuilder();
    graph.on("OnStart", graph.add("PlaySound", { path: "beep.wav", loop: true }));
    graph.on("OnTextEntered", graph.print("text"));
    const { page, embed, frames, errors } = await openHost();
    const cdp = await page.context().newCDPSession(page);
    const listeners = async () => {
      const types = [];
      for (const expression of ["window", "document"]) {
        const { objectId } = (await cdp.send("Runtime.evaluate", { expression })).result;
        types.push(
          ...(await cdp.send("DOMDebugger.getEventListeners", { objectId })).listeners.map(
            ({ type }) => type,
          ),
        );
      }
      return types;
    };
    await page.evaluate(() => {
      window.contexts = [];
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (...parameters) {
        const context = getContext.apply(this, parameters);
        if (parameters[0] === "webgl2") contexts.push(context);
        return context;
      };
    });
    await page.evaluate(watchSounds);
    const before = await listeners();

    await embed(graph, when === "while loading" ? "tickwire.player.stop()" : "");
    if (when === "while playing") {
      await frames();
      await expect.poll(() => page.evaluate("sources.size")).toBeGreaterThan(0);
      await page.evaluate("tickwire.player.stop()");
    }
    await expect.poll(listeners).toEqual(before);
    await expect
      .poll(() => page.evaluate("[sources.size, contexts.filter((gl) => !gl.isContextLost()).length]"))
      .toEqual([0, 0]);
    const requests = await page.evaluate(async () => {
      const request = requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = () => count++;
      await new Promise((resolve) => request(() => request(resolve)));
      return count;
    });
    expect([requests, await page.innerHTML("main"), errors]).toEqual([0, "", []]);
  },
);
