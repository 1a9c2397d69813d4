import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { browserPath } from "../support/browser.ts";
import { decodePng } from "../support/cases.ts";
import { folderWith, tickwire } from "../support/cli.ts";
import { GraphBuilder } from "../support/graph-builder.ts";
import { pixelAt } from "../support/pictures.ts";

/** Each frame draws one more pixel of a render texture, through a shader if there is one. */
function painting(fragment) {
  const graph = new GraphBuilder({ window: { width: 100, height: 100 } });
  const canvas = graph.add("CreateRenderTexture", { size: [100, 100] });
  const dot = graph.add("CreateRectangle", { size: [1, 1] });
  const texture = graph.add("GetTexture", { source: canvas.out("target") }).out("texture");
  const sprite = graph.add("CreateSprite", { texture });
  const place = graph.add("Formula", {
    expression: "[n % 100, floor(n / 100)]",
    n: graph.add("GetFrame").out("frame"),
  });
  const shader = fragment && {
    shader: graph.add("LoadShader", { id: "paint", fragment: "paint.frag" }).out("shader"),
  };
  graph.on("OnStart", canvas, dot, sprite);
  graph.on(
    "OnDraw",
    graph.add("SetPosition", { target: dot.out("shape"), position: place.out("result") }),
    graph.add("Draw", { drawable: dot.out("shape"), target: canvas.out("target"), ...shader }),
    graph.add("Draw", { drawable: sprite.out("sprite") }),
  );
  return folderWith({ "game.graph.json": graph, "paint.frag": fragment ?? "" });
}

async function shoot(fragment, frames, browser) {
  const folder = painting(fragment);
  const out = join(folder, "out.png");
  const args = ["run", join(folder, "game.graph.json"), "--frames", `${frames}`, "--screenshot", out];
  const result = await tickwire(args, {
    env: { ...process.env, CHROME_PATH: browser ?? (await browserPath()) },
  });
  return { ...result, picture: () => decodePng(readFileSync(out)) };
}

const GREEN = "void main() { gl_FragColor = vec4(0, 1, 0, 1); }";
const ends = (picture) =>
  [
    [0, 0],
    [49, 99],
    [50, 99],
  ].map(([x, y]) => pixelAt(picture, x, y).join());

test("without a shader, no browser is needed, however long a render texture is drawn to", async () => {
  const { code, picture } = await shoot(undefined, 9950, "no-such-browser");
  expect(code).toBe(0);
  expect(ends(await picture())).toEqual(["255,255,255,255", "255,255,255,255", "0,0,0,255"]);
});

test("with a shader, the browser keeps up with a long run", async () => {
  const { code, stderr, picture } = await shoot(GREEN, 9950);
  expect(code, stderr).toBe(0);
  expect(ends(await picture())).toEqual(["0,255,0,255", "0,255,0,255", "0,0,0,255"]);
});

test("a browser that will not start is named", async () => {
  const { code, stderr } = await shoot(GREEN, 1, "no-such-browser");
  expect(code).not.toBe(0);
  expect(stderr).toContain("the browser no-such-browser could not draw the screenshot");
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a mistake that only the browser sees names the file, the line and the node", async () => {
  const { code, stderr } = await shoot("const float a = 1.0;\nvoid main() {\n  a = 2.0;\n}", 50);
  expect(code).toBe(1);
  expect(stderr).toContain("paint (LoadShader) failed in frame 0: paint.frag, line 3:");
});
