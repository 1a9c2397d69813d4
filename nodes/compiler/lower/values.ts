// Lowers the pure side of a graph: what an action's inputs need, in the order in which they need it.
import { type Code, js, type Operand, quote, rt } from "../../declaration/code.ts";
import type { Emitter, Operands, Results } from "../../declaration/node.ts";
import type { Pin, Role } from "../../declaration/pin.ts";
import { itemType, type PinType } from "../../graph/types.ts";
import { type CheckedNode, type Input, literalOf, meansSelf, type Output } from "../analysis.ts";
import { Invocation, Lazy, Member, SELF } from "../ir.ts";
import { disturbLoops, type GraphContext } from "./context.ts";
import { readLate, traceWire, watched } from "./debug.ts";
import { nodeHint, outputHint } from "./hints.ts";
import { literalCode } from "./literal-code.ts";
import { markNeeded, operandOf, Scope } from "./scope.ts";

/** A node's operands, and the emitter that its declaration makes code with. */
export interface Prepared {
  readonly operands: Operands;
  readonly emitter: Emitter;
}

/** Computes what a node's inputs need, in a scope. */
export function prepare(context: GraphContext, scope: Scope, node: CheckedNode): Prepared {
  computeSources(
    context,
    scope,
    node.inputs.filter(({ pin }) => !pin.lazy),
  );
  return withOperands(context, scope, node);
}

/** Computes the pure nodes that some inputs surely need and that the scope does not have yet. */
function computeSources(context: GraphContext, scope: Scope, inputs: readonly Input[]): void {
  const needed = new Set<CheckedNode>();
  const need = ({ source }: Input): void => {
    if (source?.node.kind === "pure" && !scope.valueOf(source)) needed.add(source.node);
  };
  inputs.forEach(need);
  for (const node of needed) {
    if (!context.helpers.has(node)) for (const input of node.inputs) if (!input.pin.lazy) need(input);
  }
  const { wireOrder } = context;
  for (const node of [...needed].sort((a, b) => wireOrder.get(a)! - wireOrder.get(b)!)) {
    if (context.helpers.has(node)) defineOutputs(scope, node, invokeHelper(context, scope, node));
    else computePure(scope, node, withOperands(context, scope, node));
  }
}

export function invokeHelper(context: GraphContext, scope: Scope, node: CheckedNode): Code {
  const unit = context.units.get(node)!;
  disturbLoops(context);
  return new Invocation(unit, unit.parameters.length > 0 ? scope.memo : undefined);
}

export function computePure(scope: Scope, node: CheckedNode, { operands, emitter }: Prepared): void {
  defineOutputs(scope, node, node.declaration!.emit!(operands, emitter));
}

function isCode(results: Results): results is Code {
  return typeof results.kind === "string";
}

function defineOutputs(scope: Scope, node: CheckedNode, results: Results): void {
  const { outputs } = node;
  let codeOf: (output: Output) => Code;
  if (!isCode(results)) codeOf = ({ pin }) => results[pin.name]!;
  else if (outputs.length === 1) codeOf = () => results;
  else {
    const record = scope.operand(results, "any", nodeHint(node), node);
    markNeeded(record);
    codeOf = ({ pin }) => new Member(record, pin.name);
  }
  for (const output of outputs) {
    if (output.readers.length === 0) continue;
    const code = codeOf(output);
    const hint = outputHint(output);
    // A getter may make a new list each time, though it looks like a plain read.
    const isNewList = code.kind === "template" && itemType(output.type) && !node.declaration!.reads;
    const once = isNewList ? scope.add(code, hint, node, "free") : code;
    scope.define(output, scope.operand(once, output.type, hint, node));
  }
}

function withOperands(context: GraphContext, scope: Scope, node: CheckedNode): Prepared {
  const inputs = new Map<string, Operand>();
  for (const input of node.inputs) {
    const { pin, source, type } = input;
    const late = context.lateInputs.get(input);
    if (late) inputs.set(pin.name, operandOf(new Lazy([], readLate(input, late)), type));
    else inputs.set(pin.name, (pin.lazy && source ? lazyOperand : operandFor)(context, scope, input));
  }
  return { operands: Object.fromEntries(inputs), emitter: new NodeEmitter(context, scope, node, inputs) };
}

function lazyOperand(context: GraphContext, outer: Scope, input: Input): Operand {
  // An action's lazy input is computed anew each time, so it reuses nothing.
  const scope = new Scope(outer.unit, outer.reader, input.node.kind === "pure" ? outer : undefined);
  return operandOf(new Lazy(scope.temps, computeInput(context, scope, input)), input.type);
}

/** Computes what one input needs, in a scope. */
export function computeInput(context: GraphContext, scope: Scope, input: Input): Operand {
  computeSources(context, scope, [input]);
  return operandFor(context, scope, input);
}

