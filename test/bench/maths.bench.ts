// The runtime's own maths against the engine's, on the same 200,000 seeded inputs. Each workload is a
// function of its own, so that no call site sees two callees. Modulo is timed on whole numbers after it
// has also been given fractions, as it is in a real game.
import * as api from "../../runtime/api/values.ts";
import { Random } from "../../runtime/math/random.ts";
import { race, report } from "./measure.ts";

const random = new Random(1);
const inputs = Float64Array.from({ length: 200_000 }, () => random.fraction());

const PAIRS = {
  sin: ["sin(x * 720)", "Math.sin(x * 12.566)"],
  cos: ["cos(x * 720)", "Math.cos(x * 12.566)"],
  tan: ["tan(x * 720)", "Math.tan(x * 12.566)"],
  asin: ["asin(x)", "Math.asin(x)"],
  atan2: ["atan2(x - 0.5, 0.3)", "Math.atan2(x - 0.5, 0.3)"],
  exp: ["exp(x * 20)", "Math.exp(x * 20)"],
  log: ["log(x * 20)", "Math.log(x * 20)"],
  pow: ["pow(x * 20, 1.7)", "Math.pow(x * 20, 1.7)"],
  modulo: ["modulo(index, 7)", "index % 7"],
};

function workload(name, expression) {
  const loop = `for (let index = 0; index < inputs.length; index++) { const x = inputs[index]; sum += ${expression}; }`;
  // oxlint-disable-next-line typescript/no-implied-eval
  return new Function(
    "inputs",
    "api",
    `const { ${name} } = api; return () => { let sum = 0; ${loop} return sum; };`,
  )(inputs, api);
}

for (const input of inputs) api.modulo(input * 100 - 50, 2.5);
for (const [name, [ours, engine]] of Object.entries(PAIRS)) {
  const times = race({ ours: workload(name, ours), engine: workload(name, engine) });
  report(
    `${name}, ${((times.ours / inputs.length) * 1e6).toFixed(1)} ns a call, against the engine's`,
    times.ours / times.engine,
    "times",
  );
}
