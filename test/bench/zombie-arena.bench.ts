// An hour of graphs/zombie-arena, headless, under a bot that fights eight waves, dies and starts again.
// As in `tickwire run` with no screenshot, OnDraw runs, but the world and text are not turned into vertices.
// Speed is game time over the process's CPU time, which counts the bot, the warm-up and the collector's
// threads. Memory is the heap and its buffers after a collection, once a minute: the median of the
// last ten minutes against that of minutes 11 to 20.
import { Graphics } from "../../runtime/api.ts";
import { readExample } from "../support/example.ts";
import { start } from "../support/play.ts";
import { zombieBot } from "../support/zombie-bot.ts";
import { median, report } from "./measure.ts";

const { graph, files } = readExample("zombie-arena");
const { game, step } = await start(graph, { files, seed: 1 });
game.use(Graphics).list.isOptional = true;
const act = zombieBot(game);
const [seconds, megabytes, kills] = [[], [], Array(60).fill(0)];
let bestWave = 0;

for (let minute = 0; minute < 60; minute++) {
  const began = process.cpuUsage();
  for (let frame = 0; frame < 3600; frame++) {
    const { wave, zombiesLeft } = game.variables;
    act();
    step();
    if (game.variables.wave === wave) kills[minute] += zombiesLeft - game.variables.zombiesLeft;
    bestWave = Math.max(bestWave, wave);
  }
  const { user, system } = process.cpuUsage(began);
  seconds.push((user + system) / 1e6);
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  megabytes.push((heapUsed + arrayBuffers) / 1e6);
}

const sum = (numbers) => numbers.reduce((total, each) => total + each);
const [early, late] = [megabytes.slice(10, 20), megabytes.slice(50)].map(median);
report("zombies that the bot killed", sum(kills), "");
report("the fewest in any minute", Math.min(...kills), "", { atLeast: 10 });
report("the highest wave that it reached", bestWave, "");
report("the hour, against real time", 3600 / sum(seconds), "times", {
  atLeast: 100,
});
report("its slowest minute, against real time", 60 / Math.max(...seconds), "times");
report("memory in minutes 11 to 20", early, "MB");
report("memory in the last ten minutes, against that", late / early, "times", { atMost: 1.1 });
