import type { Instance } from "../../core/population.ts";
import type { Value } from "../../core/value.ts";
import type { Activation } from "../activation.ts";

/** The latest use of one input or exit. */
interface Mark {
  value: Value;
  round: number;
}

type Marks = Map<string, Map<string, Mark>>;

interface GraphActivity {
  readonly inputs: Marks;
  readonly exits: Marks;
}

/** The wires of one graph that ran lately, by the input or the exit that each has, as `id.pin`. */
export interface Pulses {
  readonly inputs: readonly string[];
  readonly exits: readonly string[];
}

function* flatten(marks: Marks | undefined): Iterable<[string, Mark]> {
  for (const [node, pins] of marks ?? []) for (const [pin, mark] of pins) yield [`${node}.${pin}`, mark];
}

/** Which wires have run, and the value that last came along each. */
export class Activity {
  /** While one object is chosen, the others of its type are not followed. */
  chosen: Instance | undefined;
  readonly #graphs = new Map<string, GraphActivity>();
  #round = 0;
  #lastKey = "";
  #last!: GraphActivity;

  wire(run: Activation, node: string, pin: string, value: Value): void {
    if (this.#follows(run)) this.#mark(this.#graphOf(run).inputs, node, pin, value);
  }

  exit(run: Activation, node: string, exit: string): void {
    if (this.#follows(run)) this.#mark(this.#graphOf(run).exits, node, exit, null);
  }

  /** By `id.pin` of the input. */
  valuesIn(graph: string): [string, Value][] {
    return Array.from(flatten(this.#graphs.get(graph)?.inputs), ([key, { value }]) => [key, value]);
  }

  /** What has run in a graph since the last call. */
  takePulses(graph: string): Pulses {
    const round = this.#round++;
    const { inputs, exits } = this.#graphs.get(graph) ?? {};
    const fresh = (marks: Marks | undefined): string[] =>
      [...flatten(marks)].filter(([, mark]) => mark.round === round).map(([key]) => key);
    return { inputs: fresh(inputs), exits: fresh(exits) };
  }

  #follows({ self }: Activation): boolean {
    const { chosen } = this;
    return chosen === undefined || self === chosen || self?.type !== chosen.type || !chosen.alive;
  }

  #graphOf({ graph }: Activation): GraphActivity {
    if (graph === this.#lastKey) return this.#last;
    if (!this.#graphs.has(graph)) this.#graphs.set(graph, { inputs: new Map(), exits: new Map() });
    this.#lastKey = graph;
    return (this.#last = this.#graphs.get(graph)!);
  }

  #mark(marks: Marks, node: string, pin: string, value: Value): void {
    const pins = marks.get(node) ?? marks.set(node, new Map()).get(node)!;
    const mark = pins.get(pin);
    if (!mark) return void pins.set(pin, { value, round: this.#round });
    mark.value = value;
    mark.round = this.#round;
  }
}
