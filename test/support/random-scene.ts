import { readFileSync } from "node:fs";
import { BLEND_EQUATIONS, BLEND_FACTORS, BLEND_MODES } from "../../runtime/graphics/blend.ts";
import { PRIMITIVES } from "../../runtime/graphics/vertex-array.ts";
import { Random } from "../../runtime/math/random.ts";
import { GraphBuilder } from "./graph-builder.ts";

export const SCENE_FILES = Object.fromEntries(
  ["sheet.png", "ship.png"].map((name) => [
    name,
    new Uint8Array(readFileSync(`test/cases/pictures/assets/${name}`)),
  ]),
);

/** A graph that draws a little of everything, on the window and through a render texture. */
export function randomScene(seed, { antialias = false } = {}) {
  const random = new Random(seed);
  const number = (min, max) => random.between(min, max);
  const whole = (min, max) => Math.floor(number(min, max + 1));
  const chance = (share) => number(0, 1) < share;
  const pick = (items) => items[whole(0, items.length - 1)];
  // Halves put edges exactly on pixels' centres, where only the rule for ties decides.
  const point = () =>
    chance(0.4) ? [whole(0, 480) / 2, whole(0, 360) / 2] : [number(0, 240), number(0, 180)];
  const color = () => [whole(0, 255), whole(0, 255), whole(0, 255), pick([255, whole(60, 255)])];

  const graph = new GraphBuilder({ window: { width: 240, height: 180, background: "#405060", antialias } });
  const steps = [];
  const act = (type, inputs) => steps[steps.push(graph.add(type, inputs)) - 1];
  let canvasTexture = null;

  function texture() {
    const area = chance(0.5) ? [whole(0, 8), whole(0, 8), whole(8, 24), whole(8, 16)] : [0, 0, 0, 0];
    const loaded = graph.add("LoadTexture", { path: pick(Object.keys(SCENE_FILES)), area }).out("texture");
    const target = canvasTexture && chance(0.3) ? canvasTexture : loaded;
    act("SetSmooth", { target, smooth: chance(0.4) });
    act("SetRepeated", { target, repeated: chance(0.5) });
    return target;
  }

  function placed(target) {
    act("SetPosition", { target, position: point() });
    act("SetColor", { target, color: color() });
    if (chance(0.5)) act("SetRotation", { target, angle: pick([90, number(0, 360)]) });
    if (chance(0.5)) act("SetScale", { target, factors: [pick([-1, 0.5, number(0.5, 3)]), number(0.5, 3)] });
    return { drawable: target };
  }

  const makers = [
    function sprite() {
      const target = act("CreateSprite", { texture: texture() }).out("sprite");
      if (chance(0.5))
        act("SetTextureRect", {
          target,
          rect: [whole(-9, 30), whole(-9, 30), whole(-60, 60), whole(-60, 60)],
        });
      return placed(target);
    },
    function shape() {
      const [type, inputs] = pick([
        ["CreateRectangle", { size: [whole(5, 70), number(5, 50)] }],
        ["CreateCircle", { radius: number(5, 30), points: whole(3, 40) }],
        [
          "CreateConvex",
          {
            points: [
              [0, 0],
              [number(20, 50), 5],
              [45, number(20, 40)],
              [3, 30],
            ],
          },
        ],
        ["CreateLine", { to: point(), thickness: number(1, 9) }],
      ]);
      const target = act(type, inputs).out("shape");
      if (chance(0.4)) act("SetTexture", { target, texture: texture() });
      if (chance(0.6)) act("SetOutline", { target, thickness: number(-3, 6), color: color() });
      return placed(target);
    },
    function vertexArray() {
      const vertices = act("CreateVertexArray", { primitive: pick(PRIMITIVES) }).out("vertices");
      for (let count = whole(3, 6); count > 0; count--) {
        act("AppendVertex", {
          vertices,
          position: point(),
          color: color(),
          texCoords: [number(0, 30), number(0, 30)],
        });
      }
      return { drawable: vertices, ...(chance(0.4) && { texture: texture() }) };
    },
    function text() {
      const target = act("CreateText", {
        string: pick(["Wave 42", "Åke &\njiffy"]),
        size: whole(10, 36),
      }).out("text");
      if (chance(0.3)) act("SetOutline", { target, thickness: whole(1, 3), color: color() });
      return placed(target);
    },
  ];

  function blend() {
    const words = [BLEND_FACTORS, BLEND_FACTORS, BLEND_EQUATIONS].map(pick);
    const [colorSource, colorDestination, colorEquation] = words;
    if (chance(0.2))
      return graph.add("MakeBlendMode", { colorSource, colorDestination, colorEquation }).out("blend");
    return pick(Object.keys(BLEND_MODES));
  }

  function fill(target, count) {
    for (let index = 0; index < count; index++) {
      if (chance(0.12)) {
        const view = act("CreateView", {
          rect: [number(-30, 30), number(-30, 30), number(150, 300), number(120, 240)],
        }).out("view");
        const part = () => [number(-0.1, 0.3), number(-0.1, 0.3), number(0.5, 0.9), number(0.5, 0.9)];
        if (chance(0.5)) act("SetViewport", { view, viewport: part() });
        if (chance(0.4)) act("SetScissor", { view, scissor: part() });
        if (chance(0.4)) act("Rotate", { target: view, angle: number(-40, 40) });
        act("SetView", { view, ...target });
      }
      if (index === 0 && chance(0.5)) act("Clear", { color: color(), ...target });
      const skew = chance(0.2) && { transform: [1, number(-0.3, 0.3), 4, number(-0.3, 0.3), 1, -3] };
      act("Draw", { ...pick(makers)(), ...target, ...skew, ...(chance(0.3) && { blend: blend() }) });
    }
  }

  const canvas = act("CreateRenderTexture", { size: [160, 120], antialias }).out("target");
  fill({ target: canvas }, 8);
  canvasTexture = graph.add("GetTexture", { source: canvas }).out("texture");
  fill({}, 20);
  graph.on("OnDraw", ...steps);
  return graph;
}
