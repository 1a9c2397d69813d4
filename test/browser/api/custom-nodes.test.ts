import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tickwire } from "../../support/cli.ts";
import { writeFiles } from "../../support/editor.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { workbenchTests } from "../../support/workbench.ts";

/** It says where it runs, and fails in Node while the editor's server is all that there is of that. */
const moduleWith = (body) => `import { defineNode } from "tickwire";
  if (globalThis.process?.argv.includes("edit")) throw new Error("the server ran it");
  if (globalThis.origin) console.log("ran in " + origin);
  export const shout = defineNode({
    type: "Shout", kind: "pure", help: "Says it louder.",
    inputs: { words: "string" }, outputs: { louder: "string" },
    run({ words }) { ${body} },
  });`;

function shouting() {
  const graph = new GraphBuilder({ modules: ["nodes.js"] });
  graph.on("OnKeyPressed", graph.print(graph.add("Shout", { id: "shout", words: "hey" }).out("louder")));
  return { graph, files: { "nodes.js": moduleWith("return { louder: words.toUpperCase() };") } };
}

workbenchTests(
  (open) => {
    test("modules run only once trusted, and only in the sandbox; then their nodes are like any other", async () => {
      const editor = await open(shouting());
      const { page, button, tab, sees, canvas, printed, keyboard, folder } = editor;
      const places = new Set();
      page.on("console", (message) => message.text().startsWith("ran in") && places.add(message.text()));
      const hasShout = () => canvas.element.evaluate(({ store }) => store.library.has("Shout"));
      await page.reload();
      await tab("Nodes").click();
      await button("Run").click();
      await sees(/Fix 1 error/);
      expect([...places]).toEqual([]);

      await button("Trust this project").click();
      await button(/^Custom/).click();
      await button("Shout").waitFor();
      await page.reload();
      await expect.poll(hasShout).toBe(true);
      await canvas.field("shout.words");

      await button("Run").click();
      const press = async () => {
        await editor.game.locator("canvas").click();
        await keyboard.press("a");
        return (await printed()).at(-1);
      };
      await expect.poll(press).toBe("HEY");
      writeFiles(folder, { "nodes.js": moduleWith("return { louder: `${words}!` };") });
      await expect.poll(press).toBe("hey!");

      await button("Export").click();
      const exported = await editor.downloaded(() => button("Download").click());
      await tickwire(["export", folder, "--trust", "-o", join(folder, "same.html")]);
      expect(readFileSync(exported).equals(readFileSync(join(folder, "same.html")))).toBe(true);

      writeFiles(folder, { "nodes.js": "const = 1;" });
      await sees("nodes.js:1: ");
      writeFiles(folder, { "nodes.js": moduleWith('throw new Error("hoarse");') });
      await expect
        .poll(() => press().then(() => page.getByText(/shout \(Shout\) failed.*hoarse/).count()))
        .toBeGreaterThan(0);
      expect([...places]).toEqual(["ran in null"]);

      await button(/^Commands/).click();
      await page.getByRole("option", { name: /^Stop trusting/ }).click();
      await button("Trust this project").waitFor();
      expect(await hasShout()).toBe(false);
    });
  },
  [1],
);
