// Runs in the page of `openStage`: a game on a bare presenter, stepped by hand.
import * as api from "../../runtime/api.ts";
import { loadAssets } from "../../runtime/assets/load.ts";
import { Presenter } from "../../runtime/browser/render/presenter.ts";
import { describeFailure } from "../../runtime/core/fault.ts";
import { Game } from "../../runtime/core/game.ts";
import { link } from "../../runtime/core/link.ts";

/** WebGL objects made and not deleted, and draw calls. */
export const counts = { objects: 0, draws: 0 };

function count(method, key, change) {
  const original = WebGL2RenderingContext.prototype[method];
  WebGL2RenderingContext.prototype[method] = function (...args) {
    counts[key] += change;
    return original.apply(this, args);
  };
}
for (const kind of [
  "Texture",
  "Buffer",
  "Framebuffer",
  "Renderbuffer",
  "Program",
  "VertexArray",
  "Sampler",
]) {
  count(`create${kind}`, "objects", 1);
  count(`delete${kind}`, "objects", -1);
}
for (const method of ["drawElements", "drawArrays", "drawElementsInstanced"]) count(method, "draws", 1);

export let game, presenter, canvas, prints;

export async function load(program, files, seed) {
  presenter?.destroy();
  canvas = document.createElement("canvas");
  document.body.replaceChildren(canvas);
  const read = (path) => Uint8Array.from(atob(files[path]), (character) => character.charCodeAt(0));
  const { assets } = await loadAssets(program, read);
  prints = [];
  game = new Game({ linked: link(program, api), assets, seed, onPrint: (line) => prints.push(line) });
  presenter = await Presenter.create(canvas, game);
}

/** Runs frames, and shows every nth and the last. */
export function step(frames, every = 1) {
  for (let frame = 1; frame <= frames; frame++) {
    game.step();
    if (frame % every === 0 || frame === frames) presenter.present();
  }
  if (game.ending?.failure) throw new Error(describeFailure(game.ending.failure));
}

/** The canvas as a PNG in base 64. Call it in the same task as the drawing. */
export function picture() {
  return canvas.toDataURL().split(",")[1];
}

let lostContext;

export function loseContext() {
  lostContext = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
  lostContext.loseContext();
  return new Promise((done) =>
    canvas.addEventListener("webglcontextlost", () => setTimeout(done), { once: true }),
  );
}

/** Gives the picture that the presenter draws by itself. */
export function restoreContext() {
  lostContext.restoreContext();
  return new Promise((done) =>
    canvas.addEventListener("webglcontextrestored", () => done(picture()), { once: true }),
  );
}
