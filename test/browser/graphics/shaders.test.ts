import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { pixelAt } from "../../support/pictures.ts";
import { openStage } from "../../support/stage.ts";

let stage;
beforeAll(async () => void (stage = await openStage()));
afterAll(() => stage.close());

/** Covers an 8 x 8 window with a sprite whose texture is red on the left and blue on the right. */
function scene({ fragment = "", vertex = "", uniforms = () => ({}), tint = "#ffffff" }) {
  const graph = new GraphBuilder({ window: { width: 8, height: 8 } });
  const made = graph.add("CreateTexture", { size: [2, 1] });
  const texture = made.out("texture");
  const sprite = graph.add("CreateSprite", { texture });
  const created = graph.add("CreateShader", { id: "effect", fragment, vertex });
  const [target, shader] = [sprite.out("sprite"), created.out("shader")];
  graph.on(
    "OnDraw",
    ...[made, sprite, created],
    graph.add("UpdateTextureFromPixels", { texture, pixels: ["#ff0000", "#0000ff"] }),
    graph.add("SetScale", { target, factors: [4, 8] }),
    graph.add("SetColor", { target, color: tint }),
    ...Object.entries(uniforms(graph, texture)).map(([name, value]) =>
      graph.add("SetUniform", { shader, name, value }),
    ),
    graph.add("Draw", { drawable: target, shader }),
  );
  return graph;
}

async function draw(options) {
  await stage.load(scene(options));
  return stage.step();
}

/** The number, 0 to 255, that some statements leave in `float r`. */
async function compute(statements, globals = "", uniforms) {
  const fragment = `${globals}\nvoid main() { float r; ${statements}; gl_FragColor = vec4(r / 255, 0, 0, 1); }`;
  return pixelAt(await draw({ fragment, uniforms }), 1, 1)[0];
}

describe("desktop GLSL", () => {
  test.for([
    [7, "int n = 3; r = n * 2.0 + 1"],
    [0, "r = 1 / 2 * 100"],
    [50, "r = 1 / 2. * 100"],
    [9, "ivec2 i = ivec2(4, 5); vec2 v = i; r = v.x + v[1]"],
    [12, "vec2 v = vec2(1, 2) * 2 + ivec2(3); v *= 1; r = dot(v, ivec2(1))"],
    [37, "r = pow(2, 5) + mod(7, 4) + clamp(5.0, 0, 2) + step(1, 0)"],
    [3, "int m = max(1, 3); r = m"],
    [4, "r = 0; for (int i = 0; i < 3.5; i++) r += 1"],
    [2, "r = gl_Color.r > 0 ? 2 : 0.5"],
    [6, "r = twice(3)", "float twice(float x) { return 2 * x; }"],
    [11, "r = f(1) + f(1.0)", "float f(int x) { return 1; } float f(float x) { return 10; }"],
    [
      8,
      "r = round(2.5) + mod(5.0, 4.0)",
      "float round(float x) { return 7; } int mod(int a, int b) { return 0; }",
    ],
    [6, "float sample = 1, filter = 2, input = 3; r = sample + filter + input"],
    [5, "Pair p = Pair(2, 3); r = p.half + p.count", "struct Pair { float half; int count; };"],
    [5, "float w[2] = float[](2, 3); r = w[0] + w[w.length() - 1]"],
    [12, "r = SQUARE(N) + N", "#define N 3\n#define SQUARE(x) ((x) * (x))"],
    [
      2,
      "r = V",
      "#if defined(GL_ES) || __VERSION__ > 110\n#define V 1\n#elif 1 + 1 == 2\n#define V 2\n#else\n#error no\n#endif",
    ],
    [50, "r = max(1, 0) / 2 * 100", "#version 120"],
    [13, "r = b + c + d", "uniform float a = 2 * 2; float b = a + 1, c = 2, d = b + 1;"],
    [5, "r = w[0] + w[1]", "uniform float w[] = float[](2, 3);"],
    [3, "r = (mat2(1, 0, 0, 2) * ivec2(1)).y + 1.0f; // é" + "\n"],
    [7, "r = 0; int i = 0; do { switch (i) { case 0: r += 3; break; default: r += 4; } } while (++i < 2)"],
    [4, "lowp float x = 4; r = x", "#version 100\n#ifdef GL_ES\nprecision mediump float;\n#endif"],
  ])("gives %i for %s", async ([expected, statements, globals]) => {
    expect(await compute(statements, globals)).toBe(expected);
  });
});

