/** Nodes that read samples ask for the first, which loads the decoders that the graph's files need. */
export const AUDIO_PARTS = {
  "sound samples": () => import("./samples/with-samples.ts"),
  "ogg samples": () => import("./samples/ogg.ts"),
  "mp3 samples": () => import("./samples/mp3.ts"),
  "flac samples": () => import("./samples/flac.ts"),
};
