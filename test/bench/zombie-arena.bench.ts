// An hour of graphs/zombie-arena, headless, under a bot that fights, upgrades, dies and starts again.
// Speed is game time over the process's CPU time, which counts the bot, the warm-up and the collector's
// threads. Memory is the heap and its buffers after a collection, once a minute: the median of the
// last ten minutes against that of minutes 11 to 20.
import { readExample } from "../support/example.ts";
import { start } from "../support/play.ts";
import { zombieBot } from "../support/zombie-bot.ts";
import { median, report } from "./measure.ts";

const { graph, files } = readExample("zombie-arena");
const { game, step } = await start(graph, { files, seed: 1 });
const act = zombieBot(game);
const [seconds, megabytes] = [[], []];
let [kills, bestWave] = [0, 0];

for (let minute = 0; minute < 60; minute++) {
  const began = process.cpuUsage();
  for (let frame = 0; frame < 3600; frame++) {
    const { wave, zombiesLeft } = game.variables;
    act();
    step();
    if (game.variables.wave === wave) kills += zombiesLeft - game.variables.zombiesLeft;
    bestWave = Math.max(bestWave, wave);
  }
  const { user, system } = process.cpuUsage(began);
  seconds.push((user + system) / 1e6);
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  megabytes.push((heapUsed + arrayBuffers) / 1e6);
}

const [early, late] = [megabytes.slice(10, 20), megabytes.slice(50)].map(median);
report("zombies that the bot killed", kills, "", { atLeast: 1000 });
report("the highest wave that it reached", bestWave, "");
report("the hour, against real time", 3600 / seconds.reduce((sum, each) => sum + each), "times", {
  atLeast: 100,
});
report("its slowest minute, against real time", 60 / Math.max(...seconds), "times");
report("memory in minutes 11 to 20", early, "MB");
report("memory in the last ten minutes, against that", late / early, "times", { atMost: 1.1 });
