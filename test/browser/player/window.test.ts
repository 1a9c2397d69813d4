import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { exportedGames, exportPage, openPage } from "../../support/exported.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";

const playExported = exportedGames();
const [RED, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
];

/** A blue 40 x 30 window with a red 10 x 10 square in its corner. */
function square(window = {}) {
  const graph = new GraphBuilder({ window: { width: 40, height: 30, background: "#0000ff", ...window } });
  const shape = graph.add("CreateRectangle", { size: [10, 10] });
  graph.on("OnStart", shape, graph.add("SetColor", { target: shape.out("shape"), color: "#ff0000" }));
  graph.on("OnDraw", graph.add("Draw", { drawable: shape.out("shape") }));
  return graph;
}

function onKey(graph, key, ...nodes) {
  chain(graph.add("OnKeyPressed", { key }), ...nodes);
}

/** Replaces the display with one that `refresh(hertz, seconds)` drives, and gives the frames run at each refresh. */
function fakeDisplay() {
  let waiting = [];
  let now = 0;
  const request = requestAnimationFrame;
  // The real display must have shown the page before it can be photographed.
  window.painted = () => new Promise((resolve) => request(() => request(resolve)));
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.refresh = (hertz, seconds) =>
    Array.from({ length: Math.round(hertz * seconds) }, (_, index) => {
      const before = tickwire.player.game.frame;
      const due = waiting;
      waiting = [];
      now += 1000 / hertz;
      for (const callback of due) callback(now + (index % 3) - 1);
      return tickwire.player.game.frame - before;
    });
  // A loaded machine must not look like one that is too slow for the game.
  performance.now = () => now;
}

