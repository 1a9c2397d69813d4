import { type Analysis, type CheckedNode, literalOf } from "../../nodes/compiler/analysis.ts";
import { check } from "../../nodes/compiler/check.ts";
import { compile } from "../../nodes/compiler/compile.ts";
import { attempt, FormulaError } from "../../nodes/formula/error.ts";
import { findNames } from "../../nodes/formula/names.ts";
import { parseFormula } from "../../nodes/formula/parse.ts";
import { resolve } from "../../nodes/formula/resolve.ts";
import { isError } from "../../nodes/graph/diagnostic.ts";
import type { Json } from "../../nodes/graph/json.ts";
import { didYouMean } from "../../nodes/graph/nearest.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import type { PinType } from "../../nodes/graph/types.ts";
import { VOCABULARY } from "../../nodes/library/values/index.ts";
import { type Condition, CONDITION_RESULT, type Source } from "../../runtime/debug/stepping/breakpoints.ts";

interface Meaning {
  readonly type: string;
  /** Absent for an input with no wire, which always has `value`. */
  readonly source?: Source;
  readonly value?: Json;
}

/** The actions that lead to a node, the nearest first. */
function leadingTo(node: CheckedNode): CheckedNode[] {
  const found = new Set([node]);
  for (const { entrances } of found) for (const { from } of entrances) found.add(from);
  return [...found];
}

/** What each name means at a node. The first meaning of a name hides the later ones. */
function namesAt({ document }: Analysis, node: CheckedNode): Map<string, Meaning> {
  const names = new Map<string, Meaning>();
  const add = (name: string, meaning: Meaning): unknown => names.has(name) || names.set(name, meaning);
  const addAll = (
    kind: Source["kind"],
    all: ReadonlyMap<string, { type: string }> | undefined,
    prefix = "",
  ): void => {
    for (const [name, { type }] of all ?? []) add(name, { type, source: { kind, key: prefix + name } });
  };
  const addOutputs = ({ id, outputs }: CheckedNode): void =>
    addAll("run", new Map(outputs.map((output) => [output.pin.name, output])), `${id}.`);
  const { graph } = node;
  const before = leadingTo(node).filter((each) => each !== node || each.kind === "event");

  for (const input of node.inputs) {
    const { type, pin, source } = input;
    add(
      pin.name,
      source ? { type, source: { kind: "input", key: pin.name } } : { type, value: literalOf(input) },
    );
  }
  if (graph.kind === "function") {
    addAll("run", document.functions.get(graph.name)?.variables, ".");
    before.filter(({ kind }) => kind === "event").forEach(addOutputs);
  }
  if (graph.kind === "object") addAll("field", document.objects.get(graph.name)?.fields);
  addAll("variable", document.variables);
  before.forEach(addOutputs);
  if (graph.kind === "object") add("position", { type: "Vector2", source: { kind: "position", key: "" } });
  add("frame", { type: "number", source: { kind: "frame", key: "" } });
  return names;
}

function meaningsIn(text: string, names: ReadonlyMap<string, Meaning>): Map<string, Meaning> {
  const formula = parseFormula(text);
  const meanings = new Map<string, Meaning>();
  for (const [name, { column }] of findNames(formula, VOCABULARY)) {
    const meaning = names.get(name);
    if (meaning) meanings.set(name, meaning);
    else
      throw new FormulaError(
        column,
        `no input, variable or field here is named "${name}"`,
        didYouMean(name, names.keys()),
      );
  }
  const { type } = resolve(
    formula,
    new Map(Array.from(meanings, ([name, each]) => [name, each.type as PinType])),
    VOCABULARY,
  );
  if (type !== "boolean")
    throw new FormulaError(1, `it gives a ${type}, not true or false`, "Compare it with something.");
  return meanings;
}

/** Compiles a breakpoint's condition, or says what is wrong with it. */
export function compileCondition(analysis: Analysis, node: CheckedNode, text: string): Condition | string {
  const meanings = attempt(() => meaningsIn(text, namesAt(analysis, node)));
  if (meanings instanceof FormulaError) return `${meanings.message}. ${meanings.remedy ?? ""}`.trim();

  const names = [...meanings.keys()];
  const wires = Object.fromEntries(names.map((name) => [name, `get ${name}.value`]));
  const variables = Array.from(meanings, ([name, { type, value }]) => [name, { type, value }] as const);
  const file = {
    format: "tickwire",
    version: 1,
    variables: { ...Object.fromEntries(variables), [CONDITION_RESULT]: { type: "boolean" } },
    nodes: {
      ...Object.fromEntries(names.map((name) => [`get ${name}`, { type: "GetVariable", of: name }])),
      formula: { type: "Formula", values: { expression: text }, wires },
      tick: { type: "OnTick", next: { then: "set" } },
      set: { type: "SetVariable", of: CONDITION_RESULT, wires: { value: "formula.result" } },
    },
  };
  const checked = check(readGraph(JSON.stringify(file)).document!, { library: analysis.library, files: [] });
  const error = checked.diagnostics.find(isError);
  if (error) return `${error.message}.`;
  const sources = [...meanings].flatMap(([name, { source }]) => (source ? [[name, source] as const] : []));
  return { program: compile(checked, { file: "condition" }), sources: new Map(sources) };
}
