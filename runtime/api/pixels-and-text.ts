export { IMAGE_DECODER } from "../graphics/decoders.ts";
export { Image } from "../graphics/image.ts";
export { Fonts } from "../graphics/text/font.ts";
export { Labels } from "../graphics/text/labels.ts";
export { Text } from "../graphics/text/text.ts";
