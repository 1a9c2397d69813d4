import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Fonts } from "../../runtime/graphics/text/font.ts";
import { GraphBuilder } from "./graph-builder.ts";
import { start } from "./play.ts";

export const DEJAVU_SANS = readFileSync(
  createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"),
);

/** A game that does nothing, with DejaVu Sans loaded. */
export async function gameWithFont(window = {}) {
  const graph = new GraphBuilder({ window });
  graph.on(
    "OnStart",
    graph.add("CreateText", { font: graph.add("LoadFont", { path: "font.ttf" }).out("font") }),
  );
  const session = await start(graph, { files: { "font.ttf": DEJAVU_SANS } });
  return { ...session, font: session.game.use(Fonts).load("font.ttf") };
}
