import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectPicture, expectPrints, listCases, stageCase } from "../support/cases.ts";
import { tickwire } from "../support/cli.ts";
import { browserPath } from "../support/browser.ts";

const cases = listCases();

test("the cases are all found", () => {
  expect(cases.length).toBeGreaterThanOrEqual(5);
});

test.for(cases)("$name, headless", async (each) => {
  const { frames, input, picture, exit = 0, errors = [] } = each.expected;
  const { folder, file } = stageCase(each);
  const shot = join(folder, "shot.png");
  const { code, lines, stderr } = await tickwire(
    [
      "run",
      file,
      "--frames",
      `${frames}`,
      ...(input ? ["--input", join(folder, input)] : []),
      ...(picture ? ["--screenshot", shot] : []),
    ],
    { env: { ...process.env, CHROME_PATH: await browserPath() } },
  );

  expect(code, stderr).toBe(exit);
  expectPrints(lines, each.expected);
  for (const word of errors) expect(stderr.toLowerCase()).toContain(word.toLowerCase());
  if (picture) await expectPicture(readFileSync(shot), each);
});
