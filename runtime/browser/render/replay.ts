import type { WebGLRenderer } from "pixi.js";
import { BLEND_MODES, type BlendEquation, type BlendFactor, type BlendMode } from "../../graphics/blend.ts";
import { type Batch, type Clear, type Drawing, MAX_SAMPLERS, nearestBias } from "../../graphics/commands.ts";
import { Mesh } from "../../graphics/mesh.ts";
import { unpackColor, WHITE } from "../../graphics/packed-color.ts";
import type { Sampler, Surface } from "../../graphics/surface.ts";
import { Rect } from "../../math/rect.ts";
import { IDENTITY, Transform } from "../../math/transform.ts";
import { GpuSurfaces } from "./gpu-surfaces.ts";
import { BUILT_IN, Programs } from "./programs.ts";
import { QUAD_INDICES, QuadGeometry } from "./quad-geometry.ts";

const FACTORS = {
  zero: "ZERO",
  one: "ONE",
  srcColor: "SRC_COLOR",
  oneMinusSrcColor: "ONE_MINUS_SRC_COLOR",
  dstColor: "DST_COLOR",
  oneMinusDstColor: "ONE_MINUS_DST_COLOR",
  srcAlpha: "SRC_ALPHA",
  oneMinusSrcAlpha: "ONE_MINUS_SRC_ALPHA",
  dstAlpha: "DST_ALPHA",
  oneMinusDstAlpha: "ONE_MINUS_DST_ALPHA",
} as const satisfies Record<BlendFactor, string>;

const EQUATIONS = {
  add: "FUNC_ADD",
  subtract: "FUNC_SUBTRACT",
  reverseSubtract: "FUNC_REVERSE_SUBTRACT",
  min: "MIN",
  max: "MAX",
} as const satisfies Record<BlendEquation, string>;

const UNITS = Array.from({ length: MAX_SAMPLERS }, (_, unit) => unit);
const UPSIDE_DOWN = new Transform(1, 0, 0, 0, -1, 0);

/** From texture pixels to 0 to 1: factors for x and y, then offsets. */
function textureMap(sampler: Sampler | undefined): [number, number, number, number] {
  if (!sampler) return [1, 1, 0, 0];
  const { role, width, height } = sampler.surface;
  const bias = (size: number): number => (sampler.smooth ? 0 : nearestBias(size) / size);
  const isUpright = role === "image";
  return [1 / width, (isUpright ? 1 : -1) / height, bias(width), bias(height) + (isUpright ? 0 : 1)];
}

function toMat4({ a, b, tx, c, d, ty }: Transform): number[] {
  return [a, c, 0, 0, b, d, 0, 0, 0, 0, 1, 0, tx, ty, 0, 1];
}

/** Where the commands that target the window go. Others always reach their surface. */
export interface Route {
  readonly toCanvas: boolean;
  /** To a texture of the window's own size, for a game that copies from the window. */
  readonly toSurface: boolean;
  /** Leaves out the commands of every other target. */
  readonly windowOnly?: boolean;
}

/** Runs draw-list commands on Pixi's encoder. It lasts as long as one WebGL context. */
export class Replay {
  readonly surfaces: GpuSurfaces;
  readonly #renderer: WebGLRenderer;
  readonly #programs: Programs;
  readonly #quads = new QuadGeometry();
  #seedQuad: QuadGeometry | undefined;
  #bound: { readonly surface: Surface; readonly isCanvas: boolean } | undefined;
  #blend: BlendMode | undefined;
  /** Device pixels to one of the bound target's. */
  #scale = { x: 1, y: 1 };

  constructor(renderer: WebGLRenderer, saved: WeakMap<Surface, Uint8Array>) {
    this.#renderer = renderer;
    this.surfaces = new GpuSurfaces(renderer, saved);
    this.#programs = new Programs(renderer);
  }

  run({ commands, floats }: Drawing, { toCanvas, toSurface, windowOnly = false }: Route): void {
    const last = commands.findLast((command) => command.kind === "batch");
    if (last) this.#quads.upload(floats, last.first + last.count);
    for (const command of commands) {
      const isWindow = command.target.role === "window";
      if (windowOnly && !isWindow) continue;
      if (command.kind === "write") {
        this.surfaces.write(command.target, command.region, command.pixels);
        continue;
      }
      if (isWindow && toCanvas) this.#paint(command, true);
      if (!isWindow || toSurface) this.#paint(command, false);
    }
    this.#finishTarget();
  }

