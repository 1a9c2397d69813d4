// Lowers the running side of a graph: actions and flow nodes, as structured statements.
import { type Code, js, quote } from "../../declaration/code.ts";
import type { Control } from "../../declaration/control.ts";
import type { CheckedNode, Edge, Output } from "../analysis.ts";
import { waits } from "../check/flow-rules.ts";
import {
  EVENT,
  Invocation,
  type Label,
  type LoopFacts,
  Member,
  Name,
  SELF,
  type Statement,
  Temp,
  type Unit,
} from "../ir.ts";
import { disturbLoops, type GraphContext } from "./context.ts";
import { followLate, traceAction, traceExit } from "./debug.ts";
import { nodeHint } from "./hints.ts";
import { lowerLoopHead } from "./loops.ts";
import { ANYTHING, BREAKS, REENTERS, RETURNS } from "./regions.ts";
import { Scope } from "./scope.ts";
import { prepare } from "./values.ts";

/** What a part returns when it was left by Break or by Return. */
const LEFT_LOOP = quote("break");
const LEFT_FUNCTION = quote("return");

const MAX_ELSE_IFS = 12;

/** Where in its unit some code is being put. */
interface Place {
  readonly out: Statement[];
  /** The join that the code falls into if it just ends; if none, it falls off the end of its region. */
  readonly follow: CheckedNode | undefined;
  /** The statement that skips the rest of the region. */
  readonly end: (node: CheckedNode) => Statement;
}

/** A flow node whose inputs are prepared. */
interface Head {
  readonly scope: Scope;
  /** Puts out the statements that compute its inputs. */
  readonly begin: () => void;
  readonly facts: LoopFacts;
}

/** A record of values by name, or the value alone if there is just one. */
export function bundle(
  values: readonly (readonly [name: string, code: Code])[],
  isRecord = values.length > 1,
): Code | undefined {
  if (!isRecord) return values[0]?.[1];
  const key = (name: string): Code =>
    name === "__proto__"
      ? js`[${quote(name)}]`
      : /^[a-z_]\w*$/i.test(name)
        ? { kind: "constant", text: name }
        : quote(name);
  return js`{ ${values.map(([name, code]) => js`${key(name)}: ${code}`)} }`;
}

/** Fills the body of one entry or part. */
export class FlowLowering {
  readonly #context: GraphContext;
  readonly #unit: Unit;
  readonly #labels = new Map<CheckedNode, Label>();

  readonly #fallback: Code | undefined;

  /** @param fallback What the unit returns where its exits just end. */
  constructor(context: GraphContext, unit: Unit, fallback?: Code) {
    this.#fallback = fallback;
    this.#context = context;
    this.#unit = unit;
  }

