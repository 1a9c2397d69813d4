import { chain, GraphBuilder } from "./graph-builder.ts";
import { plainImage } from "./workbench.ts";

export const CRATE_FILES = { "assets/crate.png": plainImage(40, [255, 0, 0]) };

/**
 * Two crates stand at a quarter and three quarters of the window. Each tick adds `step` to `count`.
 * Space adds up squares in a loop and prints the sum, and X reads past the end of a list.
 */
export function crateGame() {
  const graph = new GraphBuilder({
    window: { width: 200, height: 150 },
    variables: {
      count: { type: "number" },
      sum: { type: "number" },
      items: { type: "List<number>", value: [4, 5] },
      picture: { type: "handle" },
    },
  });
  const plus = (a, b, id) => graph.add("Add", { a, b, id }).out("result");
  const square = graph.function("Square", { inputs: { x: "number" }, outputs: { y: "number" } });
  const x = square.start.out("x");
  chain(square.start, square.add("Return", { y: square.add("Multiply", { a: x, b: x }).out("result") }));

  const crate = graph.object("Crate", {
    fields: { weight: { type: "number" } },
    parts: [{ kind: "sprite", texture: "assets/crate.png" }],
  });
  crate.on("OnTick", crate.add("Rotate", { id: "turn", angle: 0 }));

  const texture = graph.add("LoadTexture", { id: "texture", path: "assets/crate.png" }).out("texture");
  const spawn = (across, weight) => graph.add("Spawn", { of: "Crate", position: [across, 75], weight });
  graph.on("OnStart", graph.set("picture", texture), spawn(50, 11), spawn(150, 22));
  graph.on(
    "OnTick",
    graph.add("SetVariable", { id: "counter", of: "count", value: plus(graph.get("count"), 1, "step") }),
  );
  graph.on("OnDraw", graph.add("DrawWorld"));

  const loop = graph.add("ForLoop", { id: "loop", count: 4 });
  const call = graph.add("Call", { id: "call", of: "Square", x: loop.out("index") });
  loop.exit("body", call, graph.set("sum", plus(graph.get("sum"), call.out("y"))));
  chain(
    graph.add("OnKeyPressed", { key: "Space" }),
    loop,
    graph.add("Print", { id: "say", value: graph.get("sum") }),
  );

  const item = graph.add("ListGet", { id: "get", list: graph.get("items"), index: 2 }).out("item");
  chain(graph.add("OnKeyPressed", { key: "X" }), graph.print(item));
  return graph;
}

/** Opens `crateGame` with `open` of `workbenchTests`, and runs it with the Watch panel shown. */
export async function crateEditor(open, options = {}) {
  const editor = await open({ graph: crateGame(), files: CRATE_FILES, ...options });
  const { page, canvas, button, tab, keyboard, game } = editor;
  const list = (name) => page.getByRole("group", { name, exact: true });
  const valueIn = (title, name) =>
    list(title)
      .locator(".value-row", { has: page.getByTitle(name, { exact: true }) })
      .first()
      .locator(".value")
      .innerText();
  const state = (name) => page.locator(".game-state", { hasText: name }).waitFor();
  canvas.reveal = async (id) => {
    await canvas.element.evaluate(
      (element, node) => (element.store.reveal(element.store.graph, node), element.focus()),
      id,
    );
    await canvas.settle();
  };
  await tab("Watch").click();
  await button("Run").click();
  await state("Running");
  await page.getByText(/^frame [1-9]/).waitFor();
  return Object.assign(editor, {
    list,
    valueIn,
    state,
    variable: (name) => valueIn("Variables", name),
    frame: async () => Number((await page.locator("tw-game .aside").innerText()).slice(6)),
    rest: () =>
      button("Pause")
        .click()
        .then(() => state("Paused")),
    /** Presses a key in the game. */
    async press(key) {
      await game.getByRole("application").focus();
      await keyboard.press(key);
    },
  });
}
