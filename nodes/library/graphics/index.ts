import type { NodeDeclaration } from "../../declaration/node.ts";
import { DRAWING_NODES } from "./drawing.ts";
import { SHADER_NODES } from "./shaders.ts";
import { SHAPE_NODES } from "./shapes.ts";
import { SPRITE_NODES } from "./sprites.ts";
import { TEXTURE_NODES } from "./textures.ts";
import { TRANSFORM_NODES } from "./transforms.ts";
import { VERTEX_ARRAY_NODES } from "./vertex-arrays.ts";
import { VIEW_NODES } from "./views.ts";

export const GRAPHICS_NODES: readonly NodeDeclaration[] = [
  ...DRAWING_NODES,
  ...SPRITE_NODES,
  ...TRANSFORM_NODES,
  ...SHAPE_NODES,
  ...TEXTURE_NODES,
  ...VIEW_NODES,
  ...VERTEX_ARRAY_NODES,
  ...SHADER_NODES,
];
