import * as api from "../../runtime/api.ts";
import { GraphBuilder } from "./graph-builder.ts";
import { start } from "./play.ts";

const MAKERS = {
  sprite: api.spritePart,
  rectangle: api.rectanglePart,
  circle: api.circlePart,
  autoplay: api.autoplay,
};

/** The set-up of an object type that is one centred rectangle. */
export const box = (width, height, more = {}) => ({
  parts: [{ kind: "rectangle", size: [width, height] }],
  ...more,
});
export const ball = (radius, more = {}) => ({
  parts: [{ kind: "circle", radius }],
  collider: "circle",
  ...more,
});

/** A game to drive from a test. `source` is a GraphBuilder, or the set-ups of some object types by name. */
export async function startWorld(source, options = {}) {
  const graph = source instanceof GraphBuilder ? source : new GraphBuilder({ objects: source });
  for (const type of Object.values(graph.json.objects ?? {})) type.nodes ??= {};
  const session = await start(graph, options);
  const { game } = session;
  const spawner = new api.Spawner(game, MAKERS);
  game.fuel = Infinity;
  return {
    ...session,
    spawner,
    world: game.use(api.World),
    space: game.use(api.Space),
    slider: game.use(api.Slider),
    spawn: (name, x = 0, y = 0, fields) => spawner.spawn(game.population.types.get(name), x, y, fields),
  };
}

/** A map of 16-pixel tiles, in which # is solid and = is one-way. */
export function textMap(world, ...rows) {
  const legend = { texture: null, tileSize: new api.Vector2(16, 16), tiles: "#=", solid: "#", oneWay: "=" };
  return new api.TileMap(world, api.textPlan(rows.join("\n"), { ...legend, objects: new Map(), ground: "" }));
}
