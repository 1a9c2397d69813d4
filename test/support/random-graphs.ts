// Random valid graphs with joins, nested loops, waits, signals, functions and shared pure nodes.
import { Random } from "../../runtime/math/random.ts";
import { GraphBuilder } from "./graph-builder.ts";

const EXITS = {
  Branch: ["true", "false"],
  Switch: ["case0", "case1", "default"],
  FlipFlop: ["a", "b"],
  Sequence: ["then0", "then1", "then2"],
  ForLoop: ["body", "done"],
  ForEach: ["body", "done"],
  While: ["body", "done"],
  Break: [],
  Return: [],
  Quit: [],
};

class Dice {
  constructor(seed) {
    this.random = new Random(seed);
  }

  chance(odds) {
    return this.random.fraction() < odds;
  }

  below(count) {
    return Math.floor(this.random.fraction() * count);
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Mostly one of the last few, which makes deep chains as well as wide sharing. */
  recent(items) {
    return this.pick(this.chance(0.6) ? items.slice(-3) : items);
  }
}

/** Fills one canvas. Wires only go to what was made earlier, so they form no cycle. */
function fill(canvas, dice, { size, starts, numbers, variables, functions, isPure, isFunction }) {
  const pools = {
    number: [...numbers, ...variables.map((name) => canvas.get(name))],
    boolean: [],
    list: [canvas.get("items")],
  };
  const number = () => (dice.chance(0.8) ? dice.recent(pools.number) : dice.below(7) - 1);
  const boolean = () =>
    pools.boolean.length > 0 && dice.chance(0.9) ? dice.recent(pools.boolean) : dice.chance(0.5);
  const list = () => dice.recent(pools.list);
  const small = (limit) =>
    canvas
      .add("Modulo", { a: canvas.add("Floor", { value: number() }).out("result"), b: limit })
      .out("result");
  const pure = (pool, type, inputs, ...outputs) => {
    const node = canvas.add(type, inputs);
    pools[pool].push(...(outputs.length > 0 ? outputs : ["result"]).map((pin) => node.out(pin)));
  };
  const call = (name) => {
    const node = canvas.add("Call", { of: name, n: number(), m: number() });
    pools.number.push(node.out("p"), node.out("q"));
    return node;
  };
  const giving = (node, ...pins) => {
    pools.number.push(...pins.map((pin) => node.out(pin)));
    return node;
  };

  const addPure = [
    () => pure("number", dice.pick(["Add", "Subtract", "Multiply"]), { a: number(), b: number() }),
    () => pure("number", dice.pick(["Add", "Subtract"]), { a: number(), b: number() }),
    () => pools.number.push(small(5)),
    () => pure("boolean", dice.pick(["Less", "Equal"]), { a: number(), b: number() }),
    () => pure("boolean", "Less", { a: small(3), b: 1 }),
    () => pure("boolean", dice.pick(["And", "Or"]), { a: boolean(), b: boolean() }),
    () => pure("boolean", "Not", { value: boolean() }),
    () => pure("boolean", "Equal", { a: list(), b: list() }),
    () => pure("number", "Select", { condition: boolean(), ifTrue: number(), ifFalse: number() }),
    () =>
      pure("list", "Select", {
        condition: boolean(),
        ifTrue: list(),
        ifFalse: dice.chance(0.5) ? list() : [4, 5, 6, 7],
      }),
    () => pure("list", "ListCopy", { list: list() }),
    () => pure("number", "ListLength", { list: list() }, "length"),
    () => pure("number", "ListGet", { list: list(), index: small(dice.chance(0.1) ? 6 : 3) }, "item"),
    () =>
      pure(
        "number",
        "SplitVector2",
        { vector: canvas.add("MakeVector2", { x: number(), y: number() }).out("vector") },
        dice.pick(["x", "y"]),
      ),
    () => pure("number", "Reroute", { value: number() }, "value"),
    () => pure("number", "GetFrame", {}, "frame"),
    () => functions.pure.length > 0 && call(dice.pick(functions.pure)),
  ];
  const flow = [
    () => canvas.add("Branch", { condition: boolean() }),
    () => canvas.add("Branch", { condition: boolean() }),
    () => canvas.add("Switch", { value: small(3), case0: number(), case1: 1 }),
    () => canvas.add("Sequence"),
    () => canvas.add("FlipFlop"),
    () =>
      giving(
        canvas.add("ForLoop", {
          first: dice.chance(0.5) ? 0 : number(),
          count: dice.chance(0.5) ? 2 : small(4),
        }),
        "index",
      ),
    () => giving(canvas.add("ForEach", { list: list() }), "item", "index"),
    () => (dice.chance(0.3) ? canvas.add("While", { condition: boolean() }) : canvas.add("Break")),
    () => canvas.set(isPure ? "local" : dice.pick(variables), number()),
    () => canvas.set(isPure ? "local" : dice.pick(variables), number()),
    ...(isFunction ? [() => canvas.add("Return", { p: number(), q: number() })] : []),
  ];
  const effects = [
    ...Array(6).fill(() => canvas.print(dice.chance(0.8) ? number() : boolean())),
    () => giving(canvas.add("RandomNumber", { min: 0, max: 9 }), "value"),
    () => canvas.add("ListAppend", { list: list(), item: number() }),
    () => canvas.add("Delay", { seconds: dice.below(3) / 60 }),
    () =>
      dice.chance(0.5)
        ? canvas.add("WaitUntil", { condition: boolean() })
        : canvas.add("Delay", { seconds: 0 }),
    () => call(dice.pick(functions.ordinary)),
    () =>
      dice.chance(0.05)
        ? canvas.add("Quit")
        : dice.chance(0.3)
          ? canvas.add("SendSignal", { of: "ping", payload: number() })
          : canvas.print(number()),
  ];

  // The order along exits is its own, so an action may read one that runs later, or in another run.
  const actions = [];
  while (actions.length < size) {
    for (let count = dice.below(4); count > 0; count--) dice.pick(addPure)();
    const action = dice.pick(isPure ? flow : [...flow, ...effects])();
    actions.splice(dice.chance(0.8) ? actions.length : dice.below(actions.length), 0, action);
  }
  if (isFunction) actions.push(canvas.add("Return", { p: number(), q: number() }));
  for (const [index, start] of starts.entries())
    start.exit("then", index === 0 ? actions[0] : dice.pick(actions));
  for (const [index, action] of actions.entries()) {
    const ahead = actions.slice(index + 1, index + 8);
    for (const [turn, exit] of (EXITS[action.json.type] ?? ["then"]).entries()) {
      if (ahead.length > 0 && dice.chance(size > 100 ? 0.97 : 0.85))
        action.exit(exit, turn === 0 && dice.chance(0.8) ? ahead[0] : dice.pick(ahead));
    }
  }
  disarmStrayBreaks(canvas.json.nodes, starts);
}

function disarmStrayBreaks(nodes, starts) {
  const outsideLoops = new Set(starts.map(({ id }) => id));
  for (const id of outsideLoops) {
    for (const [exit, next] of Object.entries(nodes[id].next ?? {}))
      if (exit !== "body") outsideLoops.add(next);
    if (nodes[id].type === "Break") nodes[id].type = "Sequence";
  }
}

/** The JSON of a graph file with about `size` actions among its own nodes. */
export function randomGraph(seed, size) {
  const dice = new Dice(seed);
  const graph = new GraphBuilder({
    loopLimit: 150,
    variables: {
      x: { type: "number", value: 1 },
      y: { type: "number" },
      items: { type: "List<number>", value: [1, 2, 3] },
    },
    signals: { ping: { type: "number" } },
  });
  const ordinary = ["F", "G"];
  const signature = { inputs: { n: "number", m: "number" }, outputs: { p: "number", q: "number" } };
  for (const name of ["P", "Q", ...ordinary]) {
    const isPure = !ordinary.includes(name);
    const canvas = graph.function(name, {
      ...signature,
      pure: isPure,
      variables: { local: { type: "number", value: 2 }, y: { type: "number" } },
    });
    fill(canvas, dice, {
      size: 1 + dice.below(8),
      starts: [canvas.start],
      numbers: [canvas.start.out("n"), canvas.start.out("m")],
      variables: ["local", "x", "y"],
      functions: { ordinary, pure: name === "P" ? [] : ["P"] },
      isPure,
      isFunction: true,
    });
  }
  const starts = ["OnTick", "OnStart", "OnKeyPressed", "OnTick"]
    .slice(0, 1 + dice.below(4))
    .map((type) => graph.add(type));
  const signal = graph.add("OnSignal", { of: "ping" });
  fill(graph, dice, {
    size,
    starts: dice.chance(0.5) ? [...starts, signal] : starts,
    numbers: [signal.out("payload")],
    variables: ["x", "y"],
    functions: { ordinary, pure: ["P", "Q"] },
  });
  return graph.json;
}
