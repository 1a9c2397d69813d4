import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { exportedGames, exportPage, openPage } from "../../support/exported.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { filesShownIn } from "../../support/manual.ts";

const games = exportedGames();

/** The manual's page, around a game that prints each key, quits at Q and fails at F. */
async function embed() {
  const graph = new GraphBuilder({ window: { width: 400, height: 100, title: "Keys" } });
  graph.on("OnStart", graph.print("begun"));
  const pressed = graph.add("OnKeyPressed");
  pressed.exit("then", graph.print(pressed.out("key")));
  graph.add("OnKeyReleased", { key: "Q" }).exit("then", graph.add("Quit", { code: 4 }));
  graph.add("OnKeyReleased", { key: "F" }).exit("then", graph.add("Assert", { message: "no" }));
  const exported = await exportPage(graph);
  const beside = (name) => join(dirname(exported), name);
  writeFileSync(beside("game.html"), readFileSync(exported));
  writeFileSync(beside("tickwire-player.js"), readFileSync("dist/api/tickwire-player.js"));
  writeFileSync(beside("page.html"), `${filesShownIn("api.md")["page.html"]}<input autofocus>`);
  const init = () => {
    window.heard = [];
    for (const type of ["start", "pause", "print", "quit", "error"])
      addEventListener(type, ({ detail }) => heard.push([type, detail ?? []].flat().join(" ")), true);
  };
  const { page, errors } = await openPage(games.browser, beside("page.html"), { init });
  const expectHeard = (...events) => expect.poll(() => page.evaluate("heard")).toEqual(events);
  return { page, errors, expectHeard, player: page.locator("tickwire-player") };
}

test("it starts and pauses, takes keys only while it has the focus, and leaves nothing behind", async () => {
  const { page, errors, expectHeard, player } = await embed();
  await page.frames()[1].evaluate("tickwire.player.ready");
  await page.locator("input").focus();
  await expectHeard();
  await player.evaluate((element) => element.start());
  await expectHeard("start", "print begun");
  expect(await page.locator("output").innerText()).toBe("begun");
  const { width, height } = await player.boundingBox();
  expect(width / height).toBeCloseTo(4);

  await page.keyboard.type("a");
  await player.click();
  await page.keyboard.type("b");
  await expectHeard("start", "print begun", "print B");
  await page.locator("input").click();
  await page.keyboard.type("c");
  await player.evaluate((element) => element.focus());
  await expect.poll(() => page.frames()[1].evaluate("document.activeElement.role")).toBe("application");
  await page.keyboard.type("d");
  await expectHeard("start", "print begun", "print B", "print D");
  await page.getByRole("button").click();
  await expectHeard("start", "print begun", "print B", "print D", "pause");
  expect(await page.locator("input").inputValue()).toBe("ac");

  await player.evaluate((element) => element.remove());
  await expect.poll(() => page.frames().length).toBe(1);
  expect(errors).toEqual([]);
});

test.for([
  ["q", "quit 4"],
  ["f", expect.stringMatching(/^error .*assert1 \(Assert\) failed in frame \d+: no\nThe seed was 7/)],
])("it tells how the game ended at %s", async ([key, ending]) => {
  const { page, expectHeard, player } = await embed();
  await page.getByRole("button").click();
  await expectHeard("start", "print begun");
  await player.click();
  await page.keyboard.type(key);
  await expectHeard("start", "print begun", `print ${key.toUpperCase()}`, ending);
});