  lower(root: CheckedNode): void {
    const fallback = this.#fallback;
    const { body } = this.#unit;
    this.#chain(root, {
      out: body,
      follow: undefined,
      end: (node) => ({ kind: "return", node, code: fallback }),
    });
    if (fallback) body.push({ kind: "return", node: root, code: fallback });
  }

  /** Lowers a node and all that only it leads to. It loops along a chain, and recurses only into nesting. */
  #chain(first: CheckedNode | undefined, place: Place): void {
    for (let node = first; node;) {
      const joins = this.#context.regions.joinsOf(node);
      if (joins.length === 0) {
        node = this.#node(node, place);
        continue;
      }
      // Each join follows a block round all that can lead to it, so getting there is a `break`.
      for (const join of joins) this.#labels.set(join, { name: new Name(`to ${nodeHint(join)}`) });
      let body: Statement[] = [];
      const inner = { ...place, out: body, follow: joins[0] };
      this.#chain(this.#node(node, inner), inner);
      for (const [index, join] of joins.entries()) {
        const block: Statement = { kind: "block", node, label: this.#labels.get(join)!, body };
        const follow = joins[index + 1];
        if (follow) this.#chain(join, { ...place, out: (body = [block]), follow });
        else place.out.push(block);
      }
      node = joins.at(-1);
    }
  }

  /** Takes an exit. Returns the node there if the caller should lower it next, in the same place. */
  #take(from: CheckedNode, edge: Edge | undefined, place: Place): CheckedNode | undefined {
    const { regions, units, isDebug } = this.#context;
    const { out } = place;
    const to = edge?.to;
    if (edge && regions.late.has(from)) this.#call(from, followLate(edge), ANYTHING, out);
    else if (to) {
      if (isDebug) out.push({ kind: "do", node: from, code: traceExit(edge) });
      const label = this.#labels.get(to);
      if (label && to !== place.follow) out.push({ kind: "jump", node: from, verb: "break", label });
      if (label) return undefined;
      if (!regions.parts.has(to)) return to;
      this.#call(from, new Invocation(units.get(to)!), regions.onwardsFrom(to), out);
    }
    if (place.follow) out.push(place.end(from));
    return undefined;
  }

  #exit(node: CheckedNode, name: string | undefined, place: Place): CheckedNode | undefined {
    return this.#take(
      node,
      node.edges.find(({ exit }) => exit.name === name),
      place,
    );
  }

  /** Lowers what a nested exit leads to, which falls through to whatever is put after it. */
  #nested(node: CheckedNode, edge: Edge | undefined, out: Statement[]): void {
    const label = { name: new Name("step") };
    const place: Place = {
      out: [],
      follow: undefined,
      end: (from) => ({ kind: "jump", node: from, verb: "break", label }),
    };
    this.#chain(this.#take(node, edge, place), place);
    out.push({ kind: "block", node, label, body: place.out });
  }

  /** Calls a part, and carries on any way of leaving that it `can` take. */
  #call(node: CheckedNode, call: Code, can: number, out: Statement[]): void {
    disturbLoops(this.#context);
    const ways: [signal: Code, leave: Statement][] = [];
    if (can & BREAKS) ways.push([LEFT_LOOP, this.#break(node)]);
    if (can & RETURNS) {
      const code = this.#unit.role === "part" ? LEFT_FUNCTION : this.#context.storage.returned;
      ways.push([LEFT_FUNCTION, { kind: "return", node, code }]);
    }
    const left = new Temp(
      call,
      "left",
      node,
      out,
      ways.length === 1 && !(can & REENTERS) ? "free" : "pinned",
    );
    left.mustRun = true;
    out.push({ kind: "let", node, temp: left });
    if (can & REENTERS) this.#endIfDestroyed(node, out);
    for (const [signal, leave] of ways) {
      out.push({ kind: "if", node, condition: js`${left} === ${signal}`, then: [leave], otherwise: [] });
    }
  }

  #break(node: CheckedNode): Statement {
    const loop = this.#context.loops.at(-1);
    if (!loop) return { kind: "return", node, code: LEFT_LOOP };
    loop.runsThrough = false;
    return { kind: "jump", node, verb: "break" };
  }

  #endIfDestroyed(node: CheckedNode, out: Statement[]): void {
    if (!this.#context.takesSelf) return;
    const condition = node.graph.kind === "object" ? js`!${SELF}.alive` : js`${SELF} && !${SELF}.alive`;
    out.push({
      kind: "if",
      node,
      condition,
      then: [{ kind: "return", node, code: this.#fallback }],
      otherwise: [],
    });
  }

  #produce(output: Output, code: Code, out: Statement[], isEffect = false): void {
    const result = this.#context.storage.resultOf(output);
    result.unit = this.#unit;
    out.push({ kind: "produce", node: output.node, result, code, isEffect });
  }

  /** Lowers one node, and returns the next one if it goes in the same place. */
  #node(node: CheckedNode, place: Place): CheckedNode | undefined {
    const context = this.#context;
    const { emit, control, trigger, reenters, calls } = node.declaration!;
    const { out } = place;
    if (reenters || waits(node, context.analysis.waitingFunctions)) disturbLoops(context);

    const scope = new Scope(this.#unit, node);
    // A loop's condition is prepared here but runs in every round, so what it disturbs is the loop itself.
    const head: LoopFacts = { isQuiet: !context.isDebug, runsThrough: true, assigned: new Set() };
    if (control) context.loops.push(head);
    const { operands, emitter } = prepare(context, scope, node);
    if (control) context.loops.pop();
    const begin = (): void => {
      for (const temp of scope.temps) out.push({ kind: "let", node: temp.node, temp });
      if (context.isDebug && !trigger) out.push({ kind: "do", node, code: traceAction(node) });
    };

    if (control) {
      const form = control(operands, emitter);
      if (form.kind !== "return") return this.#control(node, form, { scope, begin, facts: head }, place);
      this.#return(node, [...emitter.inputs], begin, out);
      return undefined;
    }
    if (trigger) {
      const condition = trigger.when?.(operands, EVENT, emitter);
      begin();
      if (condition) out.push({ kind: "if", node, condition, then: [], otherwise: [place.end(node)] });
      this.#produceArguments(node, out);
      if (context.isDebug) out.push({ kind: "do", node, code: traceAction(node) });
    } else {
      const effect = emit!(operands, emitter) as Code;
      begin();
      this.#produceEffect(node, effect, out);
      if (reenters || calls) this.#endIfDestroyed(node, out);
    }
    return this.#exit(node, "then", place);
  }

  #produceArguments({ outputs, graph }: CheckedNode, out: Statement[]): void {
    for (const output of outputs) {
      const isParameter = graph.kind === "function";
      this.#produce(
        output,
        isParameter ? this.#context.storage.resultOf(output).direct : new Member(EVENT, output.pin.name),
        out,
      );
    }
  }

  #produceEffect(node: CheckedNode, effect: Code, out: Statement[]): void {
    const { outputs } = node;
    if (outputs.length === 0) return void out.push({ kind: "do", node, code: effect });
    if (outputs.length === 1) return this.#produce(outputs[0]!, effect, out, true);
    const record = new Temp(effect, nodeHint(node), node, out, "pinned");
    record.mustRun = true;
    out.push({ kind: "let", node, temp: record });
    for (const output of outputs) this.#produce(output, new Member(record, output.pin.name), out);
  }

  #return(node: CheckedNode, values: [string, Code][], begin: () => void, out: Statement[]): void {
    const { loops, storage } = this.#context;
    for (const facts of loops) facts.runsThrough = false;
    begin();
    const code = bundle(values);
    if (this.#unit.role === "entry") return void out.push({ kind: "return", node, code });
    if (code) out.push({ kind: "do", node, code: js`${storage.returned} = ${code}` });
    out.push({ kind: "return", node, code: LEFT_FUNCTION });
  }

  #control(
    node: CheckedNode,
    control: Exclude<Control, { kind: "return" }>,
    head: Head,
    place: Place,
  ): CheckedNode | undefined {
    const { scope, begin } = head;
    const { out } = place;
    switch (control.kind) {
      case "choose":
        // A later condition may never be reached, but the inputs are all computed.
        if (control.cases.length > 1) for (const temp of scope.temps) if (temp.mustRun) temp.form = "pinned";
        begin();
        this.#choose(node, control, place);
        return undefined;
      case "sequence":
        begin();
        for (const edge of node.edges) {
          if (edge.exit.mode === "last") return this.#take(node, edge, place);
          if (edge.to) this.#nested(node, edge, out);
        }
        return this.#take(node, undefined, place);
      case "guard": {
        const body: Statement[] = [];
        const held = scope.add(control.enter, "held", node, "pinned");
        held.mustRun = true;
        begin();
        this.#nested(node, bodyOf(node), body);
        out.push({ kind: "try", node, body, cleanup: control.leave(held) });
        return this.#exit(node, "done", place);
      }
      case "break":
        begin();
        out.push(this.#break(node));
        return undefined;
      case "stop":
        begin();
        out.push({ kind: "do", node, code: control.effect });
        return undefined;
      default:
        this.#loop(node, control, head, out);
        return this.#exit(node, node.edges.find(({ exit }) => exit.mode === "last")?.exit.name, place);
    }
  }

  #choose(node: CheckedNode, { cases, otherwise }: Extract<Control, { kind: "choose" }>, place: Place): void {
    let { out } = place;
    const fill = (exit: string | undefined, body: Statement[]): void => {
      const inner = { ...place, out: body };
      this.#chain(this.#exit(node, exit, inner), inner);
    };
    // Each `else if` nests one deeper, so many cases stand side by side in a block that they break out of.
    const label = cases.length > MAX_ELSE_IFS ? { name: new Name("cases") } : undefined;
    if (label) place.out.push({ kind: "block", node, label, body: (out = []) });
    for (const [condition, exit] of cases) {
      const [then, rest]: [Statement[], Statement[]] = [[], []];
      out.push({ kind: "if", node, condition, then, otherwise: rest });
      fill(exit, then);
      if (label) then.push({ kind: "jump", node, verb: "break", label });
      else out = rest;
    }
    fill(otherwise, out);
  }

  #loop(
    node: CheckedNode,
    control: Extract<Control, { kind: "count" | "each" | "repeat" }>,
    { scope, begin, facts }: Head,
    out: Statement[],
  ): void {
    const { loops, storage, analysis } = this.#context;
    const { rounds, condition, values } = lowerLoopHead(node, control, scope, storage);
    begin();

    for (const outer of loops) outer.runsThrough = false;
    if (waits(node, analysis.waitingFunctions) || node.declaration!.reenters) facts.isQuiet = false;
    loops.push(facts);
    const body: Statement[] = [];
    if (control.kind !== "count" && control.before) body.push({ kind: "do", node, code: control.before });
    for (const [output, code] of values) this.#produce(output, code, body);
    const place: Place = {
      out: body,
      follow: undefined,
      end: (from) => ({ kind: "jump", node: from, verb: "continue" }),
    };
    this.#chain(this.#take(node, bodyOf(node), place), place);
    loops.pop();
    out.push({ kind: "loop", node, rounds, condition, body, facts });
  }
}

function bodyOf({ edges }: CheckedNode): Edge | undefined {
  return edges.find(({ exit }) => exit.mode !== "last");
}
