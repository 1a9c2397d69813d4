import { type Code, game, js, quote } from "../declaration/code.ts";
import { EMPTY, type FunctionDefinition, graphKey, sortedEntries, type Variable } from "../graph/document.ts";
import { type Analysis, channelOf, type CheckedGraph, type CheckedNode, type Input } from "./analysis.ts";
import type { CompileCache, Section } from "./compile-cache.ts";
import { Dominators } from "./dominators.ts";
import {
  EVENT,
  type LoweredGraph,
  type LoweredProgram,
  Member,
  MEMO,
  Name,
  type RecordClass,
  type Unit,
  VARIABLES,
} from "./ir.ts";
import type { GraphContext, ProgramContext } from "./lower/context.ts";
import { bundle, FlowLowering } from "./lower/flow.ts";
import { DEBUG } from "./lower/debug.ts";
import { findFunctionsWithSelf } from "./lower/functions-with-self.ts";
import { nodeHint } from "./lower/hints.ts";
import { jsonCode } from "./lower/literal-code.ts";
import { Regions, WAITS } from "./lower/regions.ts";
import { Scope } from "./lower/scope.ts";
import { findHelpers } from "./lower/sharing.ts";
import { initialCode, Storage } from "./lower/storage.ts";
import { computeInput, computePure, invokeHelper, prepare } from "./lower/values.ts";

function recordOf(hint: string, variables: ReadonlyMap<string, Variable>): RecordClass {
  const fields = new Map(
    sortedEntries(variables).map(([name, variable]) => [
      name,
      { type: variable.type, initial: initialCode(variable) },
    ]),
  );
  return { name: new Name(hint), fields };
}

/** Turns a document with no errors into functions of structured statements. */
export function lower(
  analysis: Analysis,
  isDebug: boolean,
  cache: CompileCache,
): [LoweredProgram, Section[]] {
  const { document, library } = analysis;
  const namesFor = (named: ReadonlyMap<string, unknown>, suffix: string): Map<string, Name> =>
    new Map([...named.keys()].map((name) => [name, new Name(name + suffix)]));
  const destroyedPins = [...library.values()].flatMap(({ inputs }) =>
    inputs.filter(({ destroys }) => destroys),
  );
  const context = cache.begin({
    analysis,
    isDebug,
    functionsWithSelf: findFunctionsWithSelf(analysis),
    variables: new Map([...document.variables.keys()].map((name) => [name, new Member(VARIABLES, name)])),
    functions: namesFor(document.functions, ""),
    objectTypes: namesFor(document.objects, " type"),
    mortalKinds: new Set(destroyedPins.flatMap(({ destroys }) => destroys!.kinds)),
  });
  const program = {
    debug: isDebug ? DEBUG : undefined,
    variables: recordOf("Variables", document.variables),
    links: [...context.functions.values(), ...context.objectTypes.values()],
  };
  const graphs = [...analysis.graphs.values()];
  return [program, graphs.map((graph) => cache.sectionFor(graph, () => lowerGraph(context, graph)))];
}

function emptyLowered(
  { analysis, objectTypes, functionsWithSelf }: ProgramContext,
  { ref }: CheckedGraph,
): LoweredGraph {
  const name = ref.kind === "main" ? "" : ref.name;
  const lowered = {
    key: graphKey(ref),
    takesSelf: ref.kind === "object" || (ref.kind === "function" && functionsWithSelf.has(name)),
    lateExits: new Map<string, Unit>(),
    lateInputs: new Map<string, Unit>(),
    units: [],
    slots: [],
    run: recordOf(`${name} run`, EMPTY),
    latest: recordOf(`${name} latest`, EMPTY),
  };
  if (ref.kind !== "object") return lowered;
  const { fields, extra } = analysis.document.objects.get(name)!;
  const setup = Object.keys(extra).length > 0 ? jsonCode(extra) : undefined;
  return {
    ...lowered,
    object: { name, type: objectTypes.get(name)!, fields: recordOf(`${name} fields`, fields), setup },
  };
}