async function onFakeDisplay(graph) {
  const session = await openPage(playExported.browser, await exportPage(graph), {
    init: fakeDisplay,
    viewport: { width: 40, height: 30 },
  });
  await session.page.evaluate("tickwire.player.ready");
  return session;
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

describe("time", () => {
  test("runs at one speed on 30, 60 and 144 Hz displays, and evenly at 60", async () => {
    const { page } = await onFakeDisplay(square());
    expect(new Set(await page.evaluate("refresh(60, 3)"))).toEqual(new Set([1]));
    for (const hertz of [30, 144]) {
      expect(Math.abs(sum(await page.evaluate(`refresh(${hertz}, 3)`)) - 180)).toBeLessThanOrEqual(1);
    }
  });

  test("stands still in a hidden tab, and carries on with no burst", async () => {
    const { page } = await onFakeDisplay(square());
    await page.evaluate("refresh(60, 0.5)");
    expect(await page.evaluate("[...refresh(1 / 30, 30), ...refresh(60, 0.05)]")).toEqual([1, 1, 1, 1]);

    const afterGlance = await page.evaluate(() => {
      for (const value of [true, false]) {
        Object.defineProperty(document, "hidden", { value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      }
      return refresh(5, 0.2);
    });
    expect(afterGlance).toEqual([1]);
  });

  test("keeps its speed under a frame-rate limit, which draws fewer pictures", async () => {
    const graph = square();
    graph.on("OnStart", graph.add("SetFrameRateLimit", { limit: 20 }));
    const { page } = await onFakeDisplay(graph);
    const [frames, draws] = await page.evaluate(() => {
      refresh(60, 0.5);
      let draws = 0;
      for (const name of ["drawArrays", "drawElements"])
        WebGL2RenderingContext.prototype[name] = () => draws++;
      return [refresh(60, 3), draws];
    });
    expect([sum(frames), draws]).toEqual([180, 60]);
  });
});

test.each([
  ["OnTick", 3],
  ["OnDraw", 4],
])(
  "after Quit in %s of frame 4 the picture is frame %d's, though the display skipped it",
  async (event, shown) => {
    const graph = new GraphBuilder({ window: { width: 40, height: 30, background: "#0000ff" } });
    const frame = graph.add("GetFrame").out("frame");
    const shape = graph.add("CreateRectangle", {
      size: graph.add("MakeVector2", { x: frame, y: 5 }).out("vector"),
    });
    graph.on("OnDraw", shape, graph.add("Draw", { drawable: shape.out("shape") }));
    const isLast = graph.add("Equal", { a: frame, b: 4 }).out("result");
    graph.on(event, graph.add("Branch", { condition: isLast }).exit("true", graph.add("Quit")));
    const { page, screenshot } = await onFakeDisplay(graph);
    await page.evaluate("refresh(12, 1); painted()");
    const { at } = await screenshot();
    expect([at(shown - 1, 0), at(shown, 0)]).toEqual([[255, 255, 255], BLUE]);
  },
);

describe.each([1, 2])("scaling at pixel ratio %d", (ratio) => {
  test.each([
    ["fit", { left: 5, top: 0, scale: 2.5 }, { width: 110, height: 75 }],
    ["pixels", { left: 5, top: 4, scale: 2 }, { width: 90, height: 68 }],
  ])("%s centres the window between black bars", async (scaling, { left, top, scale }, viewport) => {
    const game = await playExported(square({ scaling }), { viewport, deviceScaleFactor: ratio });
    const { at } = await game.screenshot();
    const [x, y, side] = [left * ratio, top * ratio, 10 * scale * ratio];
    expect([
      at(x - 1, y),
      at(x, y),
      at(x + side - 1, y + side - 1),
      at(x + side, y + side),
      at(x + 4 * side - 1, y),
      at(x + 4 * side, y),
    ]).toEqual([BLACK, RED, RED, BLUE, BLUE, BLACK]);
  });

  test("resize gives the game the page's size, from OnStart on", async () => {
    const graph = square({ scaling: "resize" });
    graph.on("OnStart", graph.print(graph.add("GetWindowSize").out("size")));
    const resized = graph.add("OnResized");
    chain(resized, graph.print(resized.out("size")));
    const game = await playExported(graph, {
      viewport: { width: 120, height: 50 },
      deviceScaleFactor: ratio,
    });
    await game.page.setViewportSize({ width: 70, height: 200 });
    await expect.poll(() => game.prints).toEqual(["[120,50]", "[120,50]", "[70,200]"]);
    await game.frames();
    const { at, width, height } = await game.screenshot();
    expect([
      at(10 * ratio - 1, 10 * ratio - 1),
      at(10 * ratio, 10 * ratio),
      at(width - 1, height - 1),
    ]).toEqual([RED, BLUE, BLUE]);
  });
});

describe("the window", () => {
  test("sets the page's title, icon and cursor, and knows the desktop", async () => {
    const files = { "icon.png": readFileSync("test/cases/rules/assets/ship.png") };
    const graph = square({ title: "First", icon: "icon.png" });
    graph.on(
      "OnStart",
      graph.print(graph.add("GetDesktopSize").out("size")),
      graph.add("SetCursor", { cursor: "crosshair" }),
    );
    onKey(
      graph,
      "A",
      graph.add("SetWindowTitle", { title: "<b>Next" }),
      graph.add("SetCursorVisible", { visible: false }),
    );
    const game = await playExported(graph, { files, screen: { width: 1600, height: 900 } });
    const state = () =>
      game.page.evaluate(() => [document.title, getComputedStyle(document.querySelector("canvas")).cursor]);
    expect([game.prints, await state()]).toEqual([["[1600,900]"], ["First", "crosshair"]]);
    const iconSize = await game.page.evaluate(async () => {
      const { href } = [...document.querySelectorAll("link[rel=icon]")].at(-1);
      return (await (await fetch(href)).blob()).size;
    });
    expect(iconSize).toBe(files["icon.png"].length);
    await game.page.keyboard.press("a");
    await expect.poll(state).toEqual(["<b>Next", "none"]);
  });

  test("goes fullscreen and back, and locks the pointer", async () => {
    const graph = square();
    onKey(graph, "F", graph.add("SetFullscreen"));
    onKey(graph, "W", graph.add("SetFullscreen", { fullscreen: false }));
    graph.on("OnMouseButtonPressed", graph.add("SetPointerLock"));
    onKey(graph, "U", graph.add("SetPointerLock", { locked: false }));
    graph.on("OnFullscreenChanged", graph.print(graph.add("IsFullscreen").out("fullscreen")));
    graph.on("OnPointerLockChanged", graph.print(graph.add("IsPointerLocked").out("locked")));
    graph.on("OnMouseMovedRaw", graph.print("raw"));
    const { page, prints, errors } = await playExported(graph);
    const steps = [
      [() => page.keyboard.press("f"), "true"],
      [() => page.keyboard.press("w"), "false"],
      [() => page.mouse.click(5, 5), "true"],
      [() => page.mouse.move(15, 9), "raw"],
      [() => page.keyboard.press("u"), "false"],
    ];
    for (const [act, printed] of steps) {
      prints.length = 0;
      await act();
      await expect.poll(() => prints).toContain(printed);
    }
    expect(errors).toEqual([]);
  });
});

describe("saved data", () => {
  /** Prints how often it was closed before. */
  function counter(title) {
    const graph = new GraphBuilder({ window: { title } });
    const count = graph.add("LoadValue", { key: "count", fallback: 0 }).out("value");
    graph.on("OnStart", graph.print(count));
    graph.on(
      "OnClosed",
      graph.add("SaveValue", { key: "count", value: graph.add("Add", { a: count, b: 1 }).out("result") }),
    );
    return graph;
  }

  test("lasts from OnClosed to the next OnStart, per game, and follows a game to a new address", async () => {
    const { page, prints } = await playExported(counter("One"));
    for (const title of ["Two", "One", "One", "Two"]) {
      const count = prints.length;
      await page.goto(pathToFileURL(await exportPage(counter(title))).href);
      await expect.poll(() => prints.length).toBe(count + 1);
    }
    expect(prints).toEqual(["0", "0", "1", "2", "1"]);
  });

  test.each([
    [
      "blocked",
      'Object.defineProperty(window, "localStorage", { get() { throw new DOMException("no", "SecurityError"); } })',
    ],
    ["full", 'Storage.prototype.setItem = () => { throw new DOMException("no", "QuotaExceededError"); }'],
    ["damaged", 'Storage.prototype.getItem = () => "{oops"'],
  ])("carries on where storage is %s", async (_, init) => {
    const graph = new GraphBuilder();
    graph.on(
      "OnStart",
      graph.add("SaveValue", { key: "k", value: 7 }),
      graph.add("Delay"),
      graph.print(graph.add("LoadValue", { key: "k", fallback: 0 }).out("value")),
    );
    const { prints, errors } = await playExported(graph, { init });
    await expect.poll(() => prints).toEqual(["7"]);
    expect(errors).toEqual([]);
  });
});