function operandFor(context: GraphContext, scope: Scope, input: Input): Operand {
  const { node, pin, source, type } = input;
  if (meansSelf(input)) return { ...operandOf(SELF, type), given: false };
  if (!source) {
    const literal = literalOf(input);
    return {
      ...scope.operand(literalCode(literal, type), type, pin.name, node),
      literal,
      given: input.value !== undefined,
    };
  }
  let value = scope.valueOf(source);
  if (!value) {
    const stored = context.storage.read(source, scope.reader, scope.unit);
    value = scope.operand(stored, type, outputHint(source), source.node);
    scope.define(source, value);
  }
  markNeeded(value);
  if (context.isDebug) scope.observe(traceWire(input, value), node);
  if (pin.type !== "handle" || !pin.role || isProved(context, scope, source, value, pin, pin.role))
    return value;

  const key = `${pin.optional ? "optional " : ""}${pin.role.kinds.join()}`;
  const check: Code = {
    kind: "shared",
    key,
    hint: `as ${pin.role.name}${pin.optional ? " or none" : ""}`,
    code: js`${pin.optional ? rt.expectingOrNone : rt.expecting}(${pin.role.kinds.map(quote)})`,
  };
  return operandOf(scope.checked(value.whole, pin.role, check, key, node), type);
}

/** Whether a handle is certain to suit a pin, so that it needs no check. */
function isProved(
  context: GraphContext,
  scope: Scope,
  source: Output,
  value: Operand,
  pin: Pin,
  role: Role,
): boolean {
  if (value.whole === SELF) return role.kinds.includes("object");
  const kinds = source.pin.role?.kinds;
  if (!kinds?.every((kind) => role.kinds.includes(kind) && !context.mortalKinds.has(kind))) return false;
  if (pin.optional) return true;
  return (
    !source.pin.optional &&
    (source.node.kind === "pure" || context.storage.isSurelyProduced(source, scope.reader))
  );
}

class NodeEmitter implements Emitter {
  readonly site: CheckedNode;
  readonly inputs: ReadonlyMap<string, Operand>;
  readonly #context: GraphContext;
  #scope: Scope;

  constructor(context: GraphContext, scope: Scope, site: CheckedNode, inputs: ReadonlyMap<string, Operand>) {
    this.#context = context;
    this.#scope = scope;
    this.site = site;
    this.inputs = inputs;
  }

  get self(): Code {
    return this.site.graph.kind === "object" ? SELF : js`${null}`;
  }

  get memory(): Code {
    return this.#context.storage.memoryOf(this.site);
  }

  // Arrow functions, so that a declaration may destructure the emitter.
  readonly outputType = (name: string): PinType =>
    this.site.outputs.find(({ pin }) => pin.name === name)!.type;

  readonly bind = (code: Code, name: string): Code => this.operand(code, "any", name);

  readonly operand = (code: Code, type: PinType, name = nodeHint(this.site)): Operand => {
    const value = this.#scope.operand(code, type, name, this.site);
    markNeeded(value);
    return value;
  };

  readonly lazily = (make: () => Code, type: PinType): Operand => {
    const outer = this.#scope;
    const inner = (this.#scope = new Scope(outer.unit, outer.reader, outer));
    const result = make();
    this.#scope = outer;
    return operandOf(new Lazy(inner.temps, result), type);
  };

  readonly variable = (name: string): Code => {
    const local = this.#context.storage.local(name);
    if (local) return local;
    const place = this.#context.variables.get(name)!;
    if (this.site.kind !== "pure") for (const facts of this.#context.loops) facts.assigned.add(place);
    return place;
  };

  readonly member = (object: Code, name: string): Code => new Member(object, name);

  readonly call = (name: string, inputs: readonly Code[]): Code => {
    disturbLoops(this.#context);
    const call = js`${this.#context.functions.get(name)!}(${this.#argumentsFor(name, inputs)})`;
    return this.#context.analysis.waitingFunctions.has(name) ? js`yield* ${call}` : call;
  };

  readonly routine = (name: string, inputs: readonly Code[]): Code => {
    const callee = this.#context.functions.get(name)!;
    const waits = this.#context.analysis.waitingFunctions.has(name);
    const given = this.#argumentsFor(name, inputs);
    const routine = waits ? js`${callee}(${given})` : js`${rt.asRoutine}(${[callee, ...given]})`;
    return this.#context.isDebug ? watched(routine) : routine;
  };

  #argumentsFor(name: string, inputs: readonly Code[]): readonly Code[] {
    const { functionsWithSelf, takesSelf } = this.#context;
    return functionsWithSelf.has(name) ? [takesSelf ? SELF : js`${null}`, ...inputs] : inputs;
  }

  readonly objectType = (name: string): Code => this.#context.objectTypes.get(name)!;
}
