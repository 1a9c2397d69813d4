/** The pictures on asset pins, loaded when they are first painted. */
export class Thumbnails {
  readonly #images = new Map<string, HTMLImageElement>();
  readonly #urlOf: (path: string) => string | undefined;
  readonly #onLoad: () => void;

  constructor(urlOf: (path: string) => string | undefined, onLoad: () => void) {
    this.#urlOf = urlOf;
    this.#onLoad = onLoad;
  }

  /** Undefined until it has loaded, and for a file that the browser cannot show. */
  get(path: string): HTMLImageElement | undefined {
    const url = this.#urlOf(path);
    if (url === undefined) return undefined;
    let image = this.#images.get(path);
    if (image?.getAttribute("src") !== url) {
      image = new Image();
      image.addEventListener("load", this.#onLoad);
      image.src = url;
      this.#images.set(path, image);
    }
    return image.complete && image.naturalWidth > 0 ? image : undefined;
  }
}
