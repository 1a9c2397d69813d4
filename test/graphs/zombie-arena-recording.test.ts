import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bundlePlayer } from "../../cli/export/bundle.ts";
import { loadProject } from "../../cli/project/load.ts";
import { runRecording } from "../../cli/testing/test-recording.ts";

const PATH = "graphs/zombie-arena/first-minute.replay.json";

test("a minute that was played in Chromium replays in Node to the same state", async () => {
  expect(await runRecording(PATH)).toMatchObject({ failure: undefined, frames: 3600 });
  const { checkpoints } = JSON.parse(readFileSync(PATH, "utf8"));
  expect(checkpoints.at(-1).variables.score).toBeGreaterThan(0);
  expect(checkpoints.some(({ objects }) => objects.Zombie?.length > 1)).toBe(true);
});

test("its export has the recorder, and none of the debugger", async () => {
  const { program, assets } = await loadProject("graphs/zombie-arena");
  const paths = [...(await bundlePlayer(program, new Set(assets.parts.keys()))).inputs.keys()];
  expect(paths).toContain("runtime/browser/recorder.ts");
  expect(paths.filter((path) => /^runtime.*\/debug\//.test(path))).toEqual([]);
});
