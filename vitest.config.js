import { defineConfig } from "vitest/config";
import { loadBytes } from "./scripts/bytes-imports.js";

const ON_THE_BUILD = ["test/{browser,cli}/**/*.test.ts"];

export default defineConfig({
  plugins: [loadBytes],
  test: {
    // Generous, since software WebGL on a shared machine is slow. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [
      {
        extends: true,
        test: { name: "source", include: ["test/**/*.test.ts"], exclude: ON_THE_BUILD, isolate: false },
      },
      {
        extends: true,
        test: { name: "build", include: ON_THE_BUILD, globalSetup: "test/support/build-first.ts" },
      },
    ],
  },
});
