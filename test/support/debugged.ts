import * as api from "../../runtime/api.ts";
import { loadAssets } from "../../runtime/assets/load.ts";
import { Game } from "../../runtime/core/game.ts";
import { link } from "../../runtime/core/link.ts";
import { Debugger } from "../../runtime/debug/debugger.ts";
import { updateAssets } from "../../runtime/debug/live/build.ts";
import { Describer } from "../../runtime/debug/seeing/shown.ts";
import { Breakpoints } from "../../runtime/debug/stepping/breakpoints.ts";
import { Timeline } from "../../runtime/debug/timeline/timeline.ts";
import { followPicture } from "../../runtime/recording/last-picture.ts";
import { compileCondition } from "../../editor/debug/conditions.ts";
import { analyse, programOf } from "./play.ts";

const bytesOf = (content) => (typeof content === "string" ? new TextEncoder().encode(content) : content);

/** Runs a journey to its end, and returns how many frames that took. */
export const travel = (journey) => [...journey].length;

/** A debug build under the debugger, as the editor's frame has it but with no browser. */
export function debugBuild({ program, assets }, seed = 0) {
  const session = { lines: [] };
  const makeGame = (build) => new Game({ ...build, seed, onPrint: (text) => session.debug.hear(text) });
  const show = (game, backlog) => (session.picture = followPicture(game, backlog));
  const build = { linked: link(program, api), assets };
  const timeline = new Timeline(makeGame(build), build, { makeGame, show });
  show(timeline.game);
  const debug = new Debugger(timeline, new Describer(), (line) => session.lines.push(line));
  return Object.assign(session, {
    debug,
    timeline,
    prints: () => session.lines.map(({ text }) => text),
    /** Runs up to so many frames, and no further than a stop. */
    run(frames = 1) {
      for (let count = 0; count < frames && !debug.isInFrame && !debug.game.ending; count++) debug.runFrame();
    },
    /** Makes a move, and runs on until it ends. Returns the nodes of the call stack, the outermost first. */
    move(how) {
      travel(debug.move(how));
      session.run(200);
      return debug.stop?.stack
        .map(({ node }) => node)
        .reverse()
        .join(" > ");
    },
  });
}

/** `debugBuild` of a GraphBuilder, with `edit(graph, changedFiles)` and `breakAt({ node, graph, when, object }, ...)`. */
export async function debugGraph(graph, { files = {}, seed = 0 } = {}) {
  const compiled = (source) => programOf(source, { files, compile: { debug: true } });
  const program = compiled(graph);
  const { assets } = await loadAssets(program, (path) => bytesOf(files[path]));
  const session = debugBuild({ program, assets }, seed);
  return Object.assign(session, {
    async edit(edited, changed = {}) {
      const next = compiled(edited);
      const bytes = new Map(Object.entries(changed).map(([path, content]) => [path, bytesOf(content)]));
      session.timeline.edit({
        linked: link(next, api, session.timeline.latest.linked),
        assets: await updateAssets(session.timeline.latest, next, bytes),
      });
    },
    breakAt(...places) {
      const analysis = analyse(graph, { files });
      const all = places.map(({ node, graph: key = "main", when, object }) => {
        const condition = when && compileCondition(analysis, analysis.graphs.get(key).nodes.get(node), when);
        if (typeof condition === "string") throw new Error(condition);
        return { id: JSON.stringify([key, node, when, object]), graph: key, node, condition, object };
      });
      session.debug.breakpoints = new Breakpoints(all, api);
    },
  });
}

/** Named values as `{ name: text }`. */
export const texts = (named) => Object.fromEntries(named.map(([name, { text }]) => [name, text]));
