// Runs in the page of `openStage`: a game on a bare presenter, stepped by hand.
import * as api from "../../runtime/api.ts";
import { loadAssets } from "../../runtime/assets/load.ts";
import { Presenter } from "../../runtime/browser/render/presenter.ts";
import { describeFailure } from "../../runtime/core/fault.ts";
import { Game } from "../../runtime/core/game.ts";
import { link } from "../../runtime/core/link.ts";

/** The WebGL objects made since the last `load` and not deleted, and the draw calls so far. */
export const gpu = { objects: new Set(), draws: 0 };

function spy(method, see) {
  const original = WebGL2RenderingContext.prototype[method];
  WebGL2RenderingContext.prototype[method] = function (...args) {
    const result = original.apply(this, args);
    see(result ?? args[0]);
    return result;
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
  spy(`create${kind}`, (object) => gpu.objects.add(object));
  spy(`delete${kind}`, (object) => gpu.objects.delete(object));
}
for (const method of ["drawElements", "drawArrays", "drawElementsInstanced"]) spy(method, () => gpu.draws++);

export let game, presenter, canvas, prints;

export async function load(program, files, seed) {
  const keepsCanvas = game?.program.window.antialias === program.window.antialias;
  const read = (path) => Uint8Array.from(atob(files[path]), (character) => character.charCodeAt(0));
  const { assets } = await loadAssets(program, read);
  prints = [];
  game = new Game({ linked: link(program, api), assets, seed, onPrint: (line) => prints.push(line) });
  if (keepsCanvas) presenter.attach(game);
  else {
    presenter?.destroy();
    canvas = document.createElement("canvas");
    document.body.replaceChildren(canvas);
    presenter = await Presenter.create(canvas, game);
  }
  presenter.resize(program.window.width, program.window.height);
  gpu.objects.clear();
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
