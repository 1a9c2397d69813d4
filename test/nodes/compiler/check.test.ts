import { describe, expect, test } from "vitest";
import { formatDiagnostic } from "../../../nodes/graph/diagnostic.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { analyse, play } from "../../support/play.ts";

function built(build, top) {
  const graph = new GraphBuilder(top);
  build(graph);
  return graph;
}

const findings = (build, top, options) =>
  analyse(built(build, top), options).diagnostics.map((each) => formatDiagnostic("f", each).slice(3));
const expectOne = (pattern, build, top, options) =>
  expect(findings(build, top, options)).toEqual([expect.stringMatching(pattern)]);
const printed = async (build, top) => (await play(built(build, top))).prints;

describe("errors name their node, and a remedy", () => {
  test("a misspelt input, output, exit and variable", () => {
    expect(
      findings(
        (graph) => {
          const sum = graph.add("Add");
          const print = graph.add("Print", { valeu: 1, value: sum.out("reslt") });
          graph.on("OnStart", print, graph.set("scor", 1)).exit("than", print);
        },
        { variables: { score: { type: "number" } } },
      ).filter((line) => line.startsWith("error")),
    ).toEqual([
      'error: setVariable1 (SetVariable): there is no variable "scor". Did you mean "score"?',
      'error: print1 (Print): "value" is wired to "add1.reslt", but that node has no such output. Did you mean "add1.result"?',
      'error: print1 (Print): it has no input "valeu". Did you mean "value"?',
      'error: onStart1 (OnStart): it has no exit "than". Did you mean "then"?',
    ]);
  });

  test("a cycle of exits lists its nodes", () => {
    expectOne(/exits form a cycle through print\d, print\d\. To repeat/, (graph) => {
      const [first, second] = [graph.print(1), graph.print(2)];
      graph.on("OnStart", first, second, first);
    });
  });

  test("an exit to a pure node", () => {
    expect(findings((graph) => graph.on("OnStart", graph.add("Add")))[0]).toMatch(/"add1", a pure node/);
  });

  test("a literal of the wrong type", () => {
    expectOne(/"vector" takes Vector2, but its value is \[1\]\. Write it as \[x, y\]/, (graph) =>
      graph.on("OnStart", graph.print(graph.add("Length", { vector: [1] }).out("length"))),
    );
  });

  test("a variable of an unknown type, or with a value that does not fit", () => {
    expectOne(/unknown type "Vector"\. Did you mean "Vector2"/, () => {}, {
      variables: { v: { type: "Vector" } },
    });
    expectOne(/of type number, but its value is "3"/, () => {}, {
      variables: { v: { type: "number", value: "3" } },
    });
  });

  test("a window that cannot be", () => {
    expectOne(/"width" must be a whole number from 1 to 8192, but is 0/, () => {}, { window: { width: 0 } });
  });

  test("Break after its loop is done, or in a function that a loop calls", () => {
    expectOne(/break1 \(Break\): it can be reached outside any loop/, (graph) =>
      graph.on("OnStart", graph.add("ForLoop"), graph.add("Break")),
    );
    expectOne(/break1 \(Break\) in function F:/, (graph) => {
      const callee = graph.function("F");
      chain(callee.start, callee.add("Break"));
      graph.on("OnStart", graph.add("ForLoop").exit("body", graph.add("Call", { of: "F" })));
    });
  });

  test("a wait that OnDraw reaches through two calls", () => {
    expectOne(/call1 \(Call\): its function "Outer" can wait, and OnDraw leads to it/, (graph) => {
      const [outer, inner] = [graph.function("Outer"), graph.function("Inner")];
      chain(outer.start, outer.add("Call", { of: "Inner" }));
      chain(inner.start, inner.add("Delay"));
      graph.on("OnDraw", graph.add("Call", { of: "Outer" }));
    });
  });

  test("a pure function may change its own list, but not its caller's, and may not print", () => {
    const lines = findings((graph) => {
      const pure = graph.function("P", {
        pure: true,
        inputs: { list: "List<number>" },
        variables: { own: { type: "List<number>" } },
      });
      chain(
        pure.start,
        pure.add("ListAppend", { list: pure.get("own") }),
        pure.add("ListAppend", { list: pure.start.out("list") }),
        pure.print(1),
      );
    });
    expect(lines).toEqual([
      expect.stringMatching(/listAppend2.*may belong to the caller/),
      expect.stringMatching(/print1.*pure function/),
    ]);
  });

  test("an unwired handle is an error only where it can run", () => {
    expectOne(/^error: .*"task" is not wired\. Wire a task/, (graph) =>
      graph.on("OnStart", graph.add("TerminateTask")),
    );
    expectOne(/^warning: .*never runs/, (graph) => graph.add("TerminateTask"));
  });

  test("an unknown node is one mistake, not one for each of its wires", () => {
    expectOne(/no node type "OnTik"\. Did you mean "OnTick"/, (graph) => {
      const event = graph.add("OnTik");
      chain(event, graph.add("Delay", { seconds: event.out("dt") }));
    });
  });
});

