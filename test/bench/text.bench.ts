// What text costs the simulation, up to the draw list. 500 labels of 12 letters race the same 6,000
// quads drawn as sprites: standing still, and with a new string in each every frame.
import { Graphics } from "../../runtime/graphics/graphics.ts";
import { Sprite } from "../../runtime/graphics/sprite.ts";
import { Text } from "../../runtime/graphics/text/text.ts";
import { Texture } from "../../runtime/graphics/texture.ts";
import { gameWithFont } from "../support/dejavu.ts";
import { race, report } from "./measure.ts";

const { game, font, step } = await gameWithFont();
const graphics = game.use(Graphics);
const texture = Texture.create(graphics, 8, 8);
const sprites = Array.from({ length: 6000 }, () => new Sprite(texture));
const labels = () => Array.from({ length: 500 }, () => new Text("Score:123456", font, 16));
const [still, changing] = [labels(), labels()];
let score = 100_000;
let size = 10;

function frame(drawables) {
  step();
  for (const drawable of drawables) graphics.window.draw(drawable);
}

const times = race(
  {
    sprites: () => frame(sprites),
    still: () => frame(still),
    changing() {
      for (const text of changing) text.setString(`Score:${score++}`);
      frame(changing);
    },
    fresh: () => frame([new Text("abcdefghijklmnopqrstuvwxyz", font, size++)]),
  },
  { rounds: 41, warmUps: 20 },
);
report("500 still labels, against their letters as sprites", times.still / times.sprites, "x");
report("500 labels that change every frame, against the same", times.changing / times.sprites, "x");
report("500 labels that change every frame", times.changing, "ms");
report("hinting and drawing a new glyph, at sizes 30 to 70", times.fresh / 26, "ms");
