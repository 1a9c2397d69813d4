import type { Echo, Effects, Filter } from "../../audio/effects.ts";
import { Knob } from "./knob.ts";

/** The Q, in decibels, at which a filter has no peak. */
const FLAT = -3.01;
/** An echo is over when it is this quiet. */
const INAUDIBLE = 0.001;

/** The filters and the echo of one voice. It holds nodes only for those that are on. */
export class EffectChain {
  readonly #input: AudioNode;
  readonly #output: AudioNode;
  #nodes: AudioNode[] = [];
  #setters: ((effects: Effects) => void)[] = [];
  #layout = "";

  constructor(input: AudioNode, output: AudioNode) {
    this.#input = input;
    this.#output = output;
  }

  follow(effects: Effects): void {
    const { highPass, lowPass, echo } = effects;
    const layout = `${!highPass} ${!lowPass} ${Math.ceil(echo?.delay ?? 0)}`;
    if (layout !== this.#layout) {
      this.#layout = layout;
      this.disconnect();
      let last = this.#input;
      if (highPass) last = last.connect(this.#filter("highpass", (now) => now.highPass!));
      if (lowPass) last = last.connect(this.#filter("lowpass", (now) => now.lowPass!));
      if (echo) this.#addEcho(last, echo);
      last.connect(this.#output);
    }
    for (const set of this.#setters) set(effects);
  }

  disconnect(): void {
    for (const node of [this.#input, ...this.#nodes]) node.disconnect();
    this.#nodes = [];
    this.#setters = [];
  }

  #filter(type: BiquadFilterType, pick: (effects: Effects) => Filter): AudioNode {
    const { context } = this.#input;
    const node = new BiquadFilterNode(context, { type });
    const frequency = new Knob(node.frequency, context);
    const resonance = new Knob(node.Q, context);
    this.#nodes.push(node);
    this.#setters.push((effects) => {
      frequency.set(Math.min(pick(effects).frequency, context.sampleRate / 2));
      resonance.set(FLAT + pick(effects).resonance);
    });
    return node;
  }

  #addEcho(dry: AudioNode, { delay }: Echo): void {
    const { context } = dry;
    const line = new DelayNode(context, { maxDelayTime: Math.ceil(delay) });
    const back = new GainNode(context);
    const wet = new GainNode(context);
    dry.connect(line).connect(wet).connect(this.#output);
    line.connect(back).connect(line);
    const time = new Knob(line.delayTime, context);
    const feedback = new Knob(back.gain, context);
    const gain = new Knob(wet.gain, context);
    this.#nodes.push(line, back, wet);
    this.#setters.push(({ echo }) => {
      time.set(echo!.delay);
      feedback.set(echo!.feedback);
      gain.set(echo!.gain);
    });
  }
}

/** How long the effects go on sounding after their input has ended. */
export function ringingSeconds({ echo, highPass, lowPass }: Effects): number {
  const filters = highPass || lowPass ? 0.2 : 0;
  if (!echo) return filters;
  return filters + echo.delay * (1 + Math.ceil(Math.log(INAUDIBLE) / Math.log(echo.feedback)));
}
