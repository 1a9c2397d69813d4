import { check } from "../../nodes/compiler/check.ts";
import { compile } from "../../nodes/compiler/compile.ts";
import { formatDiagnostic, isError } from "../../nodes/graph/diagnostic.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import { LIBRARY } from "../../nodes/library/index.ts";
import * as api from "../../runtime/api.ts";
import { loadAssets } from "../../runtime/assets/load.ts";
import { describeFailure } from "../../runtime/core/fault.ts";
import { Game } from "../../runtime/core/game.ts";
import { link } from "../../runtime/core/link.ts";
import { GraphBuilder } from "./graph-builder.ts";

const FILE = "test.graph.json";

function refuseErrors(diagnostics) {
  const errors = diagnostics.filter(isError);
  if (errors.length > 0) throw new Error(errors.map((each) => formatDiagnostic(FILE, each)).join("\n"));
}

/** Checks a GraphBuilder or the JSON of a file. `files` is bytes or text by path. */
export function analyse(graph, { files = {}, library = LIBRARY } = {}) {
  const { document, diagnostics } = readGraph(JSON.stringify(graph.json ?? graph));
  refuseErrors(diagnostics);
  return check(document, { library, files: Object.keys(files) });
}

export function programOf(graph, options = {}) {
  const analysis = analyse(graph, options);
  refuseErrors(analysis.diagnostics);
  return compile(analysis, { file: FILE, ...options.compile });
}

/** A game before frame 0. `step(n)` runs frames and throws if the game fails, with the message that users see. */
export async function start(graph, options = {}) {
  const { files = {}, seed = 0, events = [] } = options;
  const program = programOf(graph, options);
  const read = (path) =>
    typeof files[path] === "string" ? new TextEncoder().encode(files[path]) : files[path];
  const { assets, problems } = await loadAssets(program, read);
  if (problems.length > 0)
    throw new Error(problems.map(({ path, message }) => `${path}: ${message}`).join("\n"));

  const prints = [];
  const game = new Game({ linked: link(program, api), assets, seed, onPrint: (line) => prints.push(line) });
  const step = (frames = 1) => {
    for (let count = 0; count < frames && !game.ending; count++) {
      for (const { frame, ...event } of events) if (frame === game.frame) game.post(event);
      game.step();
    }
    if (game.ending?.failure) throw new Error(describeFailure(game.ending.failure));
  };
  return { game, prints, step };
}

/** Runs a graph for some frames. `events` hold runtime values, each with its `frame`. */
export async function play(graph, options = {}) {
  const session = await start(graph, options);
  session.step(options.frames ?? 1);
  return session;
}

/** What Print writes for one output of one pure node, by default its first. */
export async function evaluate(type, inputs = {}, { output, ...options } = {}) {
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.print(graph.add(type, inputs).out(output ?? LIBRARY.get(type).outputs[0].name)));
  return (await play(graph, options)).prints[0];
}