describe("uniforms", () => {
  const transform = (graph) => graph.add("TranslateTransform", { offset: [10, 20] }).out("result");
  const color = (graph) => graph.add("MakeColor", { r: 51, g: 102, b: 0 }).out("color");
  test.for([
    ["int u", 7.9, "u", 7],
    ["uint u", 9, "u", 9],
    ["bool u", true, "u ? 5 : 6", 5],
    ["ivec3 u", [1, 2, 3], "u.z", 3],
    ["bvec2 u", [false, true], "u.y && !u.x ? 8 : 0", 8],
    ["vec4 u", [1, 2, 3, 4], "u.w", 4],
    ["vec4 u", color, "u.g * 100", 40],
    ["vec3 u", "#330000", "u.r * 100", 20],
    ["ivec4 u", color, "u.g", 102],
    ["mat3 u", transform, "(u * vec3(1, 2, 1)).y", 22],
    ["mat4 u", transform, "(u * vec4(1, 2, 0, 1)).x", 11],
    [
      "vec2 u[3]",
      [
        [1, 2],
        [3, 4],
      ],
      "u[1].y + u[2].x",
      4,
    ],
    ["float u[2]", [5, 6], "u[1]", 6],
    ["sampler2D u", (_, texture) => texture, "texture2D(u, vec2(0.9, 0)).b * 99", 99],
  ])("%s takes %o", async ([declaration, value, expression, expected]) => {
    const uniforms = (...args) => ({ u: typeof value === "function" ? value(...args) : value });
    expect(await compute(`r = ${String(expression)}`, `uniform ${String(declaration)};`, uniforms)).toBe(
      expected,
    );
  });

  test("items of arrays and fields of structs have names", async () => {
    const globals =
      "struct Light { float power; }; uniform Light lights[2]; uniform float w[3]; uniform sampler2D t[2];";
    const uniforms = (_, texture) => ({ "lights[1].power": 20, "w[2]": 3, "t[1]": texture });
    const sum = "r = lights[1].power + w[2] + texture2D(t[1], vec2(0)).r + texture2D(t[0], vec2(0)).r";
    expect(await compute(sum, globals, uniforms)).toBe(25);
  });
});

const halves = (picture) =>
  [pixelAt(picture, 1, 1), pixelAt(picture, 6, 1)].map((pixel) => pixel.slice(0, 3));

test("a GLSL ES 3.00 fragment shader gets the texture coordinate and the colour", async () => {
  const fragment = `#version 300 es
    precision mediump float; in vec2 uv; in vec4 shade; uniform sampler2D image; layout(location = 0) out vec4 result;
    void main() { result = texture(image, uv) * shade; }`;
  expect(halves(await draw({ fragment, tint: "#330066" }))).toEqual([
    [51, 0, 0],
    [0, 0, 102],
  ]);
});

test("a GLSL ES 3.00 vertex shader gets its attributes", async () => {
  const vertex = `#version 300 es
    layout(location = 0) in vec2 position; in vec2 texCoord; out vec2 mirrored;
    void main() { mirrored = 1.0 - texCoord; gl_Position = gl_ModelViewProjectionMatrix * vec4(position, 0.0, 1.0); }`;
  const fragment =
    "varying vec2 mirrored; uniform sampler2D texture; void main() { gl_FragColor = texture2D(texture, mirrored); }";
  expect(halves(await draw({ vertex, fragment }))).toEqual([
    [0, 0, 255],
    [255, 0, 0],
  ]);
});

test("gl_FragCoord counts game pixels from the bottom, however large the canvas is", async () => {
  await draw({ fragment: "void main() { gl_FragColor = vec4(floor(gl_FragCoord.xy) / 255, 0, 1); }" });
  expect(pixelAt(await stage.resize(24, 24), 10, 0)).toEqual([3, 7, 0, 255]);
});

test.for([
  {
    primitive: "points",
    positions: [
      [0.6, 0.6],
      [1.1, 1.6],
    ],
    lit: ["2,2", "4,6"],
  },
  {
    primitive: "lines",
    positions: [
      [0.25, 0.6],
      [1, 0.6],
    ],
    lit: ["1,2", "2,2", "3,2"],
  },
  {
    primitive: "lineStrip",
    positions: [
      [1.1, 1],
      [1.1, 1.5],
    ],
    lit: ["4,4", "4,5"],
  },
])(
  "$primitive stay one pixel wide under a vertex shader that magnifies",
  async ({ primitive, positions, lit }) => {
    const graph = new GraphBuilder({ window: { width: 8, height: 8 } });
    const vertex =
      "void main() { gl_Position = gl_ModelViewProjectionMatrix * (gl_Vertex * vec4(4, 4, 1, 1)); }";
    const [shader, array] = [
      graph.add("CreateShader", { vertex }),
      graph.add("CreateVertexArray", { primitive }),
    ];
    const vertices = array.out("vertices");
    const appends = positions.map((position) => graph.add("AppendVertex", { vertices, position }));
    graph.on(
      "OnDraw",
      shader,
      array,
      ...appends,
      graph.add("Draw", { drawable: vertices, shader: shader.out("shader") }),
    );
    await stage.load(graph);
    const picture = await stage.step();
    const all = Array.from({ length: 64 }, (_, index) => [index % 8, index >> 3]);
    expect(all.filter(([x, y]) => pixelAt(picture, x, y)[0] > 0).map(String)).toEqual(lit);
  },
);

test("a mistake that only the GPU's compiler sees names the user's line and the node", async () => {
  const fragment = "uniform float speed;\n/* two\nlines */\nvoid main() {\n  speed = 1;\n}";
  await expect(draw({ fragment })).rejects.toThrow(
    /effect \(CreateShader\) failed in frame 0: the fragment shader, line 5: .*"speed"/,
  );
});

test("Pixi and WebGL had nothing to complain of", () => {
  expect(stage.complaints).toEqual([]);
});
