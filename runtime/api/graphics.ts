export { renderStates } from "../graphics/drawable.ts";
export { Graphics } from "../graphics/graphics.ts";
export { RenderTexture } from "../graphics/render-texture.ts";
export { Sprite } from "../graphics/sprite.ts";
export { Texture } from "../graphics/texture.ts";
export { View } from "../graphics/view.ts";
