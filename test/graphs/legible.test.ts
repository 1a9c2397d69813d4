import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { flatten } from "../../editor/canvas/scene/curve.ts";
import { Scene } from "../../editor/canvas/scene/scene.ts";
import { boxBetween, overlaps } from "../../editor/document/graph-edits/layout/box.ts";
import { GROUP_HEADER, NOTE_PADDING } from "../../editor/document/graph-edits/layout/note-shape.ts";
import { textWidth } from "../../editor/document/graph-edits/layout/text-width.ts";
import { graphKey, graphsOf } from "../../nodes/graph/document.ts";
import { scopeOf } from "../support/graph-editing.ts";

/** What the canvas of a 1920 by 1080 window shows at about 70%. */
const SCREEN = { width: 1464, height: 1264 };
/** Its six shapes are meant to be seen side by side. */
const OVERVIEW = "shapes/shapes.graph.json";

const paths = readdirSync("graphs", { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".graph.json") && !path.startsWith("node-examples"));

/** The part of a note or a group that has writing on it. */
function writingOf(view) {
  if (view.note.kind === "note") return view;
  return { x: view.x + NOTE_PADDING, y: view.y, width: textWidth(view.note.text, 14), height: GROUP_HEADER };
}

function faultsOf({ nodes, notes, wires, routes }) {
  const writing = notes.map((view) => ({ ...writingOf(view), id: view.id }));
  const boxes = [...nodes, ...writing];
  const covered = boxes.filter((box, index) => boxes.slice(0, index).some((other) => overlaps(box, other)));
  const struck = wires.flatMap((wire) => {
    const pieces = flatten(routes.curveOf(wire)).map((point, index, all) => boxBetween(all[index - 1] ?? point, point));
    return writing.filter((box) => pieces.some((piece) => overlaps(piece, box)));
  });
  return [...covered.map(({ id }) => `${id} is covered`), ...struck.map(({ id }) => `a wire crosses ${id}`)];
}

test("the sweep finds every example", () => {
  expect(paths.length).toBeGreaterThanOrEqual(13);
});

test.each(paths)("each graph of %s fits a screen, with nothing covered and no wire through its words", (path) => {
  const scope = scopeOf(JSON.parse(readFileSync(`graphs/${path}`, "utf8")));
  for (const [graph] of graphsOf(scope.document)) {
    const scene = new Scene({ ...scope, graph }, new Set());
    expect.soft(faultsOf(scene), graphKey(graph)).toEqual([]);
    if (path === OVERVIEW && graph.kind === "main") continue;
    expect.soft(scene.bounds.width, graphKey(graph)).toBeLessThanOrEqual(SCREEN.width);
    expect.soft(scene.bounds.height, graphKey(graph)).toBeLessThanOrEqual(SCREEN.height);
  }
});
