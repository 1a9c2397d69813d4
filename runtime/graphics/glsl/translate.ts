import { CONFLICT, conflictLine } from "../../assets/conflict.ts";
import { Fault } from "../../core/fault.ts";
import type { ShaderCode, ShaderStage } from "../commands.ts";
import { type Stage, TEXTURE_COORDS } from "./built-ins.ts";
import { mangle } from "./scopes.ts";
import { GlslError } from "./tokens.ts";
import { nameOf, sameType } from "./types.ts";
import { type Port, Unit } from "./unit.ts";

export const MAX_SHADER_LENGTH = 500_000;

export interface Translation {
  readonly code: ShaderCode;
  readonly uniforms: readonly Port[];
  readonly movesVertices: boolean;
}

const PREAMBLE = `#version 300 es
precision highp float;
precision highp int;
precision highp sampler2D;
uniform mat4 tw_Projection, tw_ModelView, tw_TextureMatrix;
mat4 tw_TextureMatrices[1];
`;

const VERTEX_PREAMBLE = `in vec2 tw_Position, tw_TexturePixel;
in vec4 tw_VertexColor;
in float tw_Slot;
uniform vec2 tw_HalfPixel;
out vec4 tw_Color;
vec4 tw_BackColor;
vec4 tw_ftransform() { return tw_Projection * (tw_ModelView * vec4(tw_Position, 0.0, 1.0)); }
`;

/** Reads what `nudge` wrote. A point on a pixel's corner goes right and up, as in OpenGL. */
const AFTER_VERTEX = `tw_Color = clamp(tw_Color, 0.0, 1.0);
int tw_nudge = int(tw_Slot + 1.0) / 2 - 1;
if (tw_nudge >= 0) {
  vec2 tw_way = vec2(tw_nudge % 3, tw_nudge / 3) - 1.0;
  gl_Position.xy += (tw_way + abs(tw_way.x * tw_way.y) / 8.0) * tw_HalfPixel * gl_Position.w;
}`;

const TEXTURE_COORD = "tw_TextureMatrix * vec4(tw_TexturePixel, 0.0, 1.0)";

/** What OpenGL does where a shader has no such stage. */
const FIXED = {
  vertex: "void main() { gl_Position = ftransform(); }",
  fragment: `uniform sampler2D _texture; uniform bool _isTextured;
void main() { gl_FragColor = _isTextured ? gl_Color * texture2D(_texture, gl_TexCoord[0].xy) : gl_Color; }`,
};

/** Runs `work`, and puts the stage's name on a mistake that it finds. */
function blaming<Result>({ name }: ShaderStage, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof GlslError ? new Fault(`${name}, line ${error.line}: ${error.message}`) : error;
  }
}

function read(given: ShaderStage, stage: Stage): Unit {
  if (given.source.length > MAX_SHADER_LENGTH) {
    throw new Fault(
      `${given.name} has ${given.source.length} characters, and the limit is ${MAX_SHADER_LENGTH}`,
    );
  }
  const conflict = conflictLine(given.source);
  if (conflict) throw new Fault(`${given.name}, line ${conflict}: ${CONFLICT}`);
  return blaming(given, () => new Unit(given.source, stage));
}

/** Gives an input that nothing else feeds the part of the vertex that its name, or else its type, suggests. */
function feed({ name, type }: Port, stage: Stage): string {
  if (type.kind !== "numeric" || type.scalar !== "float" || type.rows === 1 || type.columns > 1) {
    throw new GlslError(
      name,
      `nothing gives '${name.text}' a value: a vertex has a position, a colour and a texture coordinate`,
    );
  }
  const position = "vec4(tw_Position, 0.0, 1.0)";
  const unnamed = stage === "vertex" ? position : type.rows === 2 ? TEXTURE_COORD : "tw_VertexColor";
  const guesses = [
    [/col|tint/i, "tw_VertexColor"],
    [/pos/i, position],
    [/(?<!ver)tex|uv|coord/i, TEXTURE_COORD],
  ] as const;
  const value = guesses.find(([pattern]) => pattern.test(name.text))?.[1] ?? unnamed;
  return `${mangle(name.text)} = ${nameOf(type)}(${value});`;
}