  #paint(command: Batch | Clear, isCanvas: boolean): void {
    const { gl } = this.#renderer;
    this.#bindTarget(command.target, isCanvas);
    if (command.kind === "batch") return this.#draw(command, this.#quads);
    const { r, g, b, a } = unpackColor(command.color);
    const isWindow = command.target.role === "window";
    this.#setScissor(command.scissor);
    gl.colorMask(true, true, true, true);
    gl.clearColor(r / 255, g / 255, b / 255, isWindow ? 1 : a / 255);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.colorMask(true, true, true, !isWindow);
  }

  #bindTarget(surface: Surface, isCanvas: boolean): void {
    if (this.#bound?.surface === surface && this.#bound.isCanvas === isCanvas) return;
    this.#finishTarget();
    const { gl, renderTarget, view } = this.#renderer;
    const resident = isCanvas ? undefined : this.surfaces.get(surface);
    renderTarget.bind({ target: resident?.source ?? view.renderTarget, clear: false });
    this.#bound = { surface, isCanvas };
    this.#scale = isCanvas
      ? { x: gl.drawingBufferWidth / surface.width, y: gl.drawingBufferHeight / surface.height }
      : { x: 1, y: 1 };
    gl.colorMask(true, true, true, true);
    if (resident?.needsSeeding) {
      resident.needsSeeding = false;
      this.#seed(surface);
    }
    gl.colorMask(true, true, true, surface.role !== "window");
  }

  /** Resolves an antialiased target into its texture. */
  #finishTarget(): void {
    if (this.#bound?.surface.antialias && !this.#bound.isCanvas) {
      this.#setScissor(undefined);
      this.#renderer.renderTarget.finishRenderPass();
    }
    this.#bound = undefined;
  }

  /** Fills an antialiased target's samples from its texture, which WebGL can do only by drawing. */
  #seed(target: Surface): void {
    const { width, height } = target;
    const mesh = new Mesh(1);
    mesh.addRect(-1, 1, 1, -1, WHITE, 0, 0, width, height);
    this.#seedQuad ??= new QuadGeometry();
    this.#seedQuad.upload(mesh.floats, 1);
    const lens = { projection: IDENTITY, viewport: new Rect(0, 0, width, height), scissor: undefined };
    const samplers = [{ surface: target, smooth: false, repeated: false }];
    const blend = BLEND_MODES.none;
    this.#draw(
      {
        kind: "batch",
        target,
        lens,
        blend,
        shader: undefined,
        model: undefined,
        samplers,
        first: 0,
        count: 1,
      },
      this.#seedQuad,
    );
  }

  #draw(batch: Batch, { geometry }: QuadGeometry): void {
    const { gl, encoder } = this.#renderer;
    const { shader, uniforms } = this.#programs.use(batch.shader?.code ?? BUILT_IN);
    const units: (Sampler | undefined)[] = batch.shader ? [] : UNITS.map((unit) => batch.samplers[unit]);
    for (const { name, isSampler, set } of uniforms) {
      if (isSampler && batch.shader) set([units.push(batch.shader.samplers[name] ?? batch.samplers[0]) - 1]);
      else {
        const numbers = batch.shader?.numbers[name] ?? this.#builtInUniform(name, batch);
        if (numbers) set(numbers);
      }
    }
    this.surfaces.bind(units);
    this.#setBlend(batch.blend);
    this.#setScissor(batch.lens.scissor);
    gl.viewport(...this.#inDevicePixels(batch.lens.viewport));
    const start = batch.first * QUAD_INDICES;
    encoder.draw({ geometry, shader, skipSync: true, start, size: batch.count * QUAD_INDICES });
  }

  #builtInUniform(name: string, { target, lens, model, samplers }: Batch): readonly number[] | undefined {
    switch (name) {
      case "tw_Projection":
        return toMat4(target.role === "image" ? UPSIDE_DOWN.combine(lens.projection) : lens.projection);
      case "tw_ModelView":
        return toMat4(model ?? IDENTITY);
      case "tw_TextureMaps":
        return UNITS.flatMap((unit) => textureMap(samplers[unit]));
      case "tw_Textures":
        return UNITS;
      case "tw_TextureMatrix": {
        const [across, down, left, top] = textureMap(samplers[0]);
        return toMat4(new Transform(across, 0, left, 0, down, top));
      }
      case "tw_IsTextured":
        return [samplers.length];
      case "tw_HalfPixel":
        return [1 / lens.viewport.width, 1 / lens.viewport.height];
      case "tw_PixelSize":
        return [1 / this.#scale.x, 1 / this.#scale.y];
      default:
        return undefined;
    }
  }

  #setBlend(mode: BlendMode): void {
    if (mode === this.#blend) return;
    this.#blend = mode;
    const { gl } = this.#renderer;
    const factor = (index: 0 | 1 | 3 | 4): number => gl[FACTORS[mode[index]]];
    gl.blendFuncSeparate(factor(0), factor(1), factor(3), factor(4));
    gl.blendEquationSeparate(gl[EQUATIONS[mode[2]]], gl[EQUATIONS[mode[5]]]);
  }

  #setScissor(scissor: Rect | undefined): void {
    const { gl } = this.#renderer;
    if (!scissor) return gl.disable(gl.SCISSOR_TEST);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(...this.#inDevicePixels(scissor));
  }

  /** Edges are rounded rather than sizes, so that neighbouring viewports still meet. */
  #inDevicePixels({ left, top, width, height }: Rect): [number, number, number, number] {
    const { surface } = this.#bound!;
    const { x: across, y: down } = this.#scale;
    const bottom = surface.role === "image" ? top : surface.height - top - height;
    const x = Math.round(left * across);
    const y = Math.round(bottom * down);
    return [x, y, Math.round((left + width) * across) - x, Math.round((bottom + height) * down) - y];
  }
}
