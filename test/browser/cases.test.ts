import { expect, test } from "vitest";
import { expectPicture, expectPrints, listCases, stageCase } from "../support/cases.ts";
import { exportedGames } from "../support/exported.ts";

const playExported = exportedGames();
const CASES = listCases().filter(({ expected }) => !expected.exit && !expected.input);

/** A display on which a tenth of a second passes at each refresh, so that long cases end sooner. */
function hurry() {
  const request = requestAnimationFrame;
  let now = 0;
  window.requestAnimationFrame = (callback) => request(() => callback((now += 100)));
}

test("there are cases to export", () => {
  expect(CASES.length).toBeGreaterThan(0);
});

test.each(CASES)("$name gives the same as an exported player, from file://", async (testCase) => {
  const { frames, picture } = testCase.expected;
  const query = `?seed=0${frames === undefined ? "" : `&frames=${frames}`}`;
  const { page, prints, errors, until } = await playExported(stageCase(testCase).file, {
    query,
    init: hurry,
  });
  await until("game.ending || player.isPaused");
  expect(errors).toEqual([]);
  if (testCase.expected.prints) expectPrints(prints, testCase.expected);
  if (picture) await expectPicture(await page.screenshot(), testCase);
});
