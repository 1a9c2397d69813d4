import { expect, test } from "vitest";
import { LIBRARY } from "../../nodes/library/index.ts";
import { nodeReference } from "../../scripts/node-reference.ts";

test("docs/nodes.md is what the declarations say (`npm run reference` rewrites it)", async () => {
  await expect(nodeReference(LIBRARY)).toMatchFileSnapshot("../../docs/nodes.md");
});
