// One maker for each kind of starting part. They are separate exports, so that an export keeps only those in use.
import type { Game } from "../core/game.ts";
import { CircleShape, RectangleShape } from "../graphics/shapes.ts";
import { Sprite } from "../graphics/sprite.ts";
import { Fonts } from "../graphics/text/font.ts";
import { Text } from "../graphics/text/text.ts";
import { Textures } from "../graphics/textures.ts";
import type { Color } from "../math/color.ts";
import { frameRect } from "./animation/sheet.ts";
import type { Part } from "./game-object.ts";
import type { PartSetup } from "./setup.ts";
import { setupColor } from "./spawner.ts";

type Outlined = Part & { setOutline(thickness: number, color: Color): void };

function outlined(
  part: Outlined,
  { outline, outlineColor }: PartSetup<"rectangle" | "circle" | "text">,
): Part {
  if (outline !== 0) part.setOutline(outline, setupColor(outlineColor));
  return part;
}

export function spritePart(
  game: Game,
  { texture: path, frameSize, frame, smooth }: PartSetup<"sprite">,
): Part {
  const texture = game.use(Textures).load(path);
  const sprite = new Sprite(texture);
  if (smooth) texture.setSmooth(true);
  if (frameSize[0] > 0) sprite.setTextureRect(frameRect(sprite, frameSize, frame));
  return sprite;
}

export function rectanglePart(_: Game, setup: PartSetup<"rectangle">): Part {
  return outlined(new RectangleShape(...setup.size), setup);
}

export function textPart(game: Game, setup: PartSetup<"text">): Part {
  const fonts = game.use(Fonts);
  return outlined(
    new Text(setup.string, setup.font === "" ? fonts.builtIn : fonts.load(setup.font), setup.size),
    setup,
  );
}

/** Its points are a multiple of four, so that its bounds are a square. */
export function circlePart(_: Game, setup: PartSetup<"circle">): Part {
  return outlined(new CircleShape(setup.radius, setup.radius > 32 ? 64 : 32), setup);
}
