/** How quickly a setting glides to a new value, as a time constant. A jump would click. */
const GLIDE_SECONDS = 0.01;

/** A setting of an audio node that takes its first value at once, and glides to later ones. */
export class Knob {
  readonly #param: AudioParam;
  readonly #context: BaseAudioContext;
  #value: number | undefined;

  constructor(param: AudioParam, context: BaseAudioContext) {
    this.#param = param;
    this.#context = context;
  }

  set(value: number, glide = GLIDE_SECONDS): void {
    if (this.#value === undefined) this.#param.value = value;
    else if (value !== this.#value) this.#param.setTargetAtTime(value, this.#context.currentTime, glide);
    this.#value = value;
  }
}