function lowerGraph(program: ProgramContext, graph: CheckedGraph): LoweredGraph {
  const { document, waitingFunctions } = program.analysis;
  const { ref } = graph;
  const lowered = emptyLowered(program, graph);
  const dominators = new Dominators(graph);
  const regions = new Regions(graph, dominators, waitingFunctions, program.isDebug);
  const helpers = findHelpers(graph);

  const units = new Map<CheckedNode, Unit>();
  for (const root of regions.parts) {
    const name = new Name(`from ${nodeHint(root)}`);
    units.set(root, { role: "part", name, parameters: [], waits: regions.can(root, WAITS), body: [] });
  }
  const lateInputs = new Map<Input, Unit>();
  for (const { id, edges, inputs } of regions.late) {
    for (const { exit, to } of edges) if (to) lowered.lateExits.set(`${id}.${exit.name}`, units.get(to)!);
    for (const input of inputs.filter(({ pin }) => pin.lazy)) {
      const name = new Name(`read ${input.pin.name}`);
      const unit: Unit = { role: "helper", name, parameters: [], waits: false, body: [] };
      lateInputs.set(input, unit);
      lowered.lateInputs.set(`${id}.${input.pin.name}`, unit);
    }
  }
  const takeMemo = [...helpers.values()].some(({ remembers }) => remembers);
  for (const node of [...helpers.keys()].reverse()) {
    const name = new Name(`compute ${nodeHint(node)}`);
    units.set(node, { role: "helper", name, parameters: takeMemo ? [MEMO] : [], waits: false, body: [] });
  }
  const context: GraphContext = {
    ...program,
    graph,
    dominators,
    regions,
    helpers,
    units,
    lateInputs,
    storage: new Storage(document, graph, lowered, dominators, regions, program.isDebug),
    takesSelf: lowered.takesSelf,
    wireOrder: new Map(graph.byWires.map((node, index) => [node, index])),
    loops: [],
  };

  const events = graph.byExits.filter(({ kind }) => kind === "event").sort((a, b) => (a.id < b.id ? -1 : 1));
  if (ref.kind === "function")
    lowered.units.push(lowerFunction(context, ref.name, document.functions.get(ref.name)!, events[0]));
  else for (const event of events) lowered.units.push(lowerEvent(context, event));
  for (const [node, unit] of units) {
    if (unit.role === "part") new FlowLowering(context, unit).lower(node);
    else lowerHelper(context, node, unit);
    lowered.units.push(unit);
  }
  for (const [input, unit] of lateInputs) {
    lowerLateInput(context, input, unit);
    lowered.units.push(unit);
  }
  return lowered;
}

function lowerLateInput(context: GraphContext, input: Input, unit: Unit): void {
  const scope = new Scope(unit, input.node);
  const code = computeInput(context, scope, input);
  for (const temp of scope.temps) unit.body.push({ kind: "let", node: temp.node, temp });
  unit.body.push({ kind: "return", node: input.node, code });
}

function lowerEvent(context: GraphContext, event: CheckedNode): Unit {
  const { graph } = event;
  const unit: Unit = {
    role: "entry",
    name: new Name(`${graph.kind === "main" ? "" : graph.name} ${nodeHint(event)}`),
    parameters: [EVENT],
    waits: context.regions.can(event, WAITS),
    body: [],
    start: event.id,
    channel: channelOf(event),
  };
  new FlowLowering(context, unit).lower(event);
  return unit;
}

function lowerFunction(
  context: GraphContext,
  name: string,
  definition: FunctionDefinition,
  start: CheckedNode | undefined,
): Unit {
  const unit: Unit = {
    role: "entry",
    name: context.functions.get(name)!,
    parameters: start?.outputs.map((output) => context.storage.resultOf(output).direct) ?? [],
    waits: context.analysis.waitingFunctions.has(name),
    start: start?.id,
    body: [],
  };
  const fallback = bundle(definition.outputs.map((output) => [output.name, initialCode(output)]));
  if (!start) return { ...unit, body: [{ kind: "return", node: undefined, code: fallback }] };
  new FlowLowering(context, unit, fallback).lower(start);

  // Left without a node, so that an error from the count is laid at the Call that made it.
  const callsOn = context.graph.byWires.some(
    ({ declaration }) => declaration?.calls || declaration?.reenters,
  );
  const body = unit.body.splice(0);
  unit.body.push({
    kind: "do",
    node: undefined,
    code: callsOn ? js`${game}.enter(${quote(name)})` : js`${game}.count(${quote(name)})`,
  });
  if (callsOn) unit.body.push({ kind: "try", node: undefined, body, cleanup: js`${game}.leave()` });
  else for (const statement of body) unit.body.push(statement);
  return unit;
}

function lowerHelper(context: GraphContext, node: CheckedNode, unit: Unit): void {
  const { remembers, warmUp } = context.helpers.get(node)!;
  const scope = new Scope(unit, node, undefined, MEMO);
  const known = js`${MEMO}.${unit.name}`;
  if (remembers) {
    const then = [{ kind: "return" as const, node, code: known }];
    unit.body.push({ kind: "if", node, condition: js`${known} !== undefined`, then, otherwise: [] });
  }
  if (warmUp) unit.body.push({ kind: "do", node, code: invokeHelper(context, scope, warmUp) });

  computePure(scope, node, prepare(context, scope, node));
  const read = node.outputs.filter(({ readers }) => readers.length > 0);
  const values = read.map((output): [string, Code] => [output.pin.name, scope.valueOf(output)!]);
  const result = bundle(values, node.outputs.length > 1)!;
  for (const temp of scope.temps) unit.body.push({ kind: "let", node: temp.node, temp });
  unit.body.push({ kind: "return", node, code: remembers ? js`${known} = ${result}` : result });
}
