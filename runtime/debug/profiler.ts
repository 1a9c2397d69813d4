import type { Game } from "../core/game.ts";
import { Graphics } from "../graphics/graphics.ts";
import type { Activation, Observer } from "./activation.ts";

/** Times are milliseconds, summed over all the frames of a profile. */
export interface Cost {
  calls: number;
  /** In its own nodes. */
  own: number;
  /** With all that it called. */
  total: number;
}

/** An event node, or the start of a function. */
export interface RoutineCost extends Cost {
  readonly graph: string;
  readonly start: string;
}

export interface TypeCost extends Cost {
  readonly name: string;
  living: number;
}

export interface FrameCost {
  readonly time: number;
  readonly drawCalls: number;
  readonly objects: number;
}

export interface Profile {
  readonly frames: number;
  readonly time: number;
  /** The part of `time` that was outside every node: collisions, animations and the like. */
  readonly builtIn: number;
  readonly routines: readonly RoutineCost[];
  readonly types: readonly TypeCost[];
  /** Oldest first. */
  readonly recent: readonly FrameCost[];
  /** The time in each action of one graph, with the pure nodes that feed it and the calls that it makes. */
  readonly heat: ReadonlyMap<string, number>;
}

export const RECENT_FRAMES = 180;

/** One activation on the stack. */
interface Level {
  readonly run: Activation;
  readonly routine: RoutineCost;
  readonly type: TypeCost | undefined;
  /** Its own and its callers', each once, so that a recursion is not counted twice. */
  readonly totals: readonly Cost[];
  readonly heat: Map<string, number>;
  /** The action that is running. None after an exit, while the next one's inputs are computed. */
  node: string | undefined;
  /** The time that is not charged to a node yet. */
  unspent: number;
}

function ensure<Item>(map: Map<string, Item>, key: string, make: () => Item): Item {
  return map.get(key) ?? map.set(key, make()).get(key)!;
}

/** Charges the time between any two things that it sees to what was running. */
export class Profiler implements Observer {
  readonly #now: () => number;
  readonly #graphs = new Map<string, { routines: Map<string, RoutineCost>; heat: Map<string, number> }>();
  readonly #types = new Map<string, TypeCost>();
  readonly #recent: FrameCost[] = [];
  #stack: Level[] = [];
  #frames = 0;
  #time = 0;
  #builtIn = 0;
  #began = 0;
  #last = 0;

  /** @param now The clock, in milliseconds. */
  constructor(now: () => number) {
    this.#now = now;
  }

  beginFrame(): void {
    this.#stack = [];
    this.#began = this.#last = this.#now();
  }

  endFrame(game: Game): void {
    this.#lap();
    const time = this.#last - this.#began;
    const drawCalls = game.find(Graphics)?.list.commands.filter(({ kind }) => kind === "batch").length ?? 0;
    this.#frames++;
    this.#time += time;
    if (this.#recent.push({ time, drawCalls, objects: game.population.livingCount }) > RECENT_FRAMES)
      this.#recent.shift();
  }

  action({ node }: Activation): void {
    const level = this.#lap();
    if (!level) return;
    if (level.node !== undefined) this.#settle(level);
    level.node = node;
  }

  exit(_run: Activation, node: string): void {
    const level = this.#lap();
    if (!level) return;
    level.node ??= node;
    this.#settle(level);
    level.node = undefined;
  }

  switchTo(run: Activation | null, isNew: boolean): void {
    this.#lap();
    const stack = this.#stack;
    if (isNew) {
      const { routine, type } = this.#push(run!);
      routine.calls++;
      if (type) type.calls++;
      return;
    }
    const kept = stack.findLastIndex((level) => level.run === run) + 1;
    // A run that resumes was not on the stack, nor were the calls that it waits in.
    if (run && kept === 0) return this.#resume(run);
    while (stack.length > kept) this.#pop();
  }

  profile(game: Game, graph: string): Profile {
    for (const type of this.#types.values()) type.living = 0;
    for (const { alive, type } of game.population.all) if (alive) this.#typeNamed(type.name).living++;
    return {
      frames: this.#frames,
      time: this.#time,
      builtIn: this.#builtIn,
      routines: [...this.#graphs.values()].flatMap(({ routines }) => [...routines.values()]),
      types: [...this.#types.values()],
      recent: this.#recent,
      heat: this.#graphs.get(graph)?.heat ?? new Map(),
    };
  }

  #typeNamed(name: string): TypeCost {
    return ensure(this.#types, name, () => ({ name, living: 0, calls: 0, own: 0, total: 0 }));
  }

  #resume(run: Activation): void {
    const chain: Activation[] = [];
    for (let each: Activation | null = run; each; each = each.caller) chain.push(each);
    for (const each of chain.reverse()) this.#push(each);
  }

  #push(run: Activation): Level {
    const { graph, start, self, node } = run;
    const { routines, heat } = ensure(this.#graphs, graph, () => ({
      routines: new Map<string, RoutineCost>(),
      heat: new Map<string, number>(),
    }));
    const routine = ensure<RoutineCost>(routines, start, () => ({
      graph,
      start,
      calls: 0,
      own: 0,
      total: 0,
    }));
    const type = self ? this.#typeNamed(self.type.name) : undefined;
    let totals = this.#stack.at(-1)?.totals ?? [];
    if (!totals.includes(routine)) totals = [...totals, routine];
    if (type && !totals.includes(type)) totals = [...totals, type];
    const level = { run, routine, type, totals, heat, node, unspent: 0 };
    this.#stack.push(level);
    return level;
  }

  #pop(): void {
    const level = this.#stack.pop()!;
    level.node ??= level.run.node;
    this.#settle(level);
  }

  /** Charges a level's time to its node, and passes it on to the node that made the call. */
  #settle(level: Level): void {
    const { heat, node, unspent } = level;
    if (unspent === 0) return;
    heat.set(node!, (heat.get(node!) ?? 0) + unspent);
    level.unspent = 0;
    const caller = this.#stack.at(this.#stack.at(-1) === level ? -2 : -1);
    if (caller && caller.totals !== level.totals) caller.unspent += unspent;
  }

  #lap(): Level | undefined {
    const now = this.#now();
    const time = now - this.#last;
    const level = this.#stack.at(-1);
    this.#last = now;
    if (time === 0) return level;
    if (!level) return void (this.#builtIn += time);
    level.unspent += time;
    level.routine.own += time;
    if (level.type) level.type.own += time;
    for (const cost of level.totals) cost.total += time;
    return level;
  }
}
