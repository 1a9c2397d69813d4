/** Runs in a page before its scripts, and keeps count of the sounds that have started and not ended. */
export function watchSounds() {
  window.sources = new Set();
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...parameters) {
    // Howler plays one silent sample to unlock the page.
    if (this.buffer?.length > 1) sources.add(this);
    this.addEventListener("ended", () => sources.delete(this));
    start.apply(this, parameters);
  };
}

/** In the page or frame that a locator is in. */
export const soundsPlaying = (locator) => locator.evaluate(() => sources.size);
