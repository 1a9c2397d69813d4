// Takes the picture of each example for the welcome screen. Run it after a build; name some folders to do only those.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";

const all = readdirSync("graphs").filter((name) => name !== "node-examples");

for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const options = ["--frames", "90", "--screenshot", `graphs/${name}/cover.png`];
  execFileSync(process.execPath, ["cli/tickwire.js", "run", `graphs/${name}`, ...options], {
    stdio: "ignore",
  });
}
