import fc from "fast-check";
import { expect, test } from "vitest";
import { Listener, Source } from "../../../runtime/audio/space.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { analyse } from "../../support/play.ts";
import { startMixer } from "../../support/sounds.ts";

/** Each of the two is given as the arguments of its setters: `{ Position: [1, 0, 0] }`. */
function hear(sourceSettings, listenerSettings = {}) {
  const setUp = (body, settings) => {
    for (const [name, values] of Object.entries(settings)) body[`set${name}`](...[values].flat());
    return body;
  };
  return setUp(new Source(), sourceSettings).heardBy(setUp(new Listener(), listenerSettings));
}

const RIGHT = { Position: [4, 0, 0] };
const CONE = { ...RIGHT, Attenuation: 0, Cone: [120, 240, 0.2] };

test.each([
  ["within the minimum distance", { ...RIGHT, MinDistance: 5 }, {}, 1],
  ["four times as far", RIGHT, {}, 0.25],
  ["with more attenuation", { ...RIGHT, MinDistance: 2, Attenuation: 4 }, {}, 0.2],
  ["beyond the maximum distance", { ...RIGHT, MaxDistance: 2 }, {}, 0.5],
  ["under the minimum gain", { ...RIGHT, GainRange: [0.4, 1] }, {}, 0.4],
  ["over the maximum gain", { GainRange: [0, 0.7] }, {}, 0.7],
  ["with the listener nearer", RIGHT, { Position: [4, 0, 2] }, 0.5],
  ["relative to a listener far away", { ...RIGHT, RelativeToListener: true }, { Position: [90, 0, 0] }, 0.25],
  ["switched off", { ...RIGHT, Spatialization: false }, {}, 1],
  ["facing the listener", { ...CONE, Direction: [-9, 0, 0] }, {}, 1],
  ["side on, between its cones", { ...CONE, Direction: [0, 1, 0] }, {}, 0.6],
  ["facing away", { ...CONE, Direction: [1, 0, 0] }, {}, 0.2],
  ["behind the listener's cone", RIGHT, { Cone: [90, 180, 0.5], Direction: [-1, 0, 0] }, 0.125],
])("the gain of a source %s", (_, source, listener, gain) => {
  expect(hear(source, listener).gain).toBeCloseTo(gain, 12);
});

test("pan follows the side that a source is on, as the listener is turned", () => {
  expect(hear(RIGHT).pan).toBe(0.8);
  expect(hear(RIGHT, { Direction: [0, 0, 1] }).pan).toBe(-0.8);
  expect(hear(RIGHT, { Direction: [1, 0, 0] }).pan).toBeCloseTo(0);
  expect(hear({ ...RIGHT, MinDistance: 8 }).pan).toBe(0.4);
});

test("the Doppler effect is that of sound at 343.3 units a second", () => {
  expect(hear({ ...RIGHT, Velocity: [-171.65, 0, 0] }).doppler).toBe(2);
  expect(hear({ ...RIGHT, Velocity: [686.6, 0, 0], DopplerFactor: 0.5 }).doppler).toBe(0.5);
  expect(hear({ ...RIGHT, Velocity: [0, 500, 0] }).doppler).toBe(1);
  expect(hear(RIGHT, { Velocity: [171.65, 0, 0] }).doppler).toBeCloseTo(1.5, 12);
  expect(hear({ ...RIGHT, Velocity: [-9999, 0, 0] }).doppler).toBe(8);
});

test("no numbers at all can take the hearing out of its ranges", () => {
  const number = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, 1, -1, Infinity, -Infinity));
  const three = fc.tuple(number, number, number);
  const body = { Position: three, Velocity: three, Direction: three, Cone: three };
  const source = fc.record({
    ...body,
    MinDistance: number,
    MaxDistance: number,
    Attenuation: number,
    DopplerFactor: number,
  });
  const property = fc.property(source, fc.record({ ...body, UpVector: three }), (a, b) => {
    const { gain, pan, doppler } = hear(a, b);
    return gain >= 0 && gain <= 1 && Math.abs(pan) <= 1 && doppler >= 1 / 8 && doppler <= 8;
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});

test("a sound with no place ignores the listener, and one that approaches plays faster", async () => {
  const { mixer, step } = await startMixer();
  const [plain, placed] = [mixer.playSound("two.wav"), mixer.playSound("two.wav")];
  mixer.listener.setPosition(-50, 0, 0);
  placed.source.setVelocity(-171.65, 0, 0);
  step(30);
  expect([plain.hearing.gain, plain.getPlayingOffset(), placed.getPlayingOffset()]).toEqual([1, 0.5, 1]);
});

test("a number is no position", () => {
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.add("SetListenerPosition", { position: 3 }));
  expect(analyse(graph).diagnostics).toMatchObject([{ pin: "position", severity: "error" }]);
});
