// The names that a shader may use without declaring them, and what each becomes in GLSL ES 3.00.
import { numeric, type Numeric, type Type, typeNamed } from "./types.ts";

export type Stage = "vertex" | "fragment";

export const TEXTURE_COORDS = 8;

/** A type, with its length if it is an array, and the code that stands for it. */
type Variable = readonly [type: string, code: string, length?: number];

const MATRICES: Readonly<Record<string, Variable>> = {
  gl_ModelViewMatrix: ["mat4", "tw_ModelView"],
  gl_ProjectionMatrix: ["mat4", "tw_Projection"],
  gl_ModelViewProjectionMatrix: ["mat4", "(tw_Projection * tw_ModelView)"],
  gl_ModelViewMatrixInverse: ["mat4", "inverse(tw_ModelView)"],
  gl_ProjectionMatrixInverse: ["mat4", "inverse(tw_Projection)"],
  gl_ModelViewProjectionMatrixInverse: ["mat4", "inverse(tw_Projection * tw_ModelView)"],
  gl_NormalMatrix: ["mat3", "transpose(inverse(mat3(tw_ModelView)))"],
  gl_TextureMatrix: ["mat4", "tw_TextureMatrices", 1],
  gl_TexCoord: ["vec4", "tw_TexCoord", TEXTURE_COORDS],
};

const VARIABLES: Readonly<Record<Stage, Readonly<Record<string, Variable>>>> = {
  vertex: {
    gl_Vertex: ["vec4", "vec4(tw_Position, 0.0, 1.0)"],
    gl_Color: ["vec4", "tw_VertexColor"],
    gl_MultiTexCoord0: ["vec4", "vec4(tw_TexturePixel, 0.0, 1.0)"],
    gl_Normal: ["vec3", "vec3(0.0, 0.0, 1.0)"],
    gl_FrontColor: ["vec4", "tw_Color"],
    gl_BackColor: ["vec4", "tw_BackColor"],
    gl_Position: ["vec4", "gl_Position"],
    gl_PointSize: ["float", "gl_PointSize"],
    gl_VertexID: ["int", "gl_VertexID"],
  },
  fragment: {
    gl_Color: ["vec4", "tw_Color"],
    gl_FragColor: ["vec4", "tw_FragData[0]"],
    gl_FragData: ["vec4", "tw_FragData", 1],
    // In game pixels, however large the canvas is.
    gl_FragCoord: ["vec4", "(gl_FragCoord * vec4(tw_PixelSize, 1.0, 1.0))"],
    gl_FrontFacing: ["bool", "gl_FrontFacing"],
    gl_FragDepth: ["float", "gl_FragDepth"],
    gl_PointCoord: ["vec2", "gl_PointCoord"],
  },
};

export function builtInVariable(stage: Stage, name: string): { type: Type; code: string } | undefined {
  if (!name.startsWith("gl_")) return undefined;
  const [typeName, code, length] = VARIABLES[stage][name] ?? MATRICES[name] ?? [];
  if (!typeName || !code) return undefined;
  const item = typeNamed(typeName)!;
  return { type: length ? { kind: "array", item, length } : item, code };
}

export interface BuiltInFunction {
  readonly code: string;
  /** `float` promotes every integer argument, `common` only those beside a float, and `exact` none. */
  readonly takes: "float" | "common" | "exact";
  /** An argument that stays as it is, counted from 0. */
  readonly except?: number;
  /** From the numeric arguments, after promotion. There is at least one. */
  readonly result: (args: readonly Numeric[]) => Numeric;
}

type Result = BuiltInFunction["result"];

const largest: Result = (args) => args.reduce((a, b) => (b.rows > a.rows ? b : a));
const fixed =
  (name: string): Result =>
  () =>
    typeNamed(name) as Numeric;
const each =
  (scalar: Numeric["scalar"]): Result =>
  (args) =>
    numeric(scalar, largest(args).rows);

const FUNCTIONS: readonly (readonly [
  names: string,
  takes: BuiltInFunction["takes"],
  result: Result,
  except?: number,
])[] = [
  ["radians degrees sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh", "float", largest],
  [
    "pow exp log exp2 log2 sqrt inversesqrt floor trunc round roundEven ceil fract mod modf",
    "float",
    largest,
  ],
  ["mix step smoothstep cross normalize faceforward reflect refract", "float", largest],
  ["dFdx dFdy fwidth matrixCompMult inverse", "float", largest],
  ["abs sign min max clamp", "common", largest],
  ["length distance dot determinant", "float", fixed("float")],
  ["isnan isinf", "float", each("bool")],
  ["lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual not", "common", each("bool")],
  ["any all", "exact", fixed("bool")],
  ["transpose", "float", ([matrix]) => numeric("float", matrix!.columns, matrix!.rows)],
  ["outerProduct", "float", (args) => numeric("float", args[0]!.rows, args.at(-1)!.rows)],
  ["floatBitsToInt", "float", each("int")],
  ["floatBitsToUint", "float", each("uint")],
  ["intBitsToFloat uintBitsToFloat", "exact", each("float")],
  ["packSnorm2x16 packUnorm2x16 packHalf2x16", "float", fixed("uint")],
  ["unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16", "exact", fixed("vec2")],
  ["texture textureProj textureLod textureProjLod textureGrad textureProjGrad", "float", fixed("vec4")],
  ["textureOffset textureProjOffset", "float", fixed("vec4"), 2],
  ["textureLodOffset textureProjLodOffset", "float", fixed("vec4"), 3],
  ["textureGradOffset textureProjGradOffset", "float", fixed("vec4"), 4],
  ["texelFetch texelFetchOffset", "exact", fixed("vec4")],
  ["textureSize", "exact", fixed("ivec2")],
];

export function builtInFunction(name: string, version: number): BuiltInFunction | undefined {
  const code = name.replace(/^texture2D(\w*?)(EXT|ARB)?$/, "texture$1");
  const row = FUNCTIONS.find(([names]) => names.split(" ").includes(code));
  if (!row) return undefined;
  const [, takes, result, except] = row;
  // GLSL 1.20 promotes, but has no functions of integers: there max(1, 2) is a float.
  return { code, takes: version === 120 && takes === "common" ? "float" : takes, result, except };
}
