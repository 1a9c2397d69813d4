import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../support/cli.ts";
import { exportedGames, exportOf, exportPage, openPage } from "../../support/exported.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { play } from "../../support/play.ts";

const playExported = exportedGames();
const FIRST_SPRITE = "test/cases/rules/first-sprite.graph.json";
const SHIP = readFileSync("test/cases/rules/assets/ship.png");

/** Prints the size of each image. */
function measuring(paths, top = {}) {
  const graph = new GraphBuilder(top);
  const size = (path) =>
    graph.add("GetSize", { target: graph.add("LoadTexture", { path }).out("texture") }).out("size");
  graph.on("OnStart", ...paths.map((path) => graph.print(size(path))));
  return { graph, files: Object.fromEntries(paths.map((path) => [path, SHIP])) };
}

/** Serves files on loopback until the test ends. `before` can hold a response back. */
async function serve(files, { headers = {}, before = async () => {} } = {}) {
  const server = createServer(async (request, response) => {
    const path = request.url.slice(1);
    await before(path);
    const type = path.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(files[path] ? 200 : 404, { "content-type": type, ...headers }).end(files[path]);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

describe("an exported game", () => {
  test("is steered by real keys, asks for nothing else, and keeps its picture after Quit", async () => {
    const game = await playExported(FIRST_SPRITE, { offline: true });
    const before = await game.screenshot();
    await game.page.keyboard.down("ArrowRight");
    await game.frames(5);
    await game.page.keyboard.up("ArrowRight");
    await game.frames();
    const moved = await game.screenshot();
    await game.page.keyboard.press("Escape");
    await game.until("game.ending");
    const [x] = JSON.parse(game.prints[0]);
    expect(x).toBeGreaterThanOrEqual(20);
    expect(moved.at(x + 16, 12)).toEqual(before.at(16, 12));
    expect(before.at(16, 12)).not.toEqual([0, 0, 0]);
    expect(Buffer.compare((await game.screenshot()).pixels, moved.pixels)).toBe(0);
    expect(await game.page.evaluate('performance.getEntriesByType("resource").length')).toBe(0);
    expect(game.errors).toEqual([]);
  });

  test("takes its seed from the address, and otherwise a new one each time", async () => {
    const graph = new GraphBuilder();
    const random = graph.add("RandomNumber");
    graph.on("OnStart", random, graph.print(random.out("value")));
    const { page, prints } = await playExported(graph, { query: "?seed=0" });
    for (const query of ["?seed=12345678901", "", "?seed=x"]) {
      const count = prints.length;
      await page.goto(page.url().split("?")[0] + query);
      await expect.poll(() => prints.length).toBe(count + 1);
    }
    expect(prints.slice(0, 2)).toEqual([
      ...(await play(graph)).prints,
      ...(await play(graph, { seed: 12345678901 })).prints,
    ]);
    expect(new Set(prints).size).toBe(4);
  });

  test.each(["html", "folder"])(
    "as %s, names the node and frame of an error, in words on the page",
    async (form) => {
      const graph = new GraphBuilder({ variables: { list: { type: "List<number>" } } });
      const item = graph.add("ListGet", { id: "<b>pick", list: graph.get("list"), index: 3 });
      graph.on(
        "OnStart",
        graph.print("é\u2028"),
        graph.add("Delay", { seconds: 0.05 }),
        graph.print(item.out("item")),
      );
      const { page, errors } = await playExported(graph, { form });
      const message = "test.graph.json: <b>pick (ListGet) failed in frame 3";
      await expect.poll(() => page.getByRole("alert").innerText()).toContain(message);
      expect(errors).toEqual([expect.stringContaining(message)]);
    },
  );

  test("keeps users' text as text, and finds files with any name", async () => {
    const nasty = "</script><!--<script>--></title>$&\r`${1}";
    const { graph, files } = measuring(["a b#1%20.PNG", "cafe\u0301/<!--.png"], {
      window: { title: nasty.replace("\r", "") },
    });
    graph.on("OnStart", graph.add("Print", { id: nasty, value: nasty }));
    const { page, prints, errors } = await playExported(graph, { files });
    expect([prints, errors]).toEqual([(await play(graph, { files })).prints, []]);
    expect(await page.title()).toBe(graph.json.window.title);
  });

  test("as a zip, plays in a sandboxed frame with no eval, where keys do not scroll the page", async () => {
    const { graph, files } = measuring(["ship.png"]);
    const key = graph.add("OnKeyPressed");
    chain(key, graph.add("SaveValue", { key: "last", value: key.out("key") }), graph.print(key.out("key")));
    const [zip] = (await exportOf(graph, { form: "zip", files })).files.values();
    const host =
      '<link rel=icon href=data:,><body style="height:3000px"><iframe sandbox="allow-scripts" src="index.html"></iframe>';
    const headers = { "content-security-policy": "script-src 'self' 'unsafe-inline'; connect-src 'none'" };
    const address = await serve({ ...unzipSync(zip), "host.html": host }, { headers });

    const { page, prints, errors } = await openPage(playExported.browser, `${address}host.html`);
    await expect.poll(() => prints.length).toBe(1);
    await page.mouse.click(100, 100);
    for (const name of ["ArrowDown", "Space", "PageDown", "End"]) await page.keyboard.press(name);
    await expect.poll(() => prints.slice(1)).toEqual(["Down", "Space", "PageDown", "End"]);
    expect([await page.evaluate("scrollY"), errors]).toEqual([0, []]);
  });

  test("shows progress while its assets load", async () => {
    const { graph, files } = measuring(["a.png", "b.png"]);
    const exported = Object.fromEntries((await exportOf(graph, { form: "folder", files })).files);
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    const address = await serve(exported, {
      before: (path) => path === Object.keys(exported).at(-1) && gate,
    });

    const { page, prints } = await openPage(playExported.browser, `${address}index.html`, {
      waitUntil: "commit",
    });
    const bar = page.getByRole("progressbar");
    await expect.poll(() => bar.getAttribute("aria-valuenow")).toBe("50");
    expect(prints).toEqual([]);
    release();
    await expect.poll(() => prints.length).toBe(2);
    expect(await bar.count()).toBe(0);
  });

  test("says which file is missing from a folder", async () => {
    const { graph, files } = measuring(["ship.png"]);
    const path = await exportPage(graph, { form: "folder", files });
    const scripts = readdirSync(join(dirname(path), "game")).map((name) => join(dirname(path), "game", name));
    rmSync(scripts.find((script) => readFileSync(script, "utf8").startsWith("tickwire.addFile")));
    const { page } = await openPage(playExported.browser, path);
    await expect.poll(() => page.getByRole("alert").innerText()).toContain("ship.png: it did not arrive");
  });

  test("says so where there is no WebGL", async () => {
    const path = join(folderWith(), "my game (1) #2.html");
    writeFileSync(path, [...(await exportOf(FIRST_SPRITE)).files.values()][0]);
    const { page } = await openPage(playExported.browser, path, {
      init: "HTMLCanvasElement.prototype.getContext = () => null",
    });
    await expect.poll(() => page.getByRole("alert").innerText()).toContain("needs WebGL 2");
  });
});
