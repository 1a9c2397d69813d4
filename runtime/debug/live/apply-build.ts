import type { Assets } from "../../assets/assets.ts";
import type { Game } from "../../core/game.ts";
import { IMAGE_DECODER } from "../../graphics/decoders.ts";
import { Graphics } from "../../graphics/graphics.ts";
import { Shaders } from "../../graphics/shader.ts";
import { textureFromImage, Textures } from "../../graphics/textures.ts";
import type { Build } from "./build.ts";
import { refitObjects } from "./refit-objects.ts";

/** The steps that give the game's textures and shaders what their files hold now. Handles stay as they are. */
function reloads(game: Game, assets: Assets): (() => void)[] {
  const isChanged = (path: string): boolean =>
    assets.files.get(path)?.bytes !== game.assets.files.get(path)?.bytes;
  const steps: (() => void)[] = [];
  for (const [texture, { file, area }] of game.find(Textures)?.origins ?? []) {
    if (!isChanged(file)) continue;
    const { surface } = textureFromImage(game.use(Graphics), assets.get(IMAGE_DECODER, file), area).sampler;
    steps.push(() => (texture.sampler = { ...texture.sampler, surface }));
  }
  const shaders = game.find(Shaders);
  for (const [key, shader] of shaders?.loaded ?? []) {
    if (!key.split("\0").some(isChanged)) continue;
    const fresh = shaders!.read(key, assets);
    steps.push(() => shader.become(fresh));
  }
  return steps;
}

/** Throws a `Fault` if a game could not take a build, as when a shader that it uses no longer compiles. */
export function checkBuild(game: Game, { assets }: Build): void {
  reloads(game, assets);
}

/** Puts an edited graph into a game between two frames, with its state kept. */
export function applyBuild(game: Game, { linked, assets }: Build): void {
  try {
    for (const step of reloads(game, assets)) step();
    const { window } = game.program;
    game.install(linked, assets);
    // The window and the length of a frame are settled when a game starts.
    game.program = { ...game.program, window };
    refitObjects(game);
  } catch (error) {
    game.fail(error);
  }
}
