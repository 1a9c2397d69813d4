import { Random } from "../../runtime/math/random.ts";
import { GraphBuilder } from "./graph-builder.ts";

/**
 * A valid graph that prints as it goes: branches that join, loops with Break, waits, variables, shared pure
 * nodes, and outputs that are read by other events or before they are made.
 */
export function randomGraph(seed, size = 14) {
  const random = new Random(seed);
  const below = (count) => Math.floor(random.fraction() * count);
  const pick = (items) => items[below(items.length)];
  const graph = new GraphBuilder({
    variables: { a: { type: "number", value: 1 }, b: { type: "number", value: 2 } },
  });
  const outputs = [];
  let left = size;

  function number(depth = 0) {
    const choice = below(depth > 1 ? 4 : 8);
    if (choice === 0) return below(4);
    if (choice < 3 && outputs.length > 0) return pick(outputs.slice(-5));
    const made =
      choice < 4
        ? graph.get(pick(["a", "b"]))
        : choice === 4
          ? graph.add("GetFrame").out("frame")
          : choice === 5
            ? graph
                .add("Select", {
                  condition: condition(depth + 1),
                  ifTrue: number(depth + 1),
                  ifFalse: number(depth + 1),
                })
                .out("result")
            : graph
                .add(pick(["Add", "Subtract"]), { a: number(depth + 1), b: number(depth + 1) })
                .out("result");
    outputs.push(made);
    return made;
  }

  const condition = (depth) => graph.add("Less", { a: number(depth), b: number(depth) }).out("result");

  /** Adds steps after some exits, each `[node, name]`, and returns the exits that they end at. */
  function steps(from, isInLoop) {
    let open = from;
    do {
      const follow = (node) => (open.forEach(([before, name]) => before.exit(name, node)), node);
      const choice = left-- > 0 ? below(12) : 0;
      if (choice < 3) open = [[follow(graph.print(number())), "then"]];
      else if (choice < 5) open = [[follow(graph.set(pick(["a", "b"]), number())), "then"]];
      else if (choice === 5) open = [[follow(graph.add("Delay", { seconds: 0.02 })), "then"]];
      else if (choice === 6) {
        const node = follow(graph.add("RandomNumber", { max: 4 }));
        outputs.push(node.out("value"));
        open = [[node, "then"]];
      } else if (choice === 7) {
        const node = follow(graph.add("ForLoop", { count: below(3) }));
        outputs.push(node.out("index"));
        steps([[node, "body"]], true);
        open = [[node, "done"]];
      } else if (choice === 8) {
        const node = follow(graph.add("Sequence"));
        steps([[node, "then0"]], isInLoop);
        open = steps([[node, "then1"]], isInLoop);
      } else if (choice === 9) {
        const node = follow(graph.add("Switch", { value: number(2), case0: 1, case1: 2 }));
        open = [
          [node, "case0"],
          ...steps([[node, "case1"]], isInLoop),
          ...steps([[node, "default"]], isInLoop),
        ];
      } else {
        const node = follow(graph.add("Branch", { condition: condition(1) }));
        const breaks = isInLoop && below(3) === 0;
        if (breaks) node.exit("false", graph.add("Break"));
        open = [...steps([[node, "true"]], isInLoop), ...(breaks || below(3) === 0 ? [] : [[node, "false"]])];
      }
    } while (left > 0 && below(4) > 0);
    return open;
  }

  for (const event of ["OnStart", "OnTick", "OnTick"]) {
    left = Math.max(left, size / 2);
    steps([[graph.add(event), "then"]], false);
  }
  return graph;
}
