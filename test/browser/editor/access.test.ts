import axe from "axe-core";
import { expect, test } from "vitest";
import { sampleGame } from "../../support/sample-game.ts";
import { plainImage, workbenchTests } from "../../support/workbench.ts";

const MARKUP = '<img src=x onerror="alert(1)" class=injected>';

function markedUpGame() {
  const graph = sampleGame((name) => `${name}${MARKUP}`);
  graph.json.description = MARKUP;
  graph.json.objects[`Zombie${MARKUP}`].parts = [{ kind: "circle" }];
  graph.on("OnKeyPressed", graph.print(graph.add("CountObjects", { with: MARKUP }).out("count")));
  graph.on("OnStart", graph.print(MARKUP));
  return graph;
}

async function expectAccessible(page, screen) {
  if (await page.evaluate("!window.axe")) await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ iframes: false, resultTypes: ['violations'] })");
  const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    grave.map(({ id, nodes }) => [
      id,
      nodes.map(({ target, failureSummary }) => `${target} ${failureSummary}`),
    ]),
    screen,
  ).toEqual([]);
  expect(await page.locator(".injected").count(), screen).toBe(0);
}

for (const [colorScheme, ratio] of [
  ["dark", 1],
  ["light", 2],
]) {
  workbenchTests(
    (open) =>
      test(
        `in the ${colorScheme} theme, axe finds nothing serious on any screen, and markup in names shows as text`,
        { timeout: 300_000 },
        async () => {
          const editor = await open({
            graph: markedUpGame(),
            files: { "assets/a&amp;b.png": plainImage(8, [0, 0, 0]) },
            colorScheme,
          });
          const { page, canvas, button, tab, panel, keyboard, inspector, sees } = editor;
          const screens = {
            "palette and problems": () => sees("injected", panel("Problems")),
            "a node": () => panel("Problems").getByRole("button").first().click(),
            "outline, function and console": async () => {
              await tab("Outline").click();
              await button(/^Minus/).click();
              await sees(MARKUP, inspector);
              await button("Run").click();
              await sees(MARKUP, panel("Console"));
              await button("Stop").click();
            },
            "a stop at a breakpoint": async () => {
              await canvas.click(canvas.node("setVariable1"));
              await keyboard.press("F9");
              await button("Run").click();
              await sees("Breakpoint at");
              await editor.enter(panel("Debug").getByRole("textbox"), "nothing");
              await panel("Debug").getByRole("alert").waitFor();
            },
            watch: async () => {
              await button("Remove all breakpoints").click();
              await button("Continue").click();
              await tab("Watch").click();
              await panel("Watch")
                .getByRole("button", { name: /^Zombie/ })
                .click();
              await panel("Watch").getByRole("button", { name: /#0/ }).click();
              await sees(`health${MARKUP}`, panel("Watch"));
            },
            profile: () =>
              tab("Profile")
                .click()
                .then(() => sees(MARKUP, panel("Profile"))),
            timeline: async () => {
              await tab("Timeline").click();
              await button("Go to the start").click();
              await sees("in the past");
            },
            "save as test": () => button("Save as test…").click(),
            "object and code": async () => {
              await button("Stop").click();
              await button(/^Zombie/).click();
              await tab("Code").click();
              await panel("Code").getByRole("textbox").waitFor();
            },
            "assets and find": async () => {
              await tab("Assets").click();
              await button(/^a&amp;b/).click();
              await keyboard.press("ControlOrMeta+f");
              await keyboard.type("onerror");
              await sees(MARKUP, panel("Find"));
            },
            menu: () => button(`Project: Sample${MARKUP}`).click(),
            "command palette": async () => {
              await keyboard.press("ControlOrMeta+k");
              await keyboard.type("score");
              await sees(MARKUP, page.getByRole("listbox"));
            },
            shortcuts: () => button("Keyboard shortcuts").click(),
            export: () =>
              button("Export")
                .click()
                .then(() => page.getByRole("table").waitFor()),
            welcome: () => editor.command("all projects").then(() => sees(MARKUP, page.getByRole("link"))),
          };
          await canvas.settle();
          for (const [name, show] of Object.entries(screens)) {
            await show();
            await expectAccessible(page, name);
            await keyboard.press("Escape");
          }
        },
      ),
    [ratio],
  );
}

workbenchTests((open) => {
  test("the keyboard alone reaches every region, and makes a variable, a node and a run", async () => {
    const { page, canvas, keyboard, command, printed } = await open({
      graph: { format: "tickwire", version: 1, nodes: {} },
    });
    await canvas.settle();
    const visited = [];
    for (let count = 0; count < 6; count++) {
      await keyboard.press("F6");
      visited.push(await page.evaluate(() => document.activeElement.closest("[data-region]").ariaLabel));
    }
    expect(visited).toEqual(["Output", "Game", "Inspector", null, "Project", "Graph"]);

    await command("new variable");
    await keyboard.type("lives");
    for (const key of ["Tab", "Tab", "Tab", "3", "Enter"]) await keyboard.press(key);
    await command("on start");
    await keyboard.press("n");
    await canvas.choose("print");
    await keyboard.press("Enter");
    await expect.poll(() => canvas.announcement.innerText()).toMatch(/Value, input/);
    await keyboard.press("Space");
    await canvas.choose("get lives");
    await keyboard.press("ControlOrMeta+Enter");
    await expect.poll(printed).toEqual(["3"]);
  });
});
