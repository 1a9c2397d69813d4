import { describe, expect, test } from "vitest";
import { exportedGames } from "../../support/exported.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";

const playExported = exportedGames();

/** A 200 x 100 game that prints events as `Type output output`. `events` holds the outputs to print by type. */
function echo(events, window = {}) {
  const graph = new GraphBuilder({ window: { width: 200, height: 100, ...window } });
  for (const [type, outputs] of Object.entries(events)) {
    const event = graph.add(`On${type}`);
    const concat = (a, b) => graph.add("Concat", { a, b }).out("text");
    chain(event, graph.print(outputs.reduce((text, pin) => concat(concat(text, " "), event.out(pin)), type)));
  }
  return graph;
}

/** Waits for just these prints, and forgets them. */
async function expectPrints({ prints, frames }, expected) {
  await expect.poll(() => prints.length).toBeGreaterThanOrEqual(expected.length);
  await frames();
  expect(prints.splice(0)).toEqual(expected);
}

const BUTTONS = { MouseButtonPressed: ["button", "position"], MouseButtonReleased: ["button", "position"] };

describe("the keyboard", () => {
  test("gives places, modifiers and repeats", async () => {
    const game = await playExported(echo({ KeyPressed: ["key", "shift", "repeat"], KeyReleased: ["key"] }));
    const { keyboard } = game.page;
    await keyboard.press("Shift+Digit1");
    await keyboard.down("ArrowLeft");
    await keyboard.down("ArrowLeft");
    await keyboard.up("ArrowLeft");
    await expectPrints(game, [
      "KeyPressed LShift true false",
      "KeyPressed Num1 true false",
      "KeyReleased Num1",
      "KeyReleased LShift",
      "KeyPressed Left false false",
      "KeyPressed Left false true",
      "KeyReleased Left",
    ]);

    // Where a US keyboard has Q, a French one types "a".
    const cdp = await game.page.context().newCDPSession(game.page);
    await cdp.send("Input.dispatchKeyEvent", { type: "keyDown", code: "KeyQ", key: "a", text: "a" });
    await expectPrints(game, ["KeyPressed Q false false"]);
  });

  test("does not repeat once told not to", async () => {
    const graph = echo({ KeyPressed: ["key"] });
    graph.on("OnStart", graph.add("SetKeyRepeat", { enabled: false }));
    const game = await playExported(graph);
    for (let count = 0; count < 3; count++) await game.page.keyboard.down("Space");
    await expectPrints(game, ["KeyPressed Space"]);
  });

  test("types text, with accents and an input method, each character once", async () => {
    const game = await playExported(echo({ TextEntered: ["text"] }));
    await game.page.keyboard.type("A é😀");
    for (const key of ["Enter", "Backspace", "Control+b"]) await game.page.keyboard.press(key);
    const cdp = await game.page.context().newCDPSession(game.page);
    for (const text of ["に", "にほん"])
      await cdp.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
    await cdp.send("Input.insertText", { text: "日本" });
    await game.page.mouse.click(10, 10);
    await game.page.keyboard.insertText("ñ");
    await expectPrints(
      game,
      ["A", " ", "é", "😀", "日", "本", "ñ"].map((text) => `TextEntered ${text}`),
    );
  });

  test("and the mouse are released when the focus goes", async () => {
    const graph = echo({
      KeyReleased: ["key"],
      MouseButtonReleased: ["button"],
      LostFocus: [],
      GainedFocus: [],
    });
    graph.on("OnGainedFocus", graph.print(graph.add("IsKeyPressed").out("pressed")));
    const game = await playExported(graph);
    await game.page.keyboard.down("d");
    await game.page.mouse.down();
    // A frame of its own really takes the focus from the game's window.
    await game.page.evaluate(() =>
      document.body.appendChild(document.createElement("iframe")).contentWindow.focus(),
    );
    await expectPrints(game, ["KeyReleased D", "MouseButtonReleased Left", "LostFocus"]);
    await game.page.evaluate(() => window.focus());
    await game.page.keyboard.up("d");
    await expectPrints(game, ["GainedFocus", "false"]);
  });
});

