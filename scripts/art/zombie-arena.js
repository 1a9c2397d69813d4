// Makes the pictures and sounds of graphs/zombie-arena. Run it from the repository's root.
import "./zombie-arena/characters.js";
import "./zombie-arena/graveyard.js";
import "./zombie-arena/screens.js";
import "./zombie-arena/sounds.js";
