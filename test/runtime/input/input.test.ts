import { describe, expect, test } from "vitest";
import { KEY_NAMES, keyOfCode } from "../../../runtime/input/keys.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { analyse, play } from "../../support/play.ts";
import { at, watch } from "../../support/scripted.ts";

const down = (frame, key) => at(frame, "KeyPressed", { key });
const up = (frame, key) => at(frame, "KeyReleased", { key });
const keyState = (key) => (graph) => [
  graph.add("IsKeyPressed", { key }).out("pressed"),
  graph.add("WasKeyPressed", { key }).out("pressed"),
  graph.add("WasKeyReleased", { key }).out("released"),
];

describe("keys", () => {
  test("have SFML's names, by place", () => {
    const codes = [
      "KeyQ",
      "Digit1",
      "Numpad1",
      "NumpadEnter",
      "ArrowUp",
      "ShiftRight",
      "Minus",
      "F12",
      "Lang1",
      "constructor",
    ];
    expect(codes.map(keyOfCode)).toEqual([
      "Q",
      "Num1",
      "Numpad1",
      "Enter",
      "Up",
      "RShift",
      "Hyphen",
      "F12",
      "Unknown",
      "Unknown",
    ]);
    expect(KEY_NAMES.has("Left")).toBe(true);
  });

  test("are held from press to release, and a repeat is no new press", async () => {
    expect(await watch(5, [down(1, "A"), down(2, "A"), up(3, "A")], keyState("A"))).toEqual([
      "false false false",
      "true true false",
      "true false false",
      "false false true",
      "false false false",
    ]);
  });

  test("tapped within one frame are not lost", async () => {
    expect(await watch(2, [down(0, "A"), up(0, "A")], keyState("A"))).toEqual([
      "false true true",
      "false false false",
    ]);
  });

  test("with an empty name mean any", async () => {
    expect(await watch(2, [down(1, "Tab")], keyState(""))).toEqual(["false false false", "true true false"]);
  });

  test("filter an event by a literal or a wire", async () => {
    const graph = new GraphBuilder({
      variables: { wanted: { type: "string", value: "B" }, any: { type: "string" } },
    });
    for (const [id, key] of Object.entries({ a: "A", b: graph.get("wanted"), c: graph.get("any") })) {
      chain(graph.add("OnKeyPressed", { id, key }), graph.print(id));
    }
    expect((await play(graph, { events: [down(0, "A"), down(0, "B")] })).prints).toEqual([
      "a",
      "c",
      "b",
      "c",
    ]);
  });

  test("that do not exist are refused, with the nearest name", async () => {
    const graph = new GraphBuilder({ variables: { key: { type: "string", value: "space" } } });
    await expect(watch(1, [], keyState(graph.get("key")), graph)).rejects.toThrow(
      /no key named "space". Did you mean "Space"/,
    );
    await expect(watch(1, [], keyState("ArrowLeft"))).rejects.toThrow(/ArrowLeft/);
  });
});

describe("the mouse", () => {
  test("is where it last moved or clicked, and sums a frame's motion and wheel", async () => {
    const wheel = (frame, delta, name) =>
      at(frame, "MouseWheelScrolled", { delta, wheel: name, position: [0, 0] });
    const events = [
      at(0, "MouseMoved", { position: [10, 20] }),
      at(1, "MouseMoved", { position: [15, 20] }),
      at(1, "MouseButtonPressed", { button: "Left", position: [15, 27] }),
      wheel(1, 1, "vertical"),
      wheel(1, 2, "vertical"),
      wheel(1, -1, "horizontal"),
      at(3, "MouseMovedRaw", { delta: [3, -4] }),
    ];
    const read = (graph) => [
      graph.add("GetMousePosition").out("position"),
      graph.add("GetMouseMotion").out("delta"),
      graph.add("GetMouseWheel").out("vertical"),
      graph.add("GetMouseWheel").out("horizontal"),
      graph.add("IsMouseButtonPressed").out("pressed"),
    ];
    expect(await watch(4, events, read)).toEqual([
      "[10,20] [0,0] 0 0 false",
      "[15,27] [5,7] 3 -1 true",
      "[15,27] [0,0] 0 0 true",
      "[15,27] [3,-4] 0 0 true",
    ]);
  });
});

