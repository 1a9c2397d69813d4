// The rules of how a graph runs, as a plain tree walk over a file's JSON. It shares nothing with the
// compiler, so that the two can be held against each other.
import { Random } from "../../runtime/math/random.ts";

class Stop extends Error {}
const BREAK = Symbol("break");

const zero = (type) => ({ number: 0, boolean: false, "List<number>": [] })[type];
const start = (variables = {}) =>
  new Map(
    Object.entries(variables).map(([name, { type, value }]) => [name, structuredClone(value) ?? zero(type)]),
  );

const PURE = {
  Add: (input) => input("a") + input("b"),
  Subtract: (input) => input("a") - input("b"),
  Multiply: (input) => input("a") * input("b"),
  Modulo(input) {
    const [a, b] = [input("a"), input("b")];
    return ((a % b) + b) % b;
  },
  Floor: (input) => Math.floor(input("value")),
  Less: (input) => input("a") < input("b"),
  Equal: (input) => input("a") === input("b"),
  Not: (input) => !input("value"),
  And: (input) => input("a") && input("b"),
  Or: (input) => input("a") || input("b"),
  Select: (input) => (input("condition") ? input("ifTrue") : input("ifFalse")),
  Reroute: (input) => input("value"),
  MakeVector2: (input) => ({ x: input("x"), y: input("y") }),
  SplitVector2: (input) => input("vector"),
  ListCopy: (input) => [...input("list")],
  ListLength: (input) => input("list").length,
  ListGet(input) {
    const [list, index] = [input("list"), input("index")];
    if (!(index in list)) throw new Stop("failed");
    return list[index];
  },
};

export class ReferenceGame {
  prints = [];
  frame = 0;
  ending;
  #latest = new Map();
  #memory = new Map();
  #waiting = [];
  #random = new Random(0);
  #fuel = 0;

  constructor(file) {
    this.file = file;
    this.variables = start(file.variables);
  }

  step(keys = []) {
    this.#fuel = this.file.loopLimit;
    try {
      if (this.frame === 0) this.#fire("OnStart", {});
      for (const key of keys) this.#fire("OnKeyPressed", { key });
      const due = this.#waiting.filter(({ frame }) => frame === this.frame);
      this.#waiting = this.#waiting.filter(({ frame }) => frame !== this.frame);
      for (const { run } of due) this.#resume(run);
      this.#fire("OnTick", { dt: 1 / 60 });
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      this.ending = error.message;
    }
    this.frame++;
  }

  #spend() {
    if (--this.#fuel < 0) throw new Stop("failed");
  }