describe("paths", () => {
  const loading = (path) => (graph) =>
    graph.on("OnStart", graph.print(graph.add("LoadText", { path }).out("text")));
  const files = { "Levels/Café 1.TXT": "x" };

  test.for([
    "Levels\\Café 1.TXT",
    "./levels/CAFÉ 1.txt",
    "Levels/Cafe\u0301 1.TXT",
    "a/../Levels//Café 1.TXT",
  ])("%s finds the file", async (path) => {
    expect((await play(built(loading(path)), { files })).prints).toEqual(["x"]);
  });

  test.for(["../secret.txt", "/etc/hosts", "C:\\art\\a.txt", "a/../../b.txt"])("%s is refused", (path) => {
    expectOne(/is outside the graph's folder/, loading(path), {}, { files });
  });

  test("a computed path finds what a glob lists, and says how to list what is missing", async () => {
    const computing = (graph) =>
      loading(graph.add("Concat", { a: "Levels/Café ", b: "1.TXT" }).out("text"))(graph);
    expect((await play(built(computing, { assets: ["levels/*.txt"] }), { files })).prints).toEqual(["x"]);
    await expect(play(built(computing), { files })).rejects.toThrow(/loadText1.*list it under "assets"/);
  });
});

describe("warnings", () => {
  test("a loose chain is warned of once, at its head", () => {
    expectOne(/print1 \(Print\): nothing leads to it, so it never runs, nor what follows/, (graph) =>
      chain(graph.print(1), graph.print(2)),
    );
  });

  test("an output read before its node, or from OnStart when only OnTick makes it", () => {
    expectOne(/reads randomNumber1.value before that node can have run/, (graph) => {
      const random = graph.add("RandomNumber");
      graph.on("OnTick", graph.print(random.out("value")), random);
    });
    const acrossEvents =
      (...first) =>
      (graph) => {
        const random = graph.add("RandomNumber");
        graph.on("OnTick", random);
        graph.on("OnStart", ...first.map((type) => graph.add(type)), graph.print(random.out("value")));
      };
    expectOne(/before that node can have run/, acrossEvents());
    expect(findings(acrossEvents("Delay"))).toEqual([]);
  });

  test("a handle of the wrong kind, through a variable", () => {
    const build = (graph) => {
      const mutex = graph.add("CreateMutex");
      graph.on(
        "OnStart",
        mutex,
        graph.set("thing", mutex.out("mutex")),
        graph.add("TerminateTask", { task: graph.get("thing") }),
      );
    };
    expectOne(/"task" needs a task, but is wired to a mutex/, build, {
      variables: { thing: { type: "handle" } },
    });
  });
});

describe("generic pins", () => {
  const printing = (make) => (graph) => graph.on("OnStart", graph.print(make(graph)));

  test("two or three numbers are a vector, and any other array is a list", async () => {
    const equal = (value) =>
      printed(printing((graph) => graph.add("Equal", { a: value, b: value }).out("result")));
    expect(await equal([1, 2])).toEqual(["true"]);
    expect(await equal([1, 2, 3])).toEqual(["true"]);
    expect(await equal([1, 2, 3, 4])).toEqual(["false"]);
  });

  test("a wire in settles the type before a literal does", async () => {
    const build = printing((graph) =>
      graph.add("Equal", { a: graph.add("MakeColor", { r: 255 }).out("color"), b: "#ff0000" }).out("result"),
    );
    expect(await printed(build)).toEqual(["true"]);
  });

  test("so does a wire beyond other generic nodes", async () => {
    const build = printing((graph) => {
      const inner = graph.add("Select", { ifTrue: "#0000ff", ifFalse: "#00ff00" }).out("result");
      const outer = graph.add("Select", { ifTrue: "#ff0000", ifFalse: inner }).out("result");
      return graph
        .add("Equal", { a: outer, b: graph.add("MakeColor", { g: 255 }).out("color") })
        .out("result");
    });
    expect(await printed(build)).toEqual(["true"]);
  });

  test("so does a wire out", async () => {
    const build = printing((graph) =>
      graph
        .add("ListLength", { list: graph.add("Select", { ifTrue: [1, 2], ifFalse: [3, 4] }).out("result") })
        .out("length"),
    );
    expect(await printed(build)).toEqual(["2"]);
  });

  test("wires of two types are an error", () => {
    const build = printing((graph) =>
      graph
        .add("Add", { a: graph.add("MakeVector2").out("vector"), b: graph.add("GetFrame").out("frame") })
        .out("result"),
    );
    expectOne(/"b" takes Vector2, but is wired to getFrame1.frame, which gives number/, build);
  });
});
