import { js, rt, system } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";

const SHADER = handle("shader");
const FILE = {
  type: "string",
  asset: "text",
  optional: true,
  help: "A path. Empty, that stage is the usual one.",
} as const;
const SOURCE = {
  type: "string",
  control: "shader",
  help: "GLSL. Empty, that stage is the usual one.",
} as const;
const NAME = {
  type: "string",
  help: "As the GLSL has it: tint, weights, weights[2] or light.color.",
} as const;
const capabilities = (): string[] => ["shader"];

export const SHADER_NODES = family("Shaders", [
  definePure({
    type: "LoadShader",
    help: "A shader from GLSL files, written as for SFML or in GLSL ES 3.00, to give to Draw. The same paths always give the same shader.",
    keywords: ["glsl", "effect", "filter", "post"],
    capabilities,
    inputs: { fragment: FILE, vertex: FILE },
    outputs: { shader: SHADER },
    emit: ({ fragment, vertex }) => js`${system(rt.Shaders)}.load(${fragment}, ${vertex})`,
  }),
  defineAction({
    type: "CreateShader",
    help: "A new shader from GLSL text, with uniforms of its own.",
    keywords: ["glsl", "effect", "filter", "memory"],
    capabilities,
    inputs: { fragment: SOURCE, vertex: { ...SOURCE, folded: true } },
    outputs: { shader: SHADER },
    emit: ({ fragment, vertex }) => js`${system(rt.Shaders)}.create(${fragment}, ${vertex})`,
  }),
  defineAction({
    type: "SetUniform",
    help: "Sets a shader's variable for later draws. The value is read as the type that the GLSL declares: a colour as 0 to 1, a transform as a matrix, a list as an array or a vector, a texture as a sampler.",
    keywords: ["parameter", "glsl"],
    inputs: { shader: SHADER, name: NAME, value: "any" },
    emit: ({ shader, name, value }) => js`${shader}.setUniform(${name}, ${value})`,
  }),
  defineAction({
    type: "SetCurrentTextureUniform",
    help: "Makes a sampler read the texture of whatever is being drawn. A sampler that was never set does so already.",
    inputs: { shader: SHADER, name: NAME },
    emit: ({ shader, name }) => js`${shader}.setCurrentTextureUniform(${name})`,
  }),
  definePure({
    type: "GetUniform",
    help: "What a shader's variable holds: its numbers, with matrices column by column, or a sampler's texture.",
    inputs: { shader: SHADER, name: NAME },
    outputs: { numbers: "List<number>", texture: handle("texture", { optional: true }) },
    emit: ({ shader, name }) => js`${shader}.getUniform(${name})`,
  }),
  definePure({
    type: "HasUniform",
    help: "Whether a shader declares a variable.",
    inputs: { shader: SHADER, name: NAME },
    outputs: { result: "boolean" },
    emit: ({ shader, name }) => js`${shader}.hasUniform(${name})`,
  }),
  definePure({
    type: "IsGeometryShaderAvailable",
    help: "Always false: WebGL has no geometry shaders. Build the extra geometry in a vertex array instead.",
    outputs: { available: "boolean" },
    emit: () => js`${false}`,
  }),
]);
