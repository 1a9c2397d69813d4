interface Resource {
  destroy(): unknown;
  once(event: "close", listener: () => void): unknown;
}

/** Every real socket that is not closed yet, so that none can keep the process alive after its game. */
export class Resources {
  readonly #open = new Set<Resource>();
  #onEmpty: (() => void) | undefined;

  add<Kind extends Resource>(resource: Kind): Kind {
    this.#open.add(resource);
    resource.once("close", () => {
      this.#open.delete(resource);
      if (this.#open.size === 0) this.#onEmpty?.();
    });
    return resource;
  }

  /** Waits a while for all to close by themselves, and destroys the rest. */
  async release(milliseconds: number): Promise<void> {
    if (this.#open.size === 0) return;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => (timer = setTimeout((this.#onEmpty = resolve), milliseconds)));
    clearTimeout(timer);
    for (const resource of this.#open) resource.destroy();
  }
}
