import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Fault } from "../../../runtime/core/fault.ts";
import { translate } from "../../../runtime/graphics/glsl/translate.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { play, start } from "../../support/play.ts";

const fragment = (source) => translate(undefined, { name: "glow.frag", source });
const main = (body) => `void main() {\n${body}\n}`;

test.for([
  [main("float a = 1.0\nfloat b;"), `line 2: expected ';', but found "float"`],
  [main("<<<<<<< HEAD"), "line 2: this is a git conflict marker"],
  [main("\ngl_FragColor = colr;"), "line 3: 'colr' is not declared"],
  [main("gl_FragColor = blur(1.0);"), "line 2: the function 'blur' is not declared"],
  [main("vec3 c = gl_Color;"), "line 2: expected vec3, but this is vec4"],
  [main("int n = 1.5;"), "line 2: expected int, but this is float"],
  [main("float z = gl_TexCoord[0].xy.z;"), "line 2: vec2 has no 'z'"],
  [main("gl_FragColor = vec4(1, 2, 3);"), "line 2: vec4 cannot be made from (int, int, int)"],
  [main("float m = 5.0 % 2;"), "line 2: '%' cannot join float and int. Use mod()"],
  [main("{ float a; }\na = 1.0;"), "line 3: 'a' is not declared"],
  [`#define BAD \\\n  oops\n/* a\nb */\n${main("BAD;")}`, "line 6: 'oops' is not declared"],
  ["uniform samplerCube sky;", "line 1: textures are 2D"],
  ["\n#include <other>", 'line 2: GLSL has no directive "#include"'],
  ["#if 1\nvoid main() {}", "line 1: this #if has no #endif"],
  ["void main() {} /* ", "line 1: this comment is never closed"],
  ["float x;", "line 1: there is no function main"],
  [`varying float depth;\n${main("")}`, "line 1: nothing gives 'depth' a value"],
  [main(`float x = ${"(".repeat(5000)}`), "line 2: this nests more than 200 deep"],
  [main(`${"for (".repeat(5000)}`), "line 2: this nests more than 200 deep"],
])("%# a mistake names the file and the line", ([source, message]) => {
  expect(() => fragment(source)).toThrow(`glow.frag, ${message}`);
});

test("macros that multiply, and a source past the limit, are refused", () => {
  const doubling = Array.from({ length: 60 }, (_, n) => `#define M${n + 1} M${n} M${n}`).join("\n");
  expect(() => fragment(`${doubling}\nM60`)).toThrow("line 61: macros grow past 300000 words");
  expect(() => fragment(" ".repeat(500_001))).toThrow("has 500001 characters, and the limit is 500000");
});

test("stages that disagree on a varying are both named", () => {
  const vertex = { name: "wave.vert", source: `varying vec3 v;\n${main("")}` };
  expect(() => translate(vertex, { name: "glow.frag", source: `\nvarying vec2 v;${main("")}` })).toThrow(
    "glow.frag, line 2: 'v' is vec2 here, but vec3 in wave.vert",
  );
});

test("a damaged shader is translated or refused in words, and never crashes the translator", () => {
  const words =
    `#define F(x) x * 2 \n #if 1 \n struct S { vec2 p ; } ; uniform S s [ 2 ] ; const int n = 2 ; float g = s [ 0 ] . p . x , h ;
    #endif \n float f ( in float a [ n ] ) { return F ( a [ 0 ] ) ; } void main ( ) { for ( int i = 0 ; i < n ; i ++ )
    if ( g > 1 ) discard ; else gl_FragColor = vec4 ( max ( i , g ) ) * mat4 ( 1 ) ; }`.split(" ");
  expect(fragment(words.join(" ")).uniforms).toHaveLength(1);
  const edit = fc.tuple(fc.nat(words.length - 1), fc.constantFrom("", "__proto__", "constructor", ...words));
  const translatesOrRefuses = (edits) => {
    const damaged = [...words];
    for (const [index, word] of edits) damaged[index] = word;
    try {
      fragment(damaged.join(" "));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  };
  fc.assert(fc.property(fc.array(edit, { maxLength: 3 }), translatesOrRefuses), { seed: 1, numRuns: 2000 });
});

function setting(name, value, source = "uniform vec2 shift; uniform float w[2]; uniform sampler2D map;") {
  const graph = new GraphBuilder();
  const shader = graph.add("LoadShader", { id: "glow", fragment: "glow.frag" }).out("shader");
  graph.on("OnStart", graph.add("SetUniform", { id: "set", shader, name, value }), graph.print("after"));
  return play(graph, { files: { "glow.frag": `${source}\nvoid main() {}` } });
}

test("with no GPU, a mistake still names the file, the line and the node", async () => {
  await expect(setting("a", 1, "\nuniform flot a;")).rejects.toThrow(
    'glow (LoadShader) failed in frame 0: glow.frag, line 2: expected a type, but found "flot"',
  );
});

test.for([
  ["shift", 1, "the uniform shift is vec2, which cannot be set to a number"],
  ["w", [1, 2, 3], "the uniform w is float[2], which cannot be set to 3 numbers"],
  ["w", "text", "cannot be set to a string"],
  ["map", 1, "the uniform map is sampler2D, which needs a texture, not a number"],
])("%s refuses %o", async ([name, value, message]) => {
  await expect(setting(name, value)).rejects.toThrow(message);
});

test("uniforms past a GPU's room are refused", async () => {
  await expect(setting("a", 1, "uniform mat4 a[60000];")).rejects.toThrow("16384 numbers");
  await expect(setting("a", 1, "uniform sampler2D a[17];")).rejects.toThrow("more than 16 samplers");
});

describe("warnings", () => {
  async function warningsOf(build) {
    const graph = new GraphBuilder();
    const shader = graph.add("CreateShader", { fragment: "uniform float time; void main() {}" });
    graph.on("OnStart", shader, ...build(graph, shader.out("shader")));
    const { game, step } = await start(graph);
    const warn = vi.spyOn(game, "warn");
    step();
    return warn.mock.calls.flat();
  }

  test("a uniform that the shader lacks is reported, and the game goes on", async () => {
    expect(
      await warningsOf((graph, shader) => [graph.add("SetUniform", { shader, name: "tme", value: 1 })]),
    ).toEqual(['the shader has no uniform "tme". It has time']);
  });

  test("reading back says so if it leaves a shader out, and only then", async () => {
    const warnings = await warningsOf((graph, shader) => {
      const canvas = graph.add("CreateRenderTexture", { size: [4, 4] });
      const shape = graph.add("CreateCircle", { radius: 2 });
      const target = canvas.out("target");
      const read = () =>
        graph.add("CopyTextureToImage", {
          texture: graph.add("GetTexture", { source: target }).out("texture"),
        });
      const draw = graph.add("Draw", { drawable: shape.out("shape"), target, shader });
      return [canvas, shape, read(), draw, read(), graph.add("Clear", { target }), read()];
    });
    expect(warnings).toEqual([expect.stringContaining("drawn with a shader")]);
  });
});
