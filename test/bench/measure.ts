export function median(samples) {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}

/**
 * Median milliseconds of each named workload. They take turns, round by round, so that a busy
 * machine slows them all alike.
 */
export function race(workloads, { rounds = 21, warmUps = 5 } = {}) {
  const samples = Object.fromEntries(Object.keys(workloads).map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, work] of Object.entries(workloads)) {
      const began = performance.now();
      work();
      if (round >= 0) samples[name].push(performance.now() - began);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)]));
}

/** Prints one figure. A missed goal fails the benchmark run. */
export function report(what, value, unit, { atMost, atLeast } = {}) {
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const goal =
    atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : "";
  const figure = `${Number(value.toPrecision(3))}`.padStart(8);
  console.log(
    `  ${what.padEnd(66)}${figure} ${unit.padEnd(6)}${goal && `${met ? "meets" : "MISSES"} ${goal}`}`,
  );
  if (!met) process.exitCode = 1;
}
