// Compiled graphs against the same arithmetic written by hand, with the loop guard on, and litegraph's
// own executor on the chain. Each figure is the median over rounds in which the rivals take turns.
import { readFileSync } from "node:fs";
import litegraph from "litegraph.js/build/litegraph.core.js";
import { start } from "../support/play.ts";
import { race, report } from "./measure.ts";

async function compiled(name) {
  return (await start(JSON.parse(readFileSync(`test/cases/speed/${name}.graph.json`, "utf8")))).game;
}

function repeat(count, tick) {
  return () => {
    for (let frame = 0; frame < count; frame++) tick();
  };
}

function agree(what, got, wanted) {
  if (got !== wanted)
    throw new Error(`${what} computed ${got}, but the hand-written code computed ${wanted}`);
}

/** The chain as a thousand litegraph nodes. */
function litegraphChain(state) {
  const { LGraph, LGraphNode, LiteGraph } = litegraph;
  LiteGraph.MAX_NUMBER_OF_NODES = Infinity;
  const graph = new LGraph();
  graph.updateExecutionOrder = () => {};
  let last;
  const append = (execute) => {
    const node = new LGraphNode();
    node.addInput("in", "number");
    node.addOutput("out", "number");
    node.onExecute = execute;
    node.mode = LiteGraph.ALWAYS;
    graph.add(node);
    last?.connect(0, node, 0);
    last = node;
  };
  function multiply() {
    this.setOutputData(0, this.getInputData(0) * 0.99999);
  }
  function add() {
    this.setOutputData(0, this.getInputData(0) + 0.5);
  }
  append(function () {
    this.setOutputData(0, state.x);
  });
  for (let step = 0; step < 500; step++) [multiply, add].forEach(append);
  append(function () {
    state.x = this.getInputData(0);
  });
  delete graph.updateExecutionOrder;
  graph.updateExecutionOrder();
  return () => graph.runStep(1, true);
}

{
  const [game, byHand, forLitegraph] = [await compiled("chain"), { x: 1 }, { x: 1 }];
  const times = race({
    hand: repeat(2000, () => {
      let { x } = byHand;
      for (let step = 0; step < 500; step++) x = x * 0.99999 + 0.5;
      byHand.x = x;
    }),
    graph: repeat(2000, () => game.step()),
    litegraph: repeat(2000, litegraphChain(forLitegraph)),
  });
  agree("The graph", game.variables.x, byHand.x);
  agree("litegraph", forLitegraph.x, byHand.x);
  report("chain: a frame, against hand-written", times.graph / times.hand, "times", { atMost: 2 });
  report("chain: litegraph's executor, against hand-written", times.litegraph / times.hand, "times");
}

{
  const [game, byHand] = [await compiled("loop"), { sum: 0 }];
  const times = race({
    hand: repeat(50, () => {
      let { sum } = byHand;
      for (let index = 0; index < 100_000; index++) {
        if (index % 3 === 0) sum += index * 2;
        else sum -= 1;
      }
      byHand.sum = sum;
    }),
    graph: repeat(50, () => game.step()),
  });
  agree("The graph", game.variables.sum, byHand.sum);
  report("loop: a frame, against hand-written", times.graph / times.hand, "times", { atMost: 2 });
}
