import { Observable } from "../document/observable.ts";
import { preference } from "../theme/preference.ts";

export type Region = "left" | "right" | "bottom" | "game";
export type Dock = "left" | "bottom";

interface Arrangement {
  readonly sizes: Readonly<Record<Region, number>>;
  readonly collapsed: Readonly<Partial<Record<Region, boolean>>>;
  readonly panels: Readonly<Partial<Record<Dock, string>>>;
}

/** In CSS pixels. */
export const LEAST_SIZE: Readonly<Record<Region, number>> = { left: 220, right: 280, bottom: 96, game: 120 };

function firstArrangement(): Arrangement {
  const isLarge = innerWidth >= 1600;
  const right = Math.max(320, Math.round(innerWidth * (innerWidth >= 1400 ? 0.28 : 0.25)));
  // The default window's shape, under the game's heading.
  const game = Math.round(Math.min(right * 0.75 + 36, innerHeight * 0.42));
  return {
    sizes: { left: isLarge ? 280 : 240, right, bottom: isLarge ? 220 : 150, game },
    collapsed: { left: innerWidth < 1000, right: innerWidth < 700 },
    panels: {},
  };
}

/** The sizes of the panels and which are shown. This browser remembers them. */
export class Layout extends Observable {
  /** The game covers the graph. */
  isGameLarge = false;
  readonly #saved = preference("layout", firstArrangement());

  size(region: Region): number {
    return Math.max(LEAST_SIZE[region], Math.min(this.#saved.get().sizes[region], this.greatestSize(region)));
  }

  greatestSize(region: Region): number {
    return Math.round(region === "left" || region === "right" ? innerWidth * 0.4 : innerHeight * 0.7);
  }

  isCollapsed(region: Region): boolean {
    return this.#saved.get().collapsed[region] === true;
  }

  panel(dock: Dock): string | undefined {
    return this.#saved.get().panels[dock];
  }

  /** Well below its least size, a region collapses. */
  resize(region: Region, size: number): void {
    const isCollapsed = size < LEAST_SIZE[region] / 2;
    if (!isCollapsed) this.#change({ sizes: { ...this.#saved.get().sizes, [region]: Math.round(size) } });
    this.collapse(region, isCollapsed);
  }

  collapse(region: Region, isCollapsed = !this.isCollapsed(region)): void {
    this.#change({ collapsed: { ...this.#saved.get().collapsed, [region]: isCollapsed } });
  }

  show(dock: Dock, panel: string): void {
    this.isGameLarge = false;
    this.#change({ panels: { ...this.#saved.get().panels, [dock]: panel } });
    this.collapse(dock, false);
  }

  enlargeGame(isLarge = !this.isGameLarge): void {
    this.isGameLarge = isLarge;
    this.changed();
  }

  reset(): void {
    this.#change(firstArrangement());
  }

  #change(change: Partial<Arrangement>): void {
    this.#saved.set({ ...this.#saved.get(), ...change });
    this.changed();
  }
}
