import { expect, test } from "vitest";
import { LARGE_GRAPHS } from "../../support/large-graphs.ts";
import { play, programOf } from "../../support/play.ts";

test.for(Object.keys(LARGE_GRAPHS))(
  "%s: 10,000 compile and run, to code that grows linearly",
  async (shape) => {
    const { json, total } = LARGE_GRAPHS[shape](10_000);
    const { prints, game } = await play(json);

    expect(prints).toEqual([`${total}`]);
    const tenth = programOf(LARGE_GRAPHS[shape](1000).json).source.length;
    // Names and numbers grow by a digit, and the first nodes are the cheapest. Quadratic growth would give 100.
    expect(game.program.source.length / tenth).toBeLessThan(15);
  },
);
