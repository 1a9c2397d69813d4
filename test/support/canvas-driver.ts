/**
 * Finds things on the editor's canvas and works them with real input. Positions are in the window's CSS
 * pixels. A pin is written "node.pin", and a node's entrance as "node.". Where an input and an output
 * share a name, give the side as well.
 */
export function canvasDriver(page) {
  const element = page.locator("tw-canvas");

  /** Waits until the canvas has drawn all that it has to. */
  const settle = () => page.waitForFunction(() => document.querySelector("tw-canvas")?.isIdle);

  async function locate(place) {
    await settle();
    const found = await element.evaluate((canvas, wanted) => canvas.locate(wanted), place);
    if (!found) throw new Error(`The canvas does not show ${JSON.stringify(place)}`);
    return found;
  }

  const onPin = (kind, path, more) => {
    const dot = path.indexOf(".");
    return locate({ kind, id: path.slice(0, dot), pin: path.slice(dot + 1), ...more });
  };

  const driver = {
    element,
    settle,
    /** The popup that is open: a search, a menu or a value's control. */
    popup: element.locator("[role=dialog]:popover-open").first(),
    tooltip: element.getByRole("tooltip"),
    /** What a screen reader was last told. */
    announcement: element.locator("[aria-live]"),

    /** Each is `{ x, y, box }`. A node's point is in its header. */
    node: (id) => locate({ kind: "node", id }),
    fold: (id) => locate({ kind: "fold", id }),
    note: (id) => locate({ kind: "note", id }),
    pin: (path, side) => onPin("pin", path, { side }),
    field: (path, part = 0) => onPin("field", path, { part }),
    /** The middle of the wire on a pin. */
    wire: (path, side) => onPin("wire", path, { side }),

    /** A point at some shares of the canvas's width and height. */
    async at(across, down) {
      await settle();
      const { x, y, width, height } = await element.boundingBox();
      return { x: x + width * across, y: y + height * down };
    },

    selection: () => element.evaluate(({ store }) => [...store.selection.nodes]),

    /** The ids of the open graph's nodes: all, or those of a type. */
    idsOf: (type) =>
      element.evaluate(({ store }, wanted) => {
        const { document, graph } = store;
        const { nodes } = graph.kind === "main" ? document : document[`${graph.kind}s`].get(graph.name);
        return [...nodes].filter(([, node]) => !wanted || node.type === wanted).map(([id]) => id);
      }, type),

    /** These take a point, or the promise of one. */
    async click(point, options) {
      const { x, y } = await point;
      await page.mouse.click(x, y, options);
    },

    /** Presses at one point and moves to another, with the button still down. */
    async hold(from, to, button = "left") {
      const [start, end] = [await from, await to];
      await page.mouse.move(start.x, start.y);
      await page.mouse.down({ button });
      await page.mouse.move(end.x, end.y, { steps: 3 });
    },

    async drag(from, to, button = "left") {
      await driver.hold(from, to, button);
      await page.mouse.up({ button });
    },

    /** Types into the search that is opening, takes its first result, and returns the id of the selected node. */
    async choose(query) {
      await driver.popup.locator("input:focus").waitFor();
      await page.keyboard.type(query);
      await page.keyboard.press("Enter");
      return (await driver.selection())[0];
    },

    /** Adds a node by right-clicking empty canvas. Returns its id. */
    async add(query, point) {
      await driver.click(point, { button: "right" });
      return driver.choose(query);
    },

    /** Drops a wire from a pin on empty canvas, and adds a node there. Returns its id. */
    async addFrom(path, query, point) {
      await driver.drag(driver.pin(path), point);
      return driver.choose(query);
    },

    connect: (from, to) => driver.drag(driver.pin(from), driver.pin(to)),

    /** Types a value on a pin, or picks one by name. */
    async setValue(path, text, part = 0) {
      await driver.click(driver.field(path, part));
      await driver.popup.locator(":is(input, textarea):focus").waitFor();
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    },
  };
  return driver;
}
