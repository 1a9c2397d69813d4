/** One channel of recorded sound. */
export class Signal {
  constructor(samples, rate) {
    this.samples = samples;
    this.rate = rate;
  }

  static fromBase64(text, rate) {
    return new Signal(new Float32Array(new Uint8Array(Buffer.from(text, "base64")).buffer), rate);
  }

  /** The part between two times, in seconds. */
  slice(from, to = Infinity) {
    return new Signal(
      this.samples.subarray(Math.round(from * this.rate), Math.round(to * this.rate)),
      this.rate,
    );
  }

  /** 1 for a sine at half scale, which is what the tests' files hold. */
  get level() {
    return Math.sqrt(
      (8 * this.samples.reduce((sum, sample) => sum + sample * sample, 0)) / this.samples.length,
    );
  }

  /** In hertz, from the upward crossings of zero. */
  get pitch() {
    const crossings = [];
    this.samples.forEach((sample, index) => {
      const before = this.samples[index - 1];
      if (before < 0 && sample >= 0) crossings.push(index - sample / (sample - before));
    });
    return ((crossings.length - 1) * this.rate) / (crossings.at(-1) - crossings[0]);
  }

  /** The largest second difference: about 0.002 for a smooth tone, and far more at a gap or a click. */
  get roughness() {
    const { samples } = this;
    let most = 0;
    for (let at = 2; at < samples.length; at++) {
      most = Math.max(most, Math.abs(samples[at] - 2 * samples[at - 1] + samples[at - 2]));
    }
    return most;
  }

  /** The level of its quietest hundredth of a second. */
  get lowestLevel() {
    const count = Math.floor((this.samples.length / this.rate) * 200) - 1;
    return Math.min(
      ...Array.from({ length: count }, (_, index) => this.slice(index / 200, index / 200 + 0.01).level),
    );
  }
}
