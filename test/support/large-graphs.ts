// Graphs of any size in the shapes that strain a compiler. Each says what it prints last.
import { chain, GraphBuilder } from "./graph-builder.ts";

function counting(build) {
  return (size) => {
    const graph = new GraphBuilder({ variables: { n: { type: "number" } } });
    const add = (a, b = 1) => graph.add("Add", { a, b }).out("result");
    const increment = () => graph.set("n", add(graph.get("n")));
    const times = (make) => Array.from({ length: size }, (_, index) => make(index));
    const link = (nodes) => {
      for (let index = 1; index < nodes.length; index++) chain(nodes[index - 1], nodes[index]);
      return nodes[0];
    };
    const [first, total] = build({ graph, size, add, increment, times, link });
    graph.on("OnStart", first);
    graph.on("OnTick", graph.print(graph.get("n")));
    return { json: graph.json, total };
  };
}

export const LARGE_GRAPHS = {
  "a chain of pure nodes": counting(({ graph, size, add, times }) => {
    let sum = graph.get("n");
    times(() => (sum = add(sum)));
    return [graph.set("n", sum), size];
  }),

  "a chain of actions": counting(({ size, increment, times, link }) => [link(times(increment)), size]),

  "a chain of actions that read each other": counting(({ graph, times, link }) => {
    let value = 5;
    const actions = times(() => {
      const action = graph.add("RandomNumber", { min: value, max: value });
      value = action.out("value");
      return action;
    });
    return [link([...actions, graph.set("n", value)]), 5];
  }),

  "exits that part and rejoin": counting(({ graph, size, increment, times }) => {
    let next = increment();
    times((index) => {
      next = graph
        .add("Branch", { condition: index % 2 === 0 })
        .exit("true", increment(), next)
        .exit("false", increment(), next);
    });
    return [next, size + 1];
  }),

  "branches inside branches": counting(({ graph, increment, times }) => {
    let inner = increment();
    times(() => (inner = graph.add("Branch", { condition: true }).exit("true", inner)));
    return [inner, 1];
  }),

  "loops inside loops": counting(({ graph, increment, times }) => {
    let inner = increment();
    times(() => (inner = graph.add("ForLoop", { count: 1 }).exit("body", inner)));
    return [inner, 1];
  }),

  "one Sequence with every exit": counting(({ graph, size, increment, times }) => {
    const sequence = graph.add("Sequence");
    sequence.json.next = Object.fromEntries(times((index) => [`then${index}`, increment().id]));
    return [sequence, size];
  }),

  "one Switch with every case": counting(({ graph, size, increment, times }) => {
    const choice = graph.add("Switch");
    choice.json.values = Object.fromEntries([
      ["value", size - 1],
      ...times((index) => [`case${index}`, index]),
    ]);
    choice.json.next = Object.fromEntries(times((index) => [`case${index}`, increment().id]));
    return [choice, 1];
  }),

  "pure nodes that each read the last twice": counting(({ graph, add, times }) => {
    let value = add(graph.get("n"));
    times(() => (value = graph.add("Multiply", { a: value, b: value }).out("result")));
    return [graph.set("n", value), 1];
  }),

  "Selects that read the last on both sides": counting(({ graph, size, add, times }) => {
    let value = graph.get("n");
    times(
      () =>
        (value = graph
          .add("Select", { condition: true, ifTrue: add(value), ifFalse: add(value, 2) })
          .out("result")),
    );
    return [graph.set("n", value), size];
  }),

  "Selects inside Selects": counting(({ graph, add, times }) => {
    let value = add(graph.get("n"));
    times(() => (value = graph.add("Select", { condition: false, ifFalse: value }).out("result")));
    return [graph.set("n", value), 1];
  }),

  "one long calculation that every action reads": counting(({ graph, size, add, times, link }) => {
    let sum = 0;
    times(() => (sum = add(sum)));
    const branches = times(() => graph.add("Branch").exit("true", graph.set("n", sum)));
    for (let index = 1; index < size; index++) branches[index - 1].exit("false", branches[index]);
    return [link([graph.set("n", sum), branches[0]]), size];
  }),

  "a calculation with a reader at every step": counting(({ graph, size, add, times }) => {
    let sum = 0;
    const readers = times(() => graph.set("n", (sum = add(sum))));
    const skipped = graph.add("Sequence");
    skipped.json.next = Object.fromEntries(readers.slice(0, -1).map(({ id }, index) => [`then${index}`, id]));
    return [graph.add("Branch").exit("true", skipped).exit("false", readers.at(-1)), size];
  }),
};
