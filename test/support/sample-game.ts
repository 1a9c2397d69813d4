import { GraphBuilder } from "./graph-builder.ts";

/** What `sampleGame` prints in its first frame. */
export const SAMPLE_PRINTS = ["hit 9", "7", "2", "1"];

/** A small game with one of every kind of definition, each in use. `name` can change what they are called. */
export function sampleGame(name = (plain) => plain) {
  const [score, minus, a, b, result, kept, zombie, health, hit] =
    "score Minus a b result kept Zombie health hit".split(" ").map((each) => name(each));
  const graph = new GraphBuilder({
    window: { title: name("Sample"), width: 200, height: 150 },
    variables: { [score]: { type: "number", value: 10 } },
    signals: { [hit]: { type: "number" } },
  });

  const func = graph.function(minus, {
    inputs: { [a]: "number", [b]: "number" },
    outputs: { [result]: "number" },
    variables: { [kept]: { type: "number" } },
  });
  const difference = func.add("Subtract", { a: func.start.out(a), b: func.start.out(b) }).out("result");
  func.start.exit("then", func.set(kept, difference), func.add("Return", { [result]: func.get(kept) }));

  const type = graph.object(zombie, { fields: { [health]: { type: "number", value: 5 } } });
  const onHit = type.add("OnSignal", { of: hit });
  onHit.exit("then", type.print(type.add("Concat", { a: "hit ", b: onHit.out("payload") }).out("text")));

  const call = graph.add("Call", { of: minus, [a]: graph.get(score), [b]: 3 });
  const spawn = graph.add("Spawn", { of: zombie, [health]: 2 });
  graph.on(
    "OnStart",
    spawn,
    graph.add("SendSignal", { of: hit, payload: 9 }),
    call,
    graph.print(call.out(result)),
    graph.print(
      graph.add("GetField", { of: `${zombie}.${health}`, object: spawn.out("object") }).out("value"),
    ),
    graph.print(graph.add("CountObjects", { with: zombie }).out("count")),
  );
  return graph;
}
