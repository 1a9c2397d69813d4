// The parts of a report that depend on what the user is looking at.
import { graphKey } from "../../core/fault.ts";
import type { Instance } from "../../core/population.ts";
import type { Debugger } from "../../debug/debugger.ts";
import { valuesIn } from "../../debug/records.ts";
import type { Shown } from "../../debug/seeing/shown.ts";
import type { Timeline } from "../../debug/timeline/timeline.ts";
import { GameObject } from "../../world/game-object.ts";
import type { Interest, PinQuery, Report, TimelineMarks } from "./messages.ts";

const MAX_MARKS = 400;

function valueAt(debug: Debugger, graph: string, { output = "", inputs }: PinQuery): Shown | undefined {
  const { game, describer, activity, selected } = debug;
  if (debug.isInFrame) {
    const call = debug.stop!.stack.find((each) => each.graph === graph);
    return (call?.inputs.find(([key]) => inputs.includes(key)) ??
      call?.values.find(([key]) => key === output))?.[1];
  }
  const isOfGraph = ({ type }: Instance): boolean => graph === graphKey({ kind: "object", name: type.name });
  const object =
    selected instanceof GameObject && isOfGraph(selected)
      ? selected
      : game.population.all.findLast(isOfGraph);
  const latest = graph === "main" ? game.latest : object?.latest;
  const found =
    (latest && valuesIn(latest).find(([key]) => key === output)) ??
    activity.valuesIn(graph).find(([key]) => inputs.includes(key));
  return found && describer.show(found[1], 0);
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

type Findings = Pick<Report, "graph" | "pin" | "pulses" | "selected" | "gameState" | "profile" | "marks">;

/** @param isBusy The game is somewhere on its way, and not worth describing. */
export function findingsOf(
  debug: Debugger,
  { graph, pin, state, timeline }: Interest,
  isBusy: boolean,
): Findings {
  const pulses = debug.activity.takePulses(graph);
  const selected = isBusy ? undefined : debug.selected;
  return {
    graph,
    pin: pin && !isBusy ? { query: pin, shown: valueAt(debug, graph, pin) } : undefined,
    // The rest of a frame that is stood in has not happened yet, as far as the user knows.
    pulses: debug.isInFrame ? { inputs: [], exits: [] } : pulses,
    selected: selected && debug.describer.show(selected, 0),
    gameState: state && !isBusy ? debug.state : undefined,
    profile: debug.profiler?.profile(debug.game, graph),
    marks: timeline ? marksOf(debug.timeline) : undefined,
  };
}
