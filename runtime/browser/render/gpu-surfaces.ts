import { TextureSource, type WebGLRenderer } from "pixi.js";
import type { Rect } from "../../math/rect.ts";
import type { Sampler, Surface } from "../../graphics/surface.ts";

/** Surfaces that were not used lately are kept up to these limits, and then freed all at once. */
const MAX_IDLE_COUNT = 256;
const MAX_IDLE_BYTES = 256 << 20;
const IDLE_ROUNDS = 4;

export interface GpuSurface {
  readonly source: TextureSource;
  lastUsed: number;
  /** Antialiased, and its texture has pixels that its samples lack. */
  needsSeeding: boolean;
}

/** Each surface's texture on the GPU. Images are stored top row first, and the others bottom row first. */
export class GpuSurfaces {
  readonly #renderer: WebGLRenderer;
  readonly #saved: WeakMap<Surface, Uint8Array>;
  readonly #resident = new Map<Surface, GpuSurface>();
  readonly #samplers: (WebGLSampler | undefined)[] = [];
  #round = 0;

  /** @param saved What `save` read, which outlives a lost context. A texture starts from that. */
  constructor(renderer: WebGLRenderer, saved: WeakMap<Surface, Uint8Array>) {
    this.#renderer = renderer;
    this.#saved = saved;
  }

  get(surface: Surface): GpuSurface {
    const resident = this.#resident.get(surface) ?? this.#create(surface);
    resident.lastUsed = this.#round;
    return resident;
  }

  write(
    surface: Surface,
    { left, top, width, height }: Pick<Rect, "left" | "top" | "width" | "height">,
    pixels: Uint8Array,
  ): void {
    const { gl, texture } = this.#renderer;
    const { source } = this.get(surface);
    // Pixi skips a binding that it thinks is in place, which could leave another unit active.
    texture.unbind(source);
    texture.bindSource(source, 0);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, left, top, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  }

  /** Binds samplers to the first texture units. A unit without one reads opaque black, as in OpenGL. */
  bind(samplers: readonly (Sampler | undefined)[]): void {
    const { gl, texture } = this.#renderer;
    // Making a texture disturbs the bindings, so all are made first.
    const sources = samplers.map((sampler) => this.get(sampler?.surface ?? BLACK).source);
    sources.forEach((source, unit) => {
      texture.bindSource(source, unit);
      const sampler = samplers[unit];
      if (sampler) gl.bindSampler(unit, this.#glSampler(sampler));
    });
  }

  /** Reads a surface's pixels back, so that it can be freed or lost and then come back. */
  save(surface: Surface): void {
    this.#saved.set(surface, this.read(surface, this.#saved.get(surface)));
  }

  read(
    surface: Surface,
    pixels: Uint8Array = new Uint8Array(surface.width * surface.height * 4),
  ): Uint8Array {
    const { gl, renderTarget } = this.#renderer;
    const target = renderTarget.getRenderTarget(this.get(surface).source);
    renderTarget.adaptor.bindFramebuffer(renderTarget.getGpuRenderTarget(target).resolveTargetFramebuffer);
    gl.readPixels(0, 0, surface.width, surface.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  }

  /** Ends a round of drawing. Returns the surfaces to free, if it is time to. */
  endRound(): Surface[] {
    const idle: Surface[] = [];
    let bytes = 0;
    for (const [surface, { lastUsed }] of this.#resident) {
      if (lastUsed > this.#round - IDLE_ROUNDS) continue;
      idle.push(surface);
      bytes += surface.width * surface.height * (surface.antialias ? 20 : 4);
    }
    this.#round++;
    return idle.length > MAX_IDLE_COUNT || bytes > MAX_IDLE_BYTES ? idle : [];
  }

  free(surfaces: Iterable<Surface> = this.#resident.keys()): void {
    for (const surface of surfaces) {
      this.#resident.get(surface)?.source.destroy();
      this.#resident.delete(surface);
    }
  }

  #create(surface: Surface): GpuSurface {
    const { width, height, antialias } = surface;
    const pixels = this.#saved.get(surface) ?? surface.initial;
    const source = new TextureSource({
      width,
      height,
      antialias,
      // In WebGL this is RGBA8, whatever its name. "rgba8unorm" is an unsized format, which cannot be antialiased.
      format: "bgra8unorm",
      alphaMode: "no-premultiply-alpha",
      autoGarbageCollect: false,
    });
    const resident = { source, lastUsed: this.#round, needsSeeding: antialias && pixels !== undefined };
    this.#resident.set(surface, resident);
    if (pixels) this.write(surface, { left: 0, top: 0, width, height }, pixels);
    return resident;
  }

  /** Sampler objects let one draw call read a texture both smooth and not. */
  #glSampler({ smooth, repeated }: Sampler): WebGLSampler {
    const index = (smooth ? 1 : 0) + (repeated ? 2 : 0);
    let sampler = this.#samplers[index];
    if (sampler) return sampler;
    const { gl } = this.#renderer;
    sampler = this.#samplers[index] = gl.createSampler();
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) {
      gl.samplerParameteri(sampler, filter, smooth ? gl.LINEAR : gl.NEAREST);
    }
    for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) {
      gl.samplerParameteri(sampler, axis, repeated ? gl.REPEAT : gl.CLAMP_TO_EDGE);
    }
    return sampler;
  }
}

const BLACK: Surface = {
  role: "image",
  width: 1,
  height: 1,
  antialias: false,
  initial: /* @__PURE__ */ Uint8Array.of(0, 0, 0, 255),
};
