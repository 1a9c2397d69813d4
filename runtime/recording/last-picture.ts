import type { Game } from "../core/game.ts";
import type { Drawing } from "../graphics/commands.ts";
import { Graphics } from "../graphics/graphics.ts";
import type { Pixels } from "../graphics/image.ts";
import { Journal } from "../graphics/journal.ts";
import { Rasteriser } from "../graphics/raster/rasteriser.ts";

/**
 * Follows a game from before frame 0, or from a `backlog` of what it drew before its list began, and returns what gives its latest picture. The rasteriser draws
 * it, without shaders, so it is the same to the bit on every machine.
 */
export function followPicture(game: Game, backlog?: Drawing): () => Pixels {
  const { list, window } = game.use(Graphics);
  const journal = new Journal();
  const rasteriser = new Rasteriser();
  if (backlog) journal.add(backlog);
  list.follow(journal, () => {
    journal.add(list.read(journal));
    if (journal.isFull) rasteriser.run(journal.take());
  });
  return () => {
    journal.add(list.read(journal));
    rasteriser.run(journal.take());
    return { width: window.shown.width, height: window.shown.height, pixels: rasteriser.read(window.shown) };
  };
}
