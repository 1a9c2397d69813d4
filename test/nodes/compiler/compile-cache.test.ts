import { expect, test } from "vitest";
import { check } from "../../../nodes/compiler/check.ts";
import { CompileCache } from "../../../nodes/compiler/compile-cache.ts";
import { compile } from "../../../nodes/compiler/compile.ts";
import { isError } from "../../../nodes/graph/diagnostic.ts";
import { graphsOf } from "../../../nodes/graph/document.ts";
import { LIBRARY } from "../../../nodes/library/index.ts";
import { Random } from "../../../runtime/math/random.ts";
import { readExample } from "../../support/example.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { analyse } from "../../support/play.ts";

function changed(document, { kind, name }, changes) {
  if (kind === "main") return { ...document, ...changes };
  const key = `${kind}s`;
  return { ...document, [key]: new Map(document[key]).set(name, { ...document[key].get(name), ...changes }) };
}

/** Compiles versions of a document in turn with one cache, each to just what it is without. False for one with errors. */
function follower(files = []) {
  const cache = new CompileCache();
  return (document) => {
    const analysis = check(document, { library: LIBRARY, files });
    if (analysis.diagnostics.some(isError)) return false;
    const options = { file: "game.graph.json", debug: true };
    const [kept, fresh] = [compile(analysis, { ...options, cache }), compile(analysis, options)];
    expect(kept.source).toBe(fresh.source);
    expect(JSON.stringify(kept)).toBe(JSON.stringify(fresh));
    return true;
  };
}

test.each(["zombie-arena", "platformer"])("a cache changes nothing as %s is edited at random", (name) => {
  const { graph, files } = readExample(name);
  const random = new Random(1);
  const pick = (items) => items[Math.floor(random.between(0, items.length))];
  const original = analyse(graph, { files }).document;
  const follow = follower(Object.keys(files));
  const edits = [
    (node) => ({ ...node, next: new Map() }),
    (node) => ({ ...node, wires: new Map([...node.wires].slice(1)) }),
    (node) => ({ ...node, type: "Delay", of: undefined, values: new Map(), wires: new Map() }),
    (node) => ({ ...node, type: "Destroy", of: undefined, values: new Map(), wires: new Map() }),
    (node) => {
      const values = [...node.values].map(([pin, value]) => [
        pin,
        typeof value === "number" ? value + 1 : value,
      ]);
      return { ...node, values: new Map(values) };
    },
  ];
  let document = original;
  let compiled = 0;
  for (let tries = 0; tries < 200 && compiled < 25; tries++) {
    const [ref, { nodes }] = pick(graphsOf(document));
    const [id, node] = pick([...nodes]) ?? [];
    if (!node) continue;
    const edited = changed(document, ref, { nodes: new Map(nodes).set(id, pick(edits)(node)) });
    if (!follow(edited)) continue;
    compiled++;
    document = compiled % 8 === 0 ? original : edited;
  }
  expect(compiled).toBe(25);
});

test.each(["zombie-arena", "platformer"])("nor as the definitions of %s are", (name) => {
  const { graph, files } = readExample(name);
  const random = new Random(2);
  const pick = (items) => items[Math.floor(random.between(0, items.length))];
  const retuned = (variables) => {
    const [key, variable] = pick([...variables].filter(([, { type }]) => type === "number")) ?? [];
    const added = [`new${variables.size}`, { type: "Vector2", extra: {} }];
    return new Map(variables).set(...(key ? [key, { ...variable, value: random.fraction() }] : added));
  };
  const inObject = (change) => (document) => {
    const [key, type] = pick([...document.objects]);
    return changed(document, { kind: "object", name: key }, change(type));
  };
  const inFunction = (change) => (document) => {
    const [key, definition] = pick([...document.functions]);
    return changed(document, { kind: "function", name: key }, change(definition));
  };
  const withPart = (part) =>
    inObject(({ extra }) => ({ extra: { ...extra, parts: [...(extra.parts ?? []), part] } }));
  const edits = [
    (document) => ({ ...document, variables: retuned(document.variables) }),
    (document) => ({
      ...document,
      variables: new Map(document.variables).set(pick(["world", "index"]), { type: "string", extra: {} }),
    }),
    inObject(({ fields }) => ({ fields: retuned(fields) })),
    inObject(({ fields }) => ({ fields: new Map(fields).set("rotation", { type: "number", extra: {} }) })),
    withPart({ kind: "circle", radius: 3 }),
    inFunction(({ variables }) => ({ variables: retuned(variables) })),
    inFunction(({ inputs }) => ({
      inputs: [...inputs, { name: `more${inputs.length}`, type: "number", extra: {} }],
    })),
  ];
  const follow = follower(Object.keys(files));
  let { document } = analyse(graph, { files });
  const compiled = [...edits, ...edits, ...edits].filter((edit) => {
    const edited = edit(document);
    return follow(edited) && (document = edited);
  });
  expect(new Set(compiled).size).toBe(edits.length);
});

test("a graph that is left alone follows what changes around it", () => {
  const version = (build, variables = { x: { type: "number" } }) => {
    const graph = new GraphBuilder({ variables });
    const called = graph.function("F");
    build(called);
    const loop = graph.add("ForLoop", { count: 2 });
    const caller = graph.function("Outer", { inputs: { sin: "number", world: "number" } });
    caller.start.exit(
      "then",
      caller.add("Delay"),
      caller.print(caller.start.out("sin")),
      caller.add("Call", { of: "F" }),
    );
    graph.on("OnStart", loop.exit("body", graph.print(graph.get("x")), graph.add("Call", { of: "Outer" })));
    return analyse(graph).document;
  };
  const first = version(() => {});
  const withF = (build) =>
    changed(first, { kind: "function", name: "F" }, { nodes: version(build).functions.get("F").nodes });
  const follow = follower();
  const versions = [
    first,
    withF((f) => f.start.exit("then", f.print(f.add("Sin", { angle: 1 }).out("result")))),
    first,
    withF((f) => f.start.exit("then", f.add("Delay"))),
    withF((f) => f.start.exit("then", f.add("Delay"), f.print(1))),
    { ...first, variables: version(() => {}, { x: { type: "Vector2" } }).variables },
  ];
  expect(versions.map(follow)).toEqual(versions.map(() => true));
});
