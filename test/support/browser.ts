import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findBrowser, launchBrowser } from "../../cli/browser/launch.ts";

/** An installed browser if there is one, or else one that we get ourselves. Throws rather than skips. */
export async function browserPath() {
  const installed = findBrowser();
  if (installed) return installed;
  if (process.platform === "linux" && process.arch === "x64") {
    const { default: packaged } = await import("@sparticuz/chromium");
    return packaged.executablePath();
  }
  const { chromium } = await import("playwright-core");
  if (!existsSync(chromium.executablePath())) {
    execFileSync(process.execPath, ["node_modules/playwright-core/cli.js", "install", "chromium"], {
      stdio: "inherit",
    });
  }
  return chromium.executablePath();
}

export async function openBrowser(flags = []) {
  return launchBrowser(await browserPath(), flags);
}
