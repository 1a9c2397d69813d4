// What a back end is asked to do. All of it is plain data, and all geometry is quads.
import type { Rect } from "../math/rect.ts";
import type { Transform } from "../math/transform.ts";
import type { BlendMode } from "./blend.ts";
import type { Sampler, Surface } from "./surface.ts";

/** A vertex is x, y, u and v (in texture pixels), a packed colour, and an index into its batch's samplers. */
export const VERTEX_WORDS = 6;
/** A quad is the triangles 0 1 2 and 2 1 3. A lone triangle repeats its last vertex. */
export const QUAD_WORDS = 4 * VERTEX_WORDS;
export const MAX_SAMPLERS = 8;
/** The sampler index of an untextured vertex. */
export const NO_SAMPLER = -1;

/**
 * In texture pixels, along a side of some size. It settles a sample that falls between two, which rounding
 * would leave to each GPU. Too much shifts a magnified edge, so it is smaller where it can be: a side that
 * is a power of two divides without rounding.
 */
export function nearestBias(size: number): number {
  const isPowerOfTwo = (size & (size - 1)) === 0;
  return isPowerOfTwo ? Math.min(Math.max(size, 64), 1024) / (1 << 19) : 1 / 512;
}

/**
 * What to add to a vertex's sampler index, which a shader has no use for, to move the vertex by half a
 * pixel once the vertex shader has placed it. Each direction is -1, 0 or 1.
 */
export function nudge(across: number, up: number): number {
  return 2 * (5 + across + 3 * up);
}

/** A view as it was set on a target. Its rectangles are in that target's pixels. */
export interface Lens {
  /** From world units to -1 to 1 across the viewport, with y upwards. */
  readonly projection: Transform;
  readonly viewport: Rect;
  readonly scissor: Rect | undefined;
}

/** One stage of a shader, as GLSL ES 3.00 that keeps the user's line numbers. */
export interface ShaderStage {
  /** The file, or else words such as "the fragment shader". */
  readonly name: string;
  readonly source: string;
}

export interface ShaderCode {
  readonly vertex: ShaderStage;
  readonly fragment: ShaderStage;
}

/** A shader with its uniforms as they were at one moment. The keys are the names in `code`. */
export interface ShaderCall {
  readonly code: ShaderCode;
  readonly numbers: Readonly<Record<string, readonly number[]>>;
  /** A sampler that is not here reads the texture being drawn. */
  readonly samplers: Readonly<Record<string, Sampler>>;
}

export interface Batch {
  readonly kind: "batch";
  readonly target: Surface;
  readonly lens: Lens;
  readonly blend: BlendMode;
  readonly shader: ShaderCall | undefined;
  /** Set if the vertices are left in local units, for a vertex shader to transform. */
  readonly model: Transform | undefined;
  /** With a shader there is at most one. */
  readonly samplers: Sampler[];
  /** In quads. */
  readonly first: number;
  count: number;
}

export interface Clear {
  readonly kind: "clear";
  readonly target: Surface;
  readonly color: number;
  readonly scissor: Rect | undefined;
}

/** Replaces a region of a surface whose role is "image". */
export interface Write {
  readonly kind: "write";
  readonly target: Surface;
  readonly region: Rect;
  readonly pixels: Uint8Array;
}

export type Command = Batch | Clear | Write;

/** Commands, with the vertices that their batches index. */
export interface Drawing {
  readonly commands: readonly Command[];
  readonly floats: Float32Array;
}