describe("gamepads", () => {
  const move = (frame, axis, value, gamepad = 0) => at(frame, "GamepadMoved", { gamepad, axis, value });

  test("have a round dead zone, and reach 1 but no further", async () => {
    const events = [
      move(0, "LeftX", 0.1),
      move(0, "LeftY", 0.1),
      move(1, "LeftX", 1),
      move(1, "LeftY", 0),
      move(2, "LeftY", -1),
      move(3, "LeftY", 0),
      move(3, "LeftX", 0.575),
    ];
    const sticks = (await watch(4, events, (graph) => [graph.add("GetGamepadStick").out("direction")])).map(
      (line) => JSON.parse(line),
    );
    expect(sticks.slice(0, 2)).toEqual([
      [0, 0],
      [1, 0],
    ]);
    expect(sticks[2]).toEqual([expect.closeTo(Math.SQRT1_2, 12), expect.closeTo(-Math.SQRT1_2, 12)]);
    expect(sticks[3][0]).toBeCloseTo(0.5, 12);
  });

  test("are eight, each with its own state, which disconnecting clears", async () => {
    const events = [
      at(0, "GamepadConnected", { gamepad: 7, name: "Pad", buttons: 12, axes: 2 }),
      at(0, "GamepadButtonPressed", { gamepad: 2, button: "A" }),
      at(1, "GamepadButtonPressed", { gamepad: 7, button: "A" }),
      at(2, "GamepadDisconnected", { gamepad: 7 }),
    ];
    const read = (graph) => [
      graph.add("GetConnectedGamepads").out("gamepads"),
      graph.add("GetGamepad", { gamepad: 7 }).out("buttons"),
      graph.add("IsGamepadButtonPressed", { gamepad: 7 }).out("pressed"),
    ];
    expect(await watch(3, events, read)).toEqual(["[2,7] 12 false", "[2,7] 12 true", "[2] 0 false"]);
    await expect(
      watch(1, [], (graph) => [graph.add("GetGamepad", { gamepad: 8 }).out("name")]),
    ).rejects.toThrow("no gamepad 8: they are numbered 0 to 7");
  });
});

