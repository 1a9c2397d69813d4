// The parts of a report that depend on what the user is looking at.
import type { Debugger } from "../../debug/debugger.ts";
import { valuesIn } from "../../debug/records.ts";
import type { Timeline } from "../../debug/timeline/timeline.ts";
import { GameObject } from "../../world/game-object.ts";
import type { Interest, Report, TimelineMarks } from "./messages.ts";

const MAX_PINS = 2000;
const MAX_MARKS = 400;

function pinsIn(debug: Debugger, graph: string): Report["pins"] {
  const { game, describer, activity, selected } = debug;
  if (debug.isInFrame) {
    const call = debug.stop!.stack.find((each) => each.graph === graph);
    return { inputs: new Map(call?.inputs), outputs: new Map(call?.values) };
  }
  const isOfGraph = ({ type }: { type: { name: string } }): boolean => graph === `object ${type.name}`;
  const object =
    selected instanceof GameObject && isOfGraph(selected)
      ? selected
      : game.population.all.findLast(isOfGraph);
  const latest = graph === "main" ? game.latest : object?.latest;
  return {
    inputs: new Map(describer.showAll(activity.valuesIn(graph).slice(0, MAX_PINS), 0)),
    outputs: new Map(describer.showAll((latest ? valuesIn(latest) : []).slice(0, MAX_PINS), 0)),
  };
}

function marksOf({ events, editFrames, length }: Timeline): TimelineMarks {
  const spacing = Math.ceil(length / MAX_MARKS) || 1;
  const thinned = (frames: readonly number[]): number[] => [
    ...new Set(frames.map((frame) => frame - (frame % spacing))),
  ];
  const presses = events.filter(
    ({ event }) => /Pressed$|Began$/.test(event.type) && event["repeat"] !== true,
  );
  return { presses: thinned(presses.map(({ frame }) => frame)), edits: thinned(editFrames) };
}

type Findings = Pick<Report, "graph" | "pins" | "pulses" | "selected" | "gameState" | "profile" | "marks">;

/** @param isBusy The game is somewhere on its way, and not worth describing. */
export function findingsOf(debug: Debugger, { graph, state, timeline }: Interest, isBusy: boolean): Findings {
  const pulses = debug.activity.takePulses(graph);
  const selected = isBusy ? undefined : debug.selected;
  return {
    graph,
    pins: isBusy ? { inputs: new Map(), outputs: new Map() } : pinsIn(debug, graph),
    // The rest of a frame that is stood in has not happened yet, as far as the user knows.
    pulses: debug.isInFrame ? { inputs: [], exits: [] } : pulses,
    selected: selected && debug.describer.show(selected, 0),
    gameState: state && !isBusy ? debug.state : undefined,
    profile: debug.profiler?.profile(debug.game, graph),
    marks: timeline ? marksOf(debug.timeline) : undefined,
  };
}