function portsOf({ ports }: Unit, storage: Port["storage"]): Port[] {
  return ports.filter((port) => port.storage === storage);
}

function assemble(preamble: string, { body, setUp }: Unit, before: readonly string[], after = ""): string {
  const steps = [
    "tw_TextureMatrices[0] = tw_TextureMatrix;",
    ...before,
    ...setUp,
    `${mangle("main")}();`,
    after,
  ];
  return `${PREAMBLE}${preamble}#line 1\n${body} void main() { ${steps.join(" ")} }`;
}

/** How many of `gl_TexCoord` to pass between the stages. GPUs have room for few such values. */
function textureCoordsIn(units: readonly Unit[]): number {
  const indices = units.flatMap(({ body }) => [...body.matchAll(/\btw_TexCoord\s*(?:\[\s*(\d)\s*\])?/g)]);
  return Math.max(1, ...indices.map(([, index]) => (index ? Number(index) + 1 : TEXTURE_COORDS)));
}

/**
 * Turns GLSL as SFML's users write it, or GLSL ES, into a WebGL 2 program. Throws a `Fault` with
 * the file and the line of the first mistake that it sees; a GPU's compiler may see further ones.
 */
export function translate(
  givenVertex: ShaderStage | undefined,
  givenFragment: ShaderStage | undefined,
): Translation {
  const vertexStage = givenVertex ?? { name: "the built-in vertex shader", source: FIXED.vertex };
  const fragmentStage = givenFragment ?? { name: "the built-in fragment shader", source: FIXED.fragment };
  const vertex = read(vertexStage, "vertex");
  const fragment = read(fragmentStage, "fragment");

  const supplied = portsOf(fragment, "in").filter(({ name, type }) => {
    const output = portsOf(vertex, "out").find((port) => port.name.text === name.text);
    if (!output || sameType(output.type, type)) return !output;
    const problem = `'${name.text}' is ${nameOf(type)} here, but ${nameOf(output.type)} in ${vertexStage.name}`;
    throw new Fault(`${fragmentStage.name}, line ${name.line}: ${problem}`);
  });
  const feeds = [
    `tw_Color = tw_VertexColor; tw_TexCoord[0] = ${TEXTURE_COORD};`,
    ...blaming(vertexStage, () => portsOf(vertex, "in").map((port) => feed(port, "vertex"))),
    ...blaming(fragmentStage, () => supplied.map((port) => feed(port, "fragment"))),
  ];
  const coords = `vec4 tw_TexCoord[${textureCoordsIn([vertex, fragment])}];\n`;
  const outputs = supplied.map(
    ({ name, type, isFlat }) => `${isFlat ? "flat " : ""}out ${nameOf(type)} ${mangle(name.text)};\n`,
  );
  const color = portsOf(fragment, "out").length > 0 ? "" : "out ";
  const vertexSource = assemble(
    `${VERTEX_PREAMBLE}out ${coords}${outputs.join("")}`,
    vertex,
    feeds,
    AFTER_VERTEX,
  );
  const fragmentSource = assemble(
    `uniform vec2 tw_PixelSize;\nin vec4 tw_Color;\nin ${coords}vec4 tw_FragData[1];\n${color}vec4 tw_Output;\n`,
    fragment,
    [],
    "tw_Output = tw_FragData[0];",
  );

  return {
    code: {
      vertex: { name: vertexStage.name, source: vertexSource },
      fragment: {
        name: fragmentStage.name,
        source: givenFragment
          ? fragmentSource
          : fragmentSource.replaceAll(mangle("_isTextured"), "tw_IsTextured"),
      },
    },
    uniforms: [...portsOf(vertex, "uniform"), ...(givenFragment ? portsOf(fragment, "uniform") : [])],
    movesVertices: givenVertex !== undefined,
  };
}