describe("actions", () => {
  function bound(...binders) {
    const graph = new GraphBuilder();
    graph.on("OnStart", ...binders.map(([type, inputs]) => graph.add(type, { action: "act", ...inputs })));
    return graph;
  }
  const axis = (graph) => [graph.add("GetActionAxis", { action: "act" }).out("direction")];

  async function edges(graph, events) {
    graph.on("OnActionPressed", graph.print("down"));
    graph.on("OnActionReleased", graph.print("up"));
    return (await play(graph, { frames: 9, events })).prints.join();
  }

  test("go down with the first control and up with the last", async () => {
    const pad = (frame, type) => at(frame, type, { gamepad: 3, button: "A" });
    const events = [
      down(0, "Space"),
      down(1, "Space"),
      pad(1, "GamepadButtonPressed"),
      up(2, "Space"),
      pad(3, "GamepadButtonReleased"),
      down(4, "Space"),
      up(4, "Space"),
    ];
    expect(await edges(bound(["BindAction"]), events)).toBe("down,up,down,up");
    expect(await edges(bound(["BindAction", { controls: ["GamepadA"], gamepad: 1 }]), events)).toBe("");
  });

  test("do not chatter on a stick that trembles at the threshold", async () => {
    const events = [0.6, 0.56, 0.59, 0.55, 0.2].map((value, frame) =>
      at(frame, "GamepadMoved", { gamepad: 0, axis: "LeftX", value }),
    );
    expect(await edges(bound(["BindAction", { controls: ["LeftStickRight"] }]), events)).toBe("down,up");
  });

  test("forget their old controls when bound again, or unbound", async () => {
    const events = [down(0, "Space"), up(1, "Space"), down(2, "X")];
    expect(await edges(bound(["BindAction"], ["BindAction", { controls: ["X"] }]), events)).toBe("down");
    expect(await edges(bound(["BindAction"], ["UnbindAction"]), events)).toBe("");
  });

  test("have an axis of length 1 at most, in which opposites cancel and a tap counts", async () => {
    const events = [
      down(0, "D"),
      down(0, "Right"),
      down(1, "W"),
      down(2, "A"),
      at(3, "LostFocus"),
      down(4, "S"),
      up(4, "S"),
    ];
    const diagonal = 1 / Math.sqrt(2);
    expect(await watch(6, events, axis, bound(["BindActionAxis"]))).toEqual([
      "[1,0]",
      `[${diagonal},${-diagonal}]`,
      "[0,-1]",
      "[0,0]",
      "[0,1]",
      "[0,0]",
    ]);
  });

  test("follow a finger from one area to the next, and the mouse", async () => {
    const graph = bound(
      ["BindActionArea", { area: [0, 0, 50, 50], direction: [-1, 0] }],
      ["BindActionArea", { area: [50, 0, 50, 50], direction: [1, 0] }],
    );
    const touch = (frame, type, x) => at(frame, type, { finger: 1, position: [x, 10] });
    const events = [
      touch(0, "TouchBegan", 10),
      touch(1, "TouchMoved", 60),
      touch(2, "TouchEnded", 60),
      at(3, "MouseButtonPressed", { button: "Left", position: [5, 5] }),
    ];
    expect(await watch(4, events, axis, graph)).toEqual(["[-1,0]", "[1,0]", "[0,0]", "[-1,0]"]);
  });

  test("are checked for misspelt controls and names", async () => {
    const graph = bound(["BindAction", { controls: ["Spcae"] }]);
    graph.on("OnTick", graph.print(graph.add("IsActionPressed", { action: "akt" }).out("pressed")));
    expect(
      analyse(graph)
        .diagnostics.map(({ code, remedy }) => `${code} ${remedy}`)
        .sort(),
    ).toEqual(['unbound-action Did you mean "act"?', 'unknown-control Did you mean "Space"?']);
    await expect(watch(1, [], axis)).rejects.toThrow('no bound action named "act"');
  });
});

test("losing the focus releases keys, buttons, fingers and sticks", async () => {
  const events = [
    down(0, "A"),
    at(0, "MouseButtonPressed", { button: "Left", position: [1, 1] }),
    at(0, "TouchBegan", { finger: 0, position: [1, 1] }),
    at(0, "GamepadButtonPressed", { gamepad: 0, button: "A" }),
    at(0, "GamepadMoved", { gamepad: 0, axis: "LeftX", value: 1 }),
    at(1, "LostFocus"),
  ];
  const read = (graph) => [
    graph.add("GetPressedKeys").out("keys"),
    graph.add("IsMouseButtonPressed").out("pressed"),
    graph.add("GetTouch").out("down"),
    graph.add("IsGamepadButtonPressed").out("pressed"),
    graph.add("GetGamepadAxis").out("value"),
    graph.add("HasFocus").out("focused"),
  ];
  expect(await watch(2, events, read)).toEqual([
    '["A"] true true true 1 true',
    "[] false false false 0 false",
  ]);
});

test("the frame's events are listed in order, each with its own outputs", async () => {
  const graph = new GraphBuilder();
  const each = graph.add("ForEach", { list: graph.add("GetInputEvents").out("events") });
  const event = graph.add("SplitInputEvent", { event: each.out("item") });
  graph.on(
    "OnTick",
    each.exit("body", ...["type", "key", "position"].map((pin) => graph.print(event.out(pin)))),
  );
  const events = [
    at(0, "DesktopChanged", { size: [9, 9] }),
    down(1, "B"),
    at(1, "MouseMoved", { position: [3, 4] }),
  ];
  expect((await play(graph, { frames: 3, events })).prints).toEqual([
    "KeyPressed",
    "B",
    "[0,0]",
    "MouseMoved",
    "",
    "[3,4]",
  ]);
});
