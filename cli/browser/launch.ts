import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Browser } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];

function usualPlaces(): string[] {
  const {
    PATH = "",
    PROGRAMFILES = "",
    LOCALAPPDATA = "",
    "PROGRAMFILES(X86)": programs32 = "",
  } = process.env;
  if (process.platform === "win32") {
    const programs = ["Google\\Chrome\\Application\\chrome.exe", "Microsoft\\Edge\\Application\\msedge.exe"];
    return programs.flatMap((path) =>
      [PROGRAMFILES, programs32, LOCALAPPDATA].map((base) => join(base, path)),
    );
  }
  const apps = ["Google Chrome", "Chromium", "Microsoft Edge"];
  return [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...apps.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
  ];
}

/** The path of an installed Chrome, Chromium or Edge. `CHROME_PATH` wins. */
export function findBrowser(): string | undefined {
  return process.env["CHROME_PATH"] || usualPlaces().find((path) => existsSync(path));
}

/** Starts a browser with no window, drawing WebGL in software so that every machine gives the same picture. */
export async function launchBrowser(executablePath: string, flags: readonly string[] = []): Promise<Browser> {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath,
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", ...flags],
  });
}
