import { expect, test } from "vitest";
import { surveyAssets } from "../../../editor/project/asset-survey.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { analyse } from "../../support/play.ts";

test("modules and recordings are not offered as unused assets", () => {
  const files = ["nodes.js", "lib/dice.ts", "package.json", "win.replay.json", "old.png"];
  expect(surveyAssets(analyse(new GraphBuilder()), files, new Set())).toEqual([
    { path: "old.png", state: "unused" },
  ]);
});
