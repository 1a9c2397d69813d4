// Makes the art, the sound and the Tiled level of graphs/platformer. Run it from the project's root.
import { saveBackdrops } from "./platformer/backdrops.js";
import { saveLevel } from "./platformer/level.js";
import { saveSounds } from "./platformer/sounds.js";
import { saveSprites } from "./platformer/sprites.js";
import { saveTiles } from "./platformer/tiles.js";

for (const save of [saveBackdrops, saveLevel, saveSounds, saveSprites, saveTiles])
  save("graphs/platformer/assets");