describe.each([1, 2])("at pixel ratio %d", (deviceScaleFactor) => {
  test("the mouse is right at any scale and letterbox", async () => {
    const game = await playExported(echo({ MouseButtonPressed: ["position"] }), { deviceScaleFactor });
    const sizes = [
      { width: 200, height: 100, at: [199, 99], pixel: "[199,99]" },
      { width: 600, height: 500, at: [302, 100], pixel: "[100,0]" },
      { width: 500, height: 150, at: [130, 75], pixel: "[20,50]" },
      { width: 500, height: 150, at: [97, 0], pixel: "[-2,0]" },
      { width: 100, height: 100, at: [99, 74], pixel: "[198,98]" },
    ];
    for (const { width, height, at, pixel } of sizes) {
      await game.page.setViewportSize({ width, height });
      await game.until(`player.stage.room.x === ${width} && player.stage.room.y === ${height}`);
      await game.page.mouse.click(...at);
      await expectPrints(game, [`MouseButtonPressed ${pixel}`]);
    }
  });

  test("buttons chord, the wheel turns, and the mouse enters and leaves", async () => {
    const graph = echo({
      ...BUTTONS,
      MouseWheelScrolled: ["wheel", "delta"],
      MouseEntered: [],
      MouseLeft: [],
      MouseMoved: ["position"],
    });
    const game = await playExported(graph, { deviceScaleFactor, viewport: { width: 400, height: 100 } });
    const { mouse } = game.page;
    // A browser may or may not report where its pointer was as the page opened.
    await mouse.move(5, 5);
    await expect.poll(() => game.prints.at(-1)).toBe("MouseMoved [-95,5]");
    game.prints.length = 0;
    await mouse.move(110, 20);
    await mouse.down();
    await mouse.down({ button: "right" });
    await mouse.up();
    await mouse.move(50, 20);
    await mouse.up({ button: "right" });
    await expectPrints(game, [
      "MouseEntered",
      "MouseMoved [10,20]",
      "MouseButtonPressed Left [10,20]",
      "MouseButtonPressed Right [10,20]",
      "MouseButtonReleased Left [10,20]",
      "MouseLeft",
      "MouseMoved [-50,20]",
      "MouseButtonReleased Right [-50,20]",
    ]);
    await mouse.wheel(0, -200);
    await expect
      .poll(() => game.prints)
      .toEqual([expect.stringMatching(/^MouseWheelScrolled vertical [12]$/)]);
  });

  const phone = { deviceScaleFactor, hasTouch: true, isMobile: true, viewport: { width: 400, height: 800 } };

  test("fingers are numbered and followed on a phone", async () => {
    const touch = ["finger", "position"];
    const game = await playExported(
      echo({ TouchBegan: touch, TouchMoved: touch, TouchEnded: touch, ...BUTTONS }),
      phone,
    );
    const cdp = await game.page.context().newCDPSession(game.page);
    const send = (type, ...touchPoints) => cdp.send("Input.dispatchTouchEvent", { type, touchPoints });
    const [first, second] = [
      { id: 5, x: 20, y: 320 },
      { id: 9, x: 300, y: 400 },
    ];
    await send("touchStart", first);
    await send("touchStart", first, second);
    await send("touchMove", first, { ...second, y: 480 });
    await send("touchEnd", first);
    await send("touchStart", { ...second, y: 480 }, { id: 11, x: 0, y: 300 });
    await expectPrints(game, [
      "TouchBegan 0 [10,10]",
      "TouchBegan 1 [150,50]",
      "TouchMoved 1 [150,90]",
      "TouchEnded 0 [10,10]",
      "TouchBegan 0 [0,0]",
    ]);
  });

  test("a finger is the mouse in a game with no touch events", async () => {
    const game = await playExported(echo(BUTTONS), phone);
    await game.page.touchscreen.tap(100, 400);
    await expectPrints(game, ["MouseButtonPressed Left [50,50]", "MouseButtonReleased Left [50,50]"]);
  });

  test("a gamepad connects, presses, moves, rests without the focus, and goes", async () => {
    const button = ["gamepad", "button"];
    const graph = echo({
      GamepadConnected: ["gamepad", "name", "buttons", "axes"],
      GamepadButtonPressed: button,
      GamepadButtonReleased: button,
      GamepadMoved: ["axis", "value"],
      GamepadDisconnected: ["gamepad"],
    });
    const game = await playExported(graph, {
      deviceScaleFactor,
      init: "window.pads = []; navigator.getGamepads = () => pads;",
    });
    const steps = [
      [
        `pads[7] = { id: "Fake", connected: true, axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({ pressed: false, value: 0 })) }`,
        ["GamepadConnected 7 Fake 17 4"],
      ],
      [
        "pads[7].axes[1] = -0.5; pads[7].buttons[7] = { pressed: true, value: 0.75 }",
        ["GamepadMoved LeftY -0.5", "GamepadMoved RightTrigger 0.75", "GamepadButtonPressed 7 RightTrigger"],
      ],
      [
        'dispatchEvent(new Event("blur"))',
        ["GamepadMoved LeftY 0", "GamepadMoved RightTrigger 0", "GamepadButtonReleased 7 RightTrigger"],
      ],
      ["pads[7] = null", ["GamepadDisconnected 7"]],
    ];
    for (const [change, expected] of steps) {
      await game.page.evaluate(change);
      await expectPrints(game, expected);
    }
  });
});
