export const GRAPHICS_PARTS = {};
