import fc from "fast-check";
import { expect, test } from "vitest";
import { renderStates } from "../../../runtime/graphics/drawable.ts";
import { Graphics } from "../../../runtime/graphics/graphics.ts";
import { Journal } from "../../../runtime/graphics/journal.ts";
import { Rasteriser } from "../../../runtime/graphics/raster/rasteriser.ts";
import { Readback } from "../../../runtime/graphics/readback.ts";
import { RenderTexture } from "../../../runtime/graphics/render-texture.ts";
import { RectangleShape } from "../../../runtime/graphics/shapes.ts";
import { Sprite } from "../../../runtime/graphics/sprite.ts";
import { Color } from "../../../runtime/math/color.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { start } from "../../support/play.ts";

test("drawing that is put off and pruned gives the pixels of drawing at once", async () => {
  const step = fc.record({
    verb: fc.nat(5),
    to: fc.nat(2),
    from: fc.integer({ min: 1, max: 2 }),
    shade: fc.nat(255),
  });
  const agrees = async (steps) => {
    const { game } = await start(new GraphBuilder());
    const graphics = game.use(Graphics);
    const lazy = game.use(Readback);
    const eager = new Rasteriser();
    graphics.list.follow(eager, () => {});
    const targets = [0, 1, 2].map(() => new RenderTexture(graphics, 4, 4));
    const expectSame = (target) =>
      expect(lazy.copyToImage(target.getTexture()).pixels).toEqual(eager.read(target.surface));

    for (const { verb, to, from, shade } of steps) {
      const [target, source] = [targets[to], targets[(to + from) % 3].getTexture()];
      const color = new Color(shade, 255 - shade, 90, 60 + (shade % 190));
      const drawable = verb === 1 ? new RectangleShape(2, 3) : new Sprite(source);
      drawable.setColor(color);
      drawable.setPosition(shade % 3, 0);
      if (verb === 0) target.clear(color);
      else if (verb <= 2) drawable.draw(target, renderStates("alpha"));
      else if (verb === 3) target.getTexture().updateFromTexture(source, 0, 0);
      eager.run(graphics.list.read(eager));
      if (verb === 4) game.step();
      if (verb === 5 && shade < 40) expectSame(target);
    }
    targets.forEach(expectSame);
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 40, size: "max" }), agrees), {
    seed: 1,
    numRuns: 200,
  });
});

test("a target that is drawn to for ever fills the journal again and again, at one size", async () => {
  const { game } = await start(new GraphBuilder());
  const graphics = game.use(Graphics);
  const target = new RenderTexture(graphics, 4, 4);
  const journal = new Journal();
  const sizes = [];
  graphics.list.follow(journal, () => {
    journal.add(graphics.list.read(journal));
    if (journal.isFull) sizes.push(journal.take().commands.length);
  });
  for (let frame = 0; frame < 60_000; frame++) {
    target.draw(new RectangleShape(1, 1));
    game.step();
  }
  expect(sizes.length).toBeGreaterThan(4);
  expect(Math.max(...sizes)).toBeLessThan(12_000);
});
