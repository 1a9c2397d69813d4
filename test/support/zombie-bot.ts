import { Scenes, Vector2, World } from "../../runtime/api.ts";

/** The cards that it takes, in turn. */
const CARDS = [2, 8, 1, 7, 3, 4, 5, 6];
const FRAMES_TO_REACT = 6;
/** Its aim is better than a person's, so it stands still after this wave, and its games last as long as theirs. */
const LAST_WAVE = 8;

export const living = (game, name) =>
  game.population.all.filter(({ alive, type }) => alive && type.name === name);

/**
 * Plays graphs/zombie-arena by keys and mouse alone: it shoots the nearest zombie, backs away from the
 * crowd, fetches pickups and clicks through the menus. Call what it returns before each frame.
 */
export function zombieBot(game, post = (event) => game.post(event)) {
  const held = new Set();
  const hold = (key, isDown) => {
    if (held.has(key) === isDown) return;
    held[isDown ? "add" : "delete"](key);
    post({ type: isDown ? "KeyPressed" : "KeyReleased", key });
  };
  const tap = (key) => [true, false].forEach((isDown) => hold(key, isDown));

  function fight(hero) {
    const { arena, camera } = game.variables;
    const range = ({ x, y }) => Math.hypot(x - hero.x, y - hero.y) + 1;
    const way = { x: 0, y: 0 };
    const pull = (towards, strength) => {
      for (const axis of ["x", "y"]) way[axis] += ((towards[axis] - hero[axis]) / range(towards)) * strength;
    };
    const zombies = living(game, "Zombie").sort((a, b) => range(a) - range(b));
    const middle = { x: arena.width / 2, y: arena.height / 2 };
    pull(middle, range(middle) / arena.width);
    for (const zombie of zombies) pull(zombie, -((60 / range(zombie)) ** 2));
    for (const pickup of pickupsOf(game)) pull(pickup, pickup.is("ammo") ? 1.6 : 0.9);
    for (const [key, lean] of Object.entries({ A: -way.x, D: way.x, W: -way.y, S: way.y }))
      hold(key, lean > 0.25);

    const [target] = zombies;
    const isInSight = target !== undefined && range(target) < 150;
    hold("Space", isInSight);
    if (!isInSight) return;
    const pixel = (axis, middle) => Math.round((target[axis] - camera[axis]) * 2 + middle);
    post({ type: "MouseMoved", position: new Vector2(pixel("x", 480), pixel("y", 270)) });
  }

  return () => {
    if (game.frame % FRAMES_TO_REACT !== FRAMES_TO_REACT - 1) return;
    const [hero] = living(game, "Hero");
    if (hero && game.variables.wave > LAST_WAVE) for (const key of held) hold(key, false);
    else if (hero) fight(hero);
    else if (game.frame % 60 !== 59) return;
    else if (game.use(Scenes).name === "upgrade")
      tap(`Num${CARDS[(game.variables.wave - 1) % CARDS.length]}`);
    else tap("Enter");
  };
}

export const pickupsOf = (game) => [...game.use(World).labelled("pickup")];
