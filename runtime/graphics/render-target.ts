import { Fault } from "../core/fault.ts";
import { Handle } from "../core/handle.ts";
import type { Color } from "../math/color.ts";
import { Rect } from "../math/rect.ts";
import { IDENTITY, Transform } from "../math/transform.ts";
import { Vector2 } from "../math/vector2.ts";
import { sameBlend } from "./blend.ts";
import {
  type Batch,
  type Lens,
  MAX_SAMPLERS,
  NO_SAMPLER,
  QUAD_WORDS,
  type ShaderCall,
  VERTEX_WORDS,
} from "./commands.ts";
import type { DrawList } from "./draw-list.ts";
import { DEFAULT_STATES, type Drawable, type RenderStates } from "./drawable.ts";
import type { Mesh } from "./mesh.ts";
import { packColor } from "./packed-color.ts";
import type { Sampler, Surface } from "./surface.ts";
import type { Texture } from "./texture.ts";
import { View } from "./view.ts";

/** The window or a render texture. */
export class RenderTarget extends Handle {
  readonly list: DrawList;
  surface: Surface;
  /** Device pixels to one of its own. */
  pixelRatio = 1;
  /** This frame of it will not be shown, as in the middle of a replay. */
  isSkipped = false;
  /** The sampler index for the vertices that `reserve` last made room for. */
  slot = NO_SAMPLER;
  #view!: View;
  #lens!: Lens;

  constructor(kind: string, list: DrawList, surface: Surface) {
    super(kind);
    this.list = list;
    this.surface = surface;
    this.setView(null);
  }

  /** Nobody will see what is drawn now, so drawing that is costly may be left out. */
  get isUnseen(): boolean {
    return this.isSkipped || this.list.isUnwanted || this.list.skipped?.has(this.surface) === true;
  }

  getSize(): Vector2 {
    return new Vector2(this.surface.width, this.surface.height);
  }

  getDefaultView(): View {
    return new View(new Rect(0, 0, this.surface.width, this.surface.height));
  }

  /** The current view, as drawing uses it. */
  get lens(): Lens {
    return this.#lens;
  }

  /** A copy of the current view. */
  getView(): View {
    return this.#view.copy();
  }

