import { expect, test } from "vitest";
import { tickwire } from "../../support/cli.ts";
import { openPage } from "../../support/exported.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { toneFile } from "../../support/sounds.ts";
import { plainImage, workbenchTests } from "../../support/workbench.ts";

/** Each file's own name, and how the graph spells it. */
const NAMES = [
  ["my art/level #1", "my art/level #1"],
  ["my art/100%25 & a+b=c", "my art\\100%25 & a+b=c"],
  ["my art/50%", "./my art/50%"],
  ["cafe\u0301", "caf\u00e9"],
  ["cr\u00e8me", "cre\u0300me"],
  ["Art/Hero [2]", "art/HERO [2]"],
];

workbenchTests(
  (open) => {
    test("awkward names of assets work headless, in the editor and in its export", async () => {
      const graph = new GraphBuilder();
      const files = {};
      const actions = NAMES.flatMap(([name, spelt], at) => {
        files[`${name}.PNG`] = plainImage(at + 1, [255, 0, 0]);
        files[`${name}.WAV`] = toneFile(440, at + 1, 8000);
        const target = graph.add("LoadTexture", { path: `${spelt}.png` }).out("texture");
        const music = graph.add("PlayMusic", { path: `${spelt}.WAV` });
        const seconds = graph.add("GetDuration", { target: music.out("music") }).out("seconds");
        return [graph.print(graph.add("GetSize", { target }).out("size")), music, graph.print(seconds)];
      });
      graph.on("OnStart", ...actions);
      const expected = NAMES.flatMap((_, at) => [`[${at + 1},${at + 1}]`, `${at + 1}`]);

      const { page, context, folder, button, tab, panel, printed, downloaded } = await open({ graph, files });
      expect((await tickwire(["run", folder, "--frames", "1"])).lines).toEqual(expected);
      await button("Run").click();
      await expect.poll(printed).toEqual(expected);
      await tab("Assets").click();
      const widths = () =>
        panel("Assets")
          .locator("img")
          .evaluateAll((all) => all.map((each) => each.naturalWidth).sort());
      await expect.poll(widths).toEqual(NAMES.map((_, at) => at + 1));

      await button("Export").click();
      const exported = await downloaded(() => button("Download").click());
      await page.close();
      const { prints, errors } = await openPage(context.browser(), exported);
      await expect.poll(() => [prints, errors]).toEqual([expected, []]);
    });
  },
  [1],
);
