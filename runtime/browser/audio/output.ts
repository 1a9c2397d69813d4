import { Howler } from "howler";

const GESTURES = ["pointerdown", "pointerup", "touchend", "keydown"];

/** Howler's context and master gain, and the wait for the gesture that lets a page make sound. */
export class Output {
  readonly #listening = new AbortController();
  #isUnlocking = false;
  #volume = 1;

  /** Nothing, in a browser without Web Audio. `onUnlock` is called at the gesture, before the game sees it. */
  static open(onUnlock: () => void): Output | undefined {
    // Howler's own unlocking replaces a context that is not at 44.1 kHz, and then plays all that was queued.
    Howler.autoUnlock = false;
    // It would also suspend a context in which only a stream is playing.
    Howler.autoSuspend = false;
    Howler.volume(1);
    return Howler.usingWebAudio && Howler.ctx ? new Output(onUnlock) : undefined;
  }

  private constructor(onUnlock: () => void) {
    const { signal } = this.#listening;
    const unlock = (): void => {
      if (this.isRunning) return;
      if (!this.#isUnlocking) onUnlock();
      // Not every event counts: Escape does not, nor a finger that has yet to lift.
      this.#isUnlocking = (navigator.userActivation as UserActivation | undefined)?.isActive ?? true;
      this.#resume();
    };
    for (const gesture of GESTURES) addEventListener(gesture, unlock, { capture: true, signal });
    Howler.ctx.addEventListener("statechange", () => (this.#isUnlocking = false), { signal });
    if (!this.isRunning) this.#resume();
  }

  get master(): AudioNode {
    return Howler.masterGain;
  }

  get isRunning(): boolean {
    // Howler plays at once only if its own copy of the state says so, and it no longer keeps that up.
    Object.assign(Howler, { state: Howler.ctx.state });
    return Howler.ctx.state === "running";
  }

  /** @param volume 0 to 1. */
  setVolume(volume: number): void {
    if (volume !== this.#volume) Howler.volume(volume);
    this.#volume = volume;
  }

  close(): void {
    this.#listening.abort();
  }

  #resume(): void {
    // A refusal leaves it locked, and the next gesture tries again.
    Howler.ctx.resume().catch(() => (this.#isUnlocking = false));
  }
}
