import type { NodeDeclaration } from "../../declaration/node.ts";
import { CAMERA } from "./camera.ts";
import { CLIP_NODES } from "./clips.ts";
import { COLLISIONS } from "./collisions.ts";
import { OBJECTS } from "./objects.ts";
import { PARTICLE_NODES } from "./particles.ts";
import { PARTS } from "./parts.ts";
import { PICKUPS } from "./pickups.ts";
import { QUERIES } from "./queries.ts";
import { SCENE_NODES } from "./scenes.ts";
import { STEERING } from "./steering.ts";
import { TILE_MAPS } from "./tile-maps.ts";
import { TWEEN_NODES } from "./tweens.ts";

export const WORLD_NODES: readonly NodeDeclaration[] = [
  ...OBJECTS,
  ...QUERIES,
  ...PARTS,
  ...STEERING,
  ...COLLISIONS,
  ...PICKUPS,
  ...CLIP_NODES,
  ...TWEEN_NODES,
  ...PARTICLE_NODES,
  ...TILE_MAPS,
  ...CAMERA,
  ...SCENE_NODES,
];
