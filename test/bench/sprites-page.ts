// The page of sprites.bench.ts: the stage, and the same scene as a hand-written Pixi program.
import { BufferImageSource, Container, Sprite, Texture, WebGLRenderer } from "pixi.js";

export * from "../support/stage-page.ts";

export async function handWritten(count, { width, height }, side) {
  const renderer = new WebGLRenderer();
  await renderer.init({ width, height, skipExtensionImports: true });
  const textures = [0, 1, 2, 3].map(() => {
    const resource = new Uint8Array(side * side * 4).fill(255);
    return new Texture({ source: new BufferImageSource({ resource, width: side, height: side }) });
  });
  const world = new Container();
  const sprites = Array.from({ length: count }, (_, index) => {
    const sprite = world.addChild(new Sprite(textures[index % 4]));
    sprite.position.set(Math.random() * width, Math.random() * height);
    sprite.angle = Math.random() * 360;
    sprite.tint = Math.floor(Math.random() * 0xffffff);
    return sprite;
  });
  return {
    gl: renderer.gl,
    frame() {
      for (const sprite of sprites) {
        sprite.position.set(sprite.x + 0.25, sprite.y + 0.125);
        sprite.rotation += Math.PI / 90;
      }
      renderer.render(world);
    },
  };
}

/** Runs a frame as a game would, from an animation frame. */
export function runFrame({ frame }) {
  return new Promise((done) => requestAnimationFrame(() => done(frame())));
}

export function waitForGpu({ gl }) {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}