  /** Keeps a copy. Null is the default view. */
  setView(view: View | null): void {
    this.#view = view?.copy() ?? this.getDefaultView();
    const { left, top, width, height } = this.#view.scissor;
    const cuts = left !== 0 || top !== 0 || width !== 1 || height !== 1;
    this.#lens = {
      projection: this.#view.getTransform(),
      viewport: this.getViewportPixels(null),
      scissor: cuts ? this.getScissorPixels(null) : undefined,
    };
  }

  /** The part of the world that the current view can show, for leaving out what lies beyond. */
  getVisibleBounds(): Rect {
    return this.#view.getGlobalBounds();
  }

  /** Here and below, null is the current view. */
  getViewportPixels(view: View | null): Rect {
    return this.#inPixels((view ?? this.#view).viewport);
  }

  getScissorPixels(view: View | null): Rect {
    return this.#inPixels((view ?? this.#view).scissor);
  }

  mapPixelToCoords(x: number, y: number, view: View | null = null): Vector2 {
    const { left, top, width, height } = this.getViewportPixels(view);
    const toWorld = (view ?? this.#view).getInverseTransform();
    return toWorld.transformPoint(-1 + (2 * (x - left)) / width, 1 - (2 * (y - top)) / height);
  }

  /** Whole pixels, cut towards zero as in SFML, though not for the noise in a result like 99.99999999. */
  mapCoordsToPixel(x: number, y: number, view: View | null = null): Vector2 {
    const pixel = this.getPixelTransform(view).transformPoint(x, y);
    const whole = (value: number): number => Math.trunc(value + Math.sign(value) * 1e-7) + 0;
    return new Vector2(whole(pixel.x), whole(pixel.y));
  }

  /** From world units to the target's pixels. */
  getPixelTransform(view: View | null = null): Transform {
    const projection = view ? view.getTransform() : this.#lens.projection;
    return toPixels(this.getViewportPixels(view)).combine(projection);
  }

  /** The device pixels that one unit covers under a transform and the current view, along its longer axis. */
  pixelsPerUnit(transform: Transform): number {
    const { a, b, c, d } = this.getPixelTransform().combine(transform);
    return Math.sqrt(Math.max(a * a + c * c, b * b + d * d)) * this.pixelRatio;
  }

  /** Fills all of it, or the current view's scissor. */
  clear(color: Color): void {
    this.prepare();
    this.list.add({
      kind: "clear",
      target: this.surface,
      color: packColor(color),
      scissor: this.#lens.scissor,
    });
  }

  draw(drawable: Drawable, states = DEFAULT_STATES): void {
    drawable.draw(this, states);
  }

  /**
   * Draws a mesh under its owner's transform, and then that of `states`.
   * @param vertices How many SFML would draw. It transforms up to four itself, and leaves more to the vertex shader.
   */
  drawMesh(
    mesh: Mesh,
    texture: Texture | null,
    own: Transform,
    states: RenderStates,
    vertices = Infinity,
  ): void {
    if (mesh.count === 0 || this.isUnseen) return;
    const whole = states.transform === IDENTITY ? own : states.transform.combine(own);
    const model = states.shader?.movesVertices && vertices > 4 ? whole : undefined;
    const { a, b, tx, c, d, ty } = model ? IDENTITY : whole;
    let to = this.reserve(mesh.count, texture, states, model);
    const { floats, ints } = this.list;
    const { floats: local, ints: colors } = mesh;
    const { slot } = this;
    for (let from = 0, end = mesh.count * QUAD_WORDS; from < end; from += VERTEX_WORDS, to += VERTEX_WORDS) {
      const x = local[from]!;
      const y = local[from + 1]!;
      floats[to] = a * x + b * y + tx;
      floats[to + 1] = c * x + d * y + ty;
      floats[to + 2] = local[from + 2]!;
      floats[to + 3] = local[from + 3]!;
      ints[to + 4] = colors[from + 4]!;
      floats[to + 5] = slot + local[from + 5]!;
    }
  }

  /**
   * Makes room for quads in `list`, and returns the index of their first word. The caller fills
   * in every vertex, in world units (it applies `states.transform` itself) and with `slot`.
   */
  reserve(quads: number, texture: Texture | null, states: RenderStates, model?: Transform): number {
    const batch = this.list.open;
    const isPlain =
      batch !== undefined &&
      batch.lens === this.#lens &&
      batch.blend === states.blend &&
      batch.shader === undefined &&
      states.shader === null;
    if (isPlain && this.#findSlot(batch, texture)) batch.count += quads;
    else this.#batchFor(texture, states, model).count += quads;
    return this.list.extend(quads);
  }

  /** Called before each command that it adds. */
  protected prepare(): void {}

  #findSlot({ samplers }: Batch, texture: Texture | null): boolean {
    if (texture === null) {
      this.slot = NO_SAMPLER;
      return true;
    }
    for (let slot = 0; slot < samplers.length; slot++) {
      if (samplers[slot] !== texture.sampler) continue;
      this.slot = slot;
      return true;
    }
    return false;
  }

  #batchFor(texture: Texture | null, states: RenderStates, model: Transform | undefined): Batch {
    this.prepare();
    const { list, surface: target } = this;
    const { blend } = states;
    const shader = states.shader?.snapshot();
    const sampler = texture?.sampler;
    this.#refuseFeedback(sampler, shader);

    let batch = list.open;
    const joins =
      batch?.lens === this.#lens &&
      sameBlend(batch.blend, blend) &&
      batch.shader === shader &&
      batch.model === model &&
      (shader ? batch.samplers[0] === sampler : batch.samplers.length < MAX_SAMPLERS);
    if (!batch || !joins) {
      const lens = this.#lens;
      batch = {
        kind: "batch",
        target,
        lens,
        blend,
        shader,
        model,
        samplers: [],
        first: list.count,
        count: 0,
      };
      list.add(batch);
    }
    if (!this.#findSlot(batch, texture)) this.slot = batch.samplers.push(sampler!) - 1;
    return batch;
  }

  #refuseFeedback(sampler: Sampler | undefined, shader: ShaderCall | undefined): void {
    const isOwn = (each: Sampler | undefined): boolean => each?.surface === this.surface;
    if (isOwn(sampler) || (shader && Object.values(shader.samplers).some(isOwn))) {
      throw new Fault(
        "a render texture cannot be drawn into itself. Draw into a second one, or from a Copy Texture of it",
      );
    }
  }

  #inPixels({ left, top, width, height }: Rect): Rect {
    // In 32 bits, as SFML rounds: 0.35 of 10 pixels is a tie there, and not in 64.
    const round = (fraction: number, size: number): number => {
      const pixels = Math.fround(Math.fround(fraction) * size);
      return Math.sign(pixels) * Math.round(Math.abs(pixels)) + 0;
    };
    const { width: across, height: down } = this.surface;
    return new Rect(round(left, across), round(top, down), round(width, across), round(height, down));
  }
}

/** From -1 to 1 across a viewport, with y upwards, to pixels. */
export function toPixels({ left, top, width, height }: Rect): Transform {
  return new Transform(width / 2, 0, left + width / 2, 0, -height / 2, top + height / 2);
}
