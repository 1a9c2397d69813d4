import { WebGLRenderer } from "pixi.js";
// Despite its name, this is what lets Pixi run on a page that forbids eval.
import "pixi.js/unsafe-eval";

export const NO_WEBGL2 =
  "This game needs WebGL 2, which this browser does not have or has switched off. " +
  "Turn on graphics acceleration in its settings, or use a current Chrome, Edge, Firefox or Safari.";

/** Pixi on an opaque WebGL 2 canvas. Rejects, with words for the player, if there is no such thing. */
export async function createRenderer(canvas: HTMLCanvasElement, antialias: boolean): Promise<WebGLRenderer> {
  // Pixi warns of a context without a stencil buffer.
  const context = canvas.getContext("webgl2", { alpha: false, depth: false, stencil: true, antialias });
  if (!context) throw new Error(NO_WEBGL2);
  const renderer = new WebGLRenderer();
  const { width, height } = canvas;
  await renderer.init({ canvas, context, width, height, antialias, skipExtensionImports: true });
  return renderer;
}
