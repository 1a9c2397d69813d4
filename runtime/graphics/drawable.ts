import { IDENTITY, type Transform } from "../math/transform.ts";
import { BLEND_MODES, type BlendMode, blendMode } from "./blend.ts";
import type { ShaderCall } from "./commands.ts";
import type { RenderTarget } from "./render-target.ts";
import type { Texture } from "./texture.ts";

/** What drawing needs of a shader. */
export interface Effect {
  /** Whether it has a vertex stage of the user's own. */
  readonly movesVertices: boolean;
  /** The same object until a uniform changes. */
  snapshot(): ShaderCall;
}

export interface RenderStates {
  /** Applied after the drawable's own. `IDENTITY` itself is the fast path. */
  readonly transform: Transform;
  readonly blend: BlendMode;
  readonly shader: Effect | null;
  /** Only for drawables with no texture of their own: vertex arrays. */
  readonly texture: Texture | null;
}

export const DEFAULT_STATES: RenderStates = {
  transform: IDENTITY,
  blend: BLEND_MODES.alpha,
  shader: null,
  texture: null,
};

export function renderStates(
  blend: string,
  shader: Effect | null = null,
  texture: Texture | null = null,
  transform = IDENTITY,
): RenderStates {
  return { transform, blend: blendMode(blend), shader, texture };
}

/** The states for the parts of something that has the transform `parent`. */
export function within(states: RenderStates, parent: Transform): RenderStates {
  const transform = states.transform === IDENTITY ? parent : states.transform.combine(parent);
  return { transform, blend: states.blend, shader: states.shader, texture: states.texture };
}

export interface Drawable {
  /** Draws its parts, or hands its geometry to `target.drawMesh` or `target.reserve`. */
  draw(target: RenderTarget, states: RenderStates): void;
}
