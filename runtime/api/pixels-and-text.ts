export { IMAGE_DECODER } from "../graphics/decoders.ts";
export { Image } from "../graphics/image.ts";
