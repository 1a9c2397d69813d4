// Runs the real speakers and Howler on an audio context that renders one game frame at a time, on
// demand. The signal is Web Audio's own, yet the same however slow the machine is.
import * as api from "../../../runtime/api.ts";
import { loadAssets } from "../../../runtime/assets/load.ts";
import { Speakers } from "../../../runtime/browser/audio/speakers.ts";
import { Game } from "../../../runtime/core/game.ts";
import { link } from "../../../runtime/core/link.ts";

const decoding = new Set();
const decoded = [];
const { decodeAudioData } = BaseAudioContext.prototype;
BaseAudioContext.prototype.decodeAudioData = function (bytes) {
  const promise = decodeAudioData.call(this, bytes);
  const settled = promise
    .then(({ duration }) => decoded.push(duration), String)
    .then(() => decoding.delete(settled));
  decoding.add(settled);
  return promise;
};

async function decodingIsDone() {
  do {
    await Promise.all(decoding);
    await scheduler.yield();
  } while (decoding.size > 0);
}

function toBase64(values) {
  return btoa(Array.from(new Uint8Array(values.buffer), (byte) => String.fromCharCode(byte)).join(""));
}

window.render = async ({ program, files, seconds, sampleRate, isLocked }, script) => {
  const context = new OfflineAudioContext(2, seconds * sampleRate, sampleRate);
  const carryOn = context.resume.bind(context);
  const session = { state: isLocked ? "suspended" : "running", isFollowing: true };
  Object.defineProperty(context, "state", { get: () => session.state });
  context.resume = () => Promise.resolve();
  window.AudioContext = function () {
    return context;
  };

  const problems = [];
  const { assets } = await loadAssets(program, (path) =>
    Uint8Array.from(atob(files[path]), (c) => c.charCodeAt(0)),
  );
  session.speakers = await Speakers.open(assets, (message) => problems.push(message));
  session.game = new Game({ linked: link(program, api), assets, seed: 0, onPrint() {} });
  session.mixer = session.game.use(api.Mixer);
  session.api = api;

  // The script is a generator that yields the seconds to let pass.
  const steps = script(session);
  let due = 0;
  let rendering;
  for (let frame = 0; frame < seconds * 60 - 1; frame++) {
    const suspended = context.suspend(frame / 60);
    if (rendering) await carryOn();
    else rendering = context.startRendering();
    await suspended;
    if (frame === due) due += Math.round((steps.next().value ?? Infinity) * 60);
    if (!session.isPaused) session.game.step();
    if (session.isFollowing) session.speakers.follow(session.game);
    await decodingIsDone();
  }
  await carryOn();
  const signal = await rendering;
  const [left, right] = [0, 1].map((channel) => toBase64(signal.getChannelData(channel)));
  return { left, right, problems, longestDecoded: Math.max(...decoded) };
};
