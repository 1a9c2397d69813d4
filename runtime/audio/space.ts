// Sound in space, by SFML 3's model: inverse distance, cones, and the Doppler effect.
import { cos } from "../math/trigonometry.ts";
import { Vector3 } from "../math/vector3.ts";
import { limited, limitedVector } from "./settings.ts";

/** In units a second. */
const SPEED_OF_SOUND = 343.3;
/** A source as fast as sound would otherwise reach an infinite pitch. */
const MAX_DOPPLER = 8;
/** The far ear still hears a source that is right beside the listener. */
const MAX_SPATIAL_PAN = 0.8;

const dot = (a: Vector3, b: Vector3): number => a.x * b.x + a.y * b.y + a.z * b.z;

function unit(vector: Vector3): Vector3 {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  return new Vector3(vector.x / length, vector.y / length, vector.z / length);
}

/** What a place does to a sound. */
export interface Hearing {
  readonly gain: number;
  readonly pan: number;
  readonly doppler: number;
}

export const UNPLACED: Hearing = { gain: 1, pan: 0, doppler: 1 };

/** What the listener and a source have in common. */
abstract class Body {
  position = new Vector3(0, 0, 0);
  velocity = new Vector3(0, 0, 0);
  direction = new Vector3(0, 0, -1);
  #innerCosine = -1;
  #outerCosine = -1;
  #outerGain = 1;

  setPosition(x: number, y: number, z: number): void {
    this.position = limitedVector("position", x, y, z);
  }

  setVelocity(x: number, y: number, z: number): void {
    this.velocity = limitedVector("velocity", x, y, z);
  }

  setDirection(x: number, y: number, z: number): void {
    this.direction = limitedVector("direction", x, y, z);
  }

  /** The angles are the cones' whole widths. */
  setCone(innerAngle: number, outerAngle: number, outerGain: number): void {
    this.#innerCosine = cos(limited("inner angle", innerAngle, 0, 360) / 2);
    this.#outerCosine = cos(limited("outer angle", outerAngle, 0, 360) / 2);
    this.#outerGain = limited("outer gain", outerGain, 0, 1);
  }

  /** @param cosine Of the angle between its direction and the way to the other body. */
  coneGain(cosine: number): number {
    if (cosine >= this.#innerCosine || this.#innerCosine === -1) return 1;
    if (cosine <= this.#outerCosine) return this.#outerGain;
    const inwards = (cosine - this.#outerCosine) / (this.#innerCosine - this.#outerCosine);
    return this.#outerGain + (1 - this.#outerGain) * inwards;
  }
}

export class Listener extends Body {
  up = new Vector3(0, 1, 0);

  setUpVector(x: number, y: number, z: number): void {
    this.up = limitedVector("up vector", x, y, z);
  }

  /** Stands the listener on the screen, seen from above, facing along it. */
  face(x: number, y: number): void {
    this.setDirection(x, y, 0);
    this.setUpVector(0, 0, -1);
  }

  get right(): Vector3 {
    const { direction: a, up: b } = this;
    return unit(new Vector3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x));
  }
}

/** Where one sound is, and how it carries. */
export class Source extends Body {
  enabled = true;
  relativeToListener = false;
  minDistance = 1;
  maxDistance = Number.MAX_VALUE;
  attenuation = 1;
  minGain = 0;
  maxGain = 1;
  dopplerFactor = 1;

  setSpatialization(enabled: boolean): void {
    this.enabled = enabled;
  }

  setRelativeToListener(relative: boolean): void {
    this.relativeToListener = relative;
  }

  setMinDistance(distance: number): void {
    this.minDistance = limited("distance", distance, 0);
  }

  setMaxDistance(distance: number): void {
    this.maxDistance = limited("distance", distance, 0);
  }

  setAttenuation(attenuation: number): void {
    this.attenuation = limited("attenuation", attenuation, 0);
  }

  setGainRange(min: number, max: number): void {
    this.minGain = limited("minimum gain", min, 0, 1);
    this.maxGain = limited("maximum gain", max, this.minGain, 1);
  }

  setDopplerFactor(factor: number): void {
    this.dopplerFactor = limited("factor", factor, 0, 1e6);
  }

  heardBy(worldListener: Listener): Hearing {
    if (!this.enabled) return UNPLACED;
    const listener = this.relativeToListener ? new Listener() : worldListener;
    const { x, y, z } = listener.position;
    const offset = new Vector3(this.position.x - x, this.position.y - y, this.position.z - z);
    const distance = Math.sqrt(dot(offset, offset));
    if (distance === 0) return { ...UNPLACED, gain: this.maxGain };

    const outwards = unit(offset);
    const gain =
      this.#distanceGain(distance) *
      this.coneGain(-dot(unit(this.direction), outwards)) *
      listener.coneGain(dot(unit(listener.direction), outwards));
    return {
      gain: Math.max(this.minGain, Math.min(this.maxGain, gain)),
      // Easing to the middle inside the minimum distance keeps a passing source from jumping between ears.
      pan: (MAX_SPATIAL_PAN * dot(offset, listener.right)) / Math.max(distance, this.minDistance),
      doppler: this.#doppler(dot(listener.velocity, outwards), dot(this.velocity, outwards)),
    };
  }

  #distanceGain(distance: number): number {
    const beyond = this.attenuation * (Math.min(distance, this.maxDistance) - this.minDistance);
    return beyond > 0 ? this.minDistance / (this.minDistance + beyond) : 1;
  }

  /** Both speeds are along the line from the listener to the source. */
  #doppler(listenerSpeed: number, sourceSpeed: number): number {
    const heard = Math.max(0, SPEED_OF_SOUND + this.dopplerFactor * listenerSpeed);
    const sent = Math.max(0, SPEED_OF_SOUND + this.dopplerFactor * sourceSpeed);
    return heard === sent ? 1 : Math.max(1 / MAX_DOPPLER, Math.min(MAX_DOPPLER, heard / sent));
  }
}