  #fire(type, outputs) {
    for (const id of Object.keys(this.file.nodes).sort()) {
      if (this.file.nodes[id].type !== type) continue;
      const run = {
        nodes: this.file.nodes,
        locals: new Map(),
        own: new Map(),
        latest: this.#latest,
        memory: this.#memory,
      };
      this.#produce(run, id, outputs);
      this.#resume(this.#follow(run, run.nodes[id].next?.then));
    }
  }

  #resume(run) {
    const { done, value } = run.next();
    if (!done) this.#waiting.push({ run, frame: this.frame + value });
  }

  #produce(run, id, outputs) {
    run.own.set(id, outputs);
    run.latest.set(id, outputs);
  }

  #variablesWith(run, name) {
    return run.locals.has(name) ? run.locals : this.variables;
  }

  /** Reads the inputs of a node, for one run of one action: `computed` holds what that has computed. */
  #inputsOf(run, id, computed) {
    const { wires = {}, values = {} } = run.nodes[id];
    return (pin) => {
      if (!wires[pin]) return structuredClone(values[pin]);
      const [from, output] = wires[pin].split(".");
      const { type, of } = run.nodes[from];
      if (type === "GetVariable") return this.#variablesWith(run, of).get(of);
      if (type === "GetFrame") return this.frame;
      const isPureCall = type === "Call" && this.file.functions[of].pure;
      if (!PURE[type] && !isPureCall) return (run.own.get(from) ?? run.latest.get(from))?.[output] ?? 0;
      if (!computed.has(from)) {
        const input = this.#inputsOf(run, from, computed);
        computed.set(from, isPureCall ? this.#call(of, input).next().value : PURE[type](input));
      }
      return isPureCall || type === "SplitVector2" ? computed.get(from)[output] : computed.get(from);
    };
  }

  *#call(name, input) {
    const { inputs, outputs, variables, nodes } = this.file.functions[name];
    const given = Object.fromEntries(inputs.map((parameter) => [parameter.name, input(parameter.name)]));
    this.#spend();
    const run = {
      nodes,
      outputs,
      locals: start(variables),
      own: new Map(),
      latest: new Map(),
      memory: new Map(),
    };
    this.#produce(run, "functionStart1", given);
    const left = yield* this.#follow(run, nodes.functionStart1.next?.then);
    return left ?? Object.fromEntries(outputs.map((output) => [output.name, zero(output.type)]));
  }

  /** Runs from a node to the end of its exits. Returns BREAK, or what a Return gave, if it left early. */
  *#follow(run, first) {
    for (let id = first; id !== undefined;) {
      const exit = yield* this.#act(run, id);
      if (typeof exit !== "string") return exit;
      id = run.nodes[id].next?.[exit];
    }
    return undefined;
  }

  *#loop(run, id, rounds) {
    for (const outputs of rounds) {
      this.#spend();
      this.#produce(run, id, outputs);
      const left = yield* this.#follow(run, run.nodes[id].next?.body);
      if (left === BREAK) break;
      if (left) return left;
    }
    return "done";
  }

  /** Runs one action, and returns the exit that it leaves by. */
  *#act(run, id) {
    const { type, of, next = {} } = run.nodes[id];
    const input = this.#inputsOf(run, id, new Map());
    const condition = () => this.#inputsOf(run, id, new Map())("condition");
    switch (type) {
      case "Branch":
        return input("condition") ? "true" : "false";
      case "Switch": {
        const [value, ...cases] = ["value", "case0", "case1"].map(input);
        return cases.includes(value) ? `case${cases.indexOf(value)}` : "default";
      }
      case "FlipFlop":
        run.memory.set(id, !run.memory.get(id));
        return run.memory.get(id) ? "a" : "b";
      case "Sequence":
        for (const exit of Object.keys(next).sort()) {
          const left = yield* this.#follow(run, next[exit]);
          if (left) return left;
        }
        return undefined;
      case "ForLoop": {
        const [first, count] = [input("first"), input("count")];
        return yield* this.#loop(
          run,
          id,
          (function* () {
            for (let round = 0; round < count; round++) yield { index: first + round };
          })(),
        );
      }
      case "ForEach":
        return yield* this.#loop(
          run,
          id,
          input("list").map((item, index) => ({ item, index })),
        );
      case "While":
        return yield* this.#loop(
          run,
          id,
          (function* () {
            while (condition()) yield {};
          })(),
        );
      case "WaitUntil":
        while (!condition()) {
          this.#spend();
          yield 1;
        }
        return "then";
      case "Break":
        return BREAK;
      case "Return":
        return Object.fromEntries(run.outputs.map(({ name }) => [name, input(name)]));
      case "Quit":
        throw new Stop("quit");
      case "Delay":
        yield Math.max(1, Math.round(input("seconds") * 60));
        return "then";
      case "Print":
        this.prints.push(String(input("value")));
        return "then";
      case "SetVariable":
        this.#variablesWith(run, of).set(of, input("value"));
        return "then";
      case "ListAppend":
        input("list").push(input("item"));
        return "then";
      case "RandomNumber":
        this.#produce(run, id, { value: this.#random.between(input("min"), input("max")) });
        return "then";
      case "SendSignal": {
        const payload = input("payload");
        this.#spend();
        this.#fire("OnSignal", { payload });
        return "then";
      }
      case "Call":
        this.#produce(run, id, yield* this.#call(of, input));
        return "then";
      default:
        throw new Error(`The reference evaluator does not know ${type}`);
    }
  }
}
