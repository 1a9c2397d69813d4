import { GlProgram, Shader, type WebGLRenderer } from "pixi.js";
import { MAX_SAMPLERS, type ShaderCode, type ShaderStage } from "../../graphics/commands.ts";

const SLOTS = Array.from({ length: MAX_SAMPLERS }, (_, slot) => slot);

/** What draws without a user's shader. Each vertex picks its texture, so that many textures share a draw call. */
export const BUILT_IN: ShaderCode = {
  vertex: {
    name: "the built-in vertex shader",
    source: `#version 300 es
precision highp float;
in vec2 tw_Position, tw_TexturePixel;
in vec4 tw_VertexColor;
in float tw_Slot;
uniform mat4 tw_Projection;
uniform vec4 tw_TextureMaps[${MAX_SAMPLERS}];
out vec2 at;
out vec4 tint;
flat out int slot;
void main() {
  slot = int(tw_Slot);
  vec4 map = tw_TextureMaps[max(slot, 0)];
  at = tw_TexturePixel * map.xy + map.zw;
  tint = tw_VertexColor;
  gl_Position = tw_Projection * vec4(tw_Position, 0.0, 1.0);
}`,
  },
  fragment: {
    name: "the built-in fragment shader",
    source: `#version 300 es
precision highp float;
in vec2 at;
in vec4 tint;
flat in int slot;
uniform sampler2D tw_Textures[${MAX_SAMPLERS}];
out vec4 color;
void main() {
  if (slot < 0) color = tint;
${SLOTS.map((slot) => `  else if (slot == ${slot}) color = tint * textureLod(tw_Textures[${slot}], at, 0.0);`).join("\n")}
  else color = tint;
}`,
  },
};

export interface Uniform {
  /** Without the `[0]` of an array. */
  readonly name: string;
  readonly isSampler: boolean;
  readonly set: (numbers: readonly number[]) => void;
}

export interface Program {
  readonly shader: Shader;
  readonly uniforms: readonly Uniform[];
}

function setterFor(gl: WebGL2RenderingContext, type: number, at: WebGLUniformLocation): Uniform["set"] {
  const floats = [gl.FLOAT, gl.FLOAT_VEC2, gl.FLOAT_VEC3, gl.FLOAT_VEC4] as number[];
  const unsigned = [
    gl.UNSIGNED_INT,
    gl.UNSIGNED_INT_VEC2,
    gl.UNSIGNED_INT_VEC3,
    gl.UNSIGNED_INT_VEC4,
  ] as number[];
  const ints = [gl.INT, gl.INT_VEC2, gl.INT_VEC3, gl.INT_VEC4] as number[];
  const bools = [gl.BOOL, gl.BOOL_VEC2, gl.BOOL_VEC3, gl.BOOL_VEC4] as number[];
  const matrices = new Map([
    [gl.FLOAT_MAT2, "2"],
    [gl.FLOAT_MAT3, "3"],
    [gl.FLOAT_MAT4, "4"],
    [gl.FLOAT_MAT2x3, "2x3"],
    [gl.FLOAT_MAT2x4, "2x4"],
    [gl.FLOAT_MAT3x2, "3x2"],
    [gl.FLOAT_MAT3x4, "3x4"],
    [gl.FLOAT_MAT4x2, "4x2"],
    [gl.FLOAT_MAT4x3, "4x3"],
  ] as const);
  for (const [matrix, shape] of matrices) {
    if (matrix === type) return (numbers) => gl[`uniformMatrix${shape}fv`](at, false, numbers as number[]);
  }
  const kind = floats.includes(type) ? "f" : unsigned.includes(type) ? "ui" : "i";
  const index = Math.max(0, ...[floats, unsigned, ints, bools].map((types) => types.indexOf(type)));
  const method = `uniform${(index + 1) as 1 | 2 | 3 | 4}${kind}v` as const;
  return (numbers) => gl[method](at, numbers as number[]);
}

/**
 * Pixi's shaders for our code. We set uniforms ourselves, by what the linked program says of them:
 * Pixi's uniform groups know no booleans, and fix their members at first use.
 */
export class Programs {
  readonly #renderer: WebGLRenderer;
  readonly #programs = new WeakMap<ShaderCode, Program>();

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
  }

  /** Makes a program the current one. */
  use(code: ShaderCode): Program {
    const known = this.#programs.get(code);
    const shader =
      known?.shader ??
      new Shader({
        glProgram: GlProgram.from({ vertex: code.vertex.source, fragment: code.fragment.source }),
      });
    this.#renderer.shader.bind(shader, true);
    if (known) return known;

    const { gl } = this.#renderer;
    const linked = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null;
    const count = linked ? (gl.getProgramParameter(linked, gl.ACTIVE_UNIFORMS) as number) : 0;
    const uniforms = Array.from({ length: count }).flatMap((_, index): Uniform[] => {
      const info = gl.getActiveUniform(linked!, index);
      if (!info) return [];
      const base = info.name.replace(/\[0\]$/, "");
      const isSampler = info.type === gl.SAMPLER_2D;
      // Each sampler of a user's array has a texture of its own.
      const names =
        isSampler && code !== BUILT_IN
          ? Array.from({ length: info.size }, (_, item) => (item ? `${base}[${item}]` : base))
          : [base];
      return names.flatMap((name) => {
        const at = gl.getUniformLocation(linked!, name);
        return at ? [{ name, isSampler, set: setterFor(gl, info.type, at) }] : [];
      });
    });
    const program = { shader, uniforms };
    this.#programs.set(code, program);
    return program;
  }
}

function inUsersWords(log: string): string {
  return log
    .replace(/\b(_u)?tw_u/g, "")
    .replaceAll("tw_", "gl_")
    .replaceAll("\0", "")
    .trim();
}

function describeLog({ name }: ShaderStage, log: string): string {
  const [, line, problem] = /ERROR: \d+:(\d+): (.*)/.exec(log) ?? [];
  return problem ? `${name}, line ${line}: ${inUsersWords(problem)}` : `${name}: ${inUsersWords(log)}`;
}

/** Why some code does not compile or link. Pixi would only log that, and draw nothing. */
export function findShaderProblem(gl: WebGL2RenderingContext, code: ShaderCode): string | undefined {
  const program = gl.createProgram();
  let problem: string | undefined;
  for (const [type, stage] of [
    [gl.VERTEX_SHADER, code.vertex],
    [gl.FRAGMENT_SHADER, code.fragment],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) return undefined;
    gl.shaderSource(shader, stage.source);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) {
      problem ??= describeLog(stage, gl.getShaderInfoLog(shader) ?? "");
    }
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  if (!problem) gl.linkProgram(program);
  if (!problem && !gl.getProgramParameter(program, gl.LINK_STATUS)) {
    const log = inUsersWords(gl.getProgramInfoLog(program) ?? "");
    problem = `${code.vertex.name} and ${code.fragment.name} do not fit together: ${log}`;
  }
  gl.deleteProgram(program);
  return gl.isContextLost() ? undefined : problem;
}
