export const AUDIO_PARTS = {};
