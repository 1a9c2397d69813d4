import { expect, test } from "vitest";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { play } from "../../support/play.ts";

/** The bounds of an empty text part at (100, 50) once it has been written on. */
async function boundsAfterWriting(anchor, origin) {
  const graph = new GraphBuilder();
  const sign = graph.object("Sign", {
    parts: [{ kind: "text", string: "", name: "words", position: [100, 50], anchor }],
  });
  const text = sign.add("GetPart", { name: "words" }).out("part");
  sign.on(
    "OnSpawn",
    ...(origin ? [sign.add("SetOrigin", { target: text, origin })] : []),
    sign.add("SetString", { text, string: "Game over" }),
    sign.print(sign.add("GetGlobalBounds", { target: text }).out("bounds")),
  );
  graph.on("OnStart", graph.add("Spawn", { of: "Sign" }));
  return JSON.parse((await play(graph)).prints[0]);
}

test.each([[[0.5, 0.5]], [[1, 1]]])(
  "a text part keeps to the anchor %j when its string changes",
  async (anchor) => {
    const [left, top, width, height] = await boundsAfterWriting(anchor);
    expect(width).toBeGreaterThan(100);
    expect([left + width * anchor[0], top + height * anchor[1]]).toEqual([100, 50]);
  },
);

test("an origin that the graph sets takes over from the anchor", async () => {
  expect(await boundsAfterWriting([0.5, 0.5], [0, 0])).toEqual(await boundsAfterWriting([0, 0]));
});
