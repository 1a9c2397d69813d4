import { limited } from "./settings.ts";

export const MAX_ECHO_DELAY = 5;
/** At 1 an echo would never die away. */
const MAX_FEEDBACK = 0.95;

export interface Filter {
  /** In hertz. */
  readonly frequency: number;
  /** The gain at that frequency, in decibels above that of a filter with no peak. */
  readonly resonance: number;
}

export interface Echo {
  readonly delay: number;
  /** Each repeat's share of the one before. */
  readonly feedback: number;
  /** The first repeat's share of the sound. */
  readonly gain: number;
}

function toFilter(frequency: number, resonance: number): Filter | undefined {
  if (limited("frequency", frequency, 0) === 0) return undefined;
  return { frequency, resonance: limited("resonance", resonance, 0, 30) };
}

/** What one sound passes through, in this order. A frequency or a delay of zero takes an effect away. */
export class Effects {
  highPass: Filter | undefined;
  lowPass: Filter | undefined;
  echo: Echo | undefined;

  setHighPass(frequency: number, resonance: number): void {
    this.highPass = toFilter(frequency, resonance);
  }

  setLowPass(frequency: number, resonance: number): void {
    this.lowPass = toFilter(frequency, resonance);
  }

  setEcho(delay: number, feedback: number, volume: number): void {
    const echo = {
      delay: limited("delay", delay, 0, MAX_ECHO_DELAY),
      feedback: limited("feedback", feedback, 0, MAX_FEEDBACK),
      gain: limited("volume", volume, 0, 100) / 100,
    };
    this.echo = echo.delay > 0 ? echo : undefined;
  }
}
