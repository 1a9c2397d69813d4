import type { Game } from "../../core/game.ts";
import type { Value } from "../../core/value.ts";
import type { Lens } from "../../graphics/commands.ts";
import { Graphics } from "../../graphics/graphics.ts";
import { RenderTarget, toPixels } from "../../graphics/render-target.ts";
import { Transformable } from "../../graphics/transformable.ts";
import type { Rect } from "../../math/rect.ts";
import { Transform } from "../../math/transform.ts";
import { cos, sin } from "../../math/trigonometry.ts";
import { Vector2 } from "../../math/vector2.ts";
import { measureHull, type Terrain } from "../../world/collision/body.ts";
import { Hull } from "../../world/collision/hull.ts";
import { GameObject } from "../../world/game-object.ts";
import { Pickup } from "../../world/pickup.ts";
import { Resident } from "../../world/resident.ts";
import { World } from "../../world/world.ts";

/** Things that were drawn one after another, through one view. */
interface Layer {
  readonly target: RenderTarget;
  readonly lens: Lens;
  readonly things: Transformable[];
  readonly isWorld: boolean;
}

/** A closed line, in fractions of the window's width and height. */
export type Outline = readonly Vector2[];

const CIRCLE_SIDES = 32;
const MAX_OUTLINES = 5000;
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
] as const;

function cornersOf({ left, top, width, height }: Rect, transform: Transform): Outline {
  return CORNERS.map(([x, y]) =>
    transform.transformPoint(left + (width * (x + 1)) / 2, top + (height * (y + 1)) / 2),
  );
}

function outlineOf(hull: Hull, toScreen: Transform): Outline {
  const { x, y, cosine, sine, radius, halfWidth, halfHeight } = hull;
  const offsets = hull.isRound
    ? Array.from({ length: CIRCLE_SIDES }, (_, side) => (side * 360) / CIRCLE_SIDES).map(
        (angle) => [radius * cos(angle), radius * sin(angle)] as const,
      )
    : CORNERS.map(([across, down]) => [across * halfWidth, down * halfHeight] as const);
  return offsets.map(([across, down]) =>
    toScreen.transformPoint(x + across * cosine - down * sine, y + across * sine + down * cosine),
  );
}

/** From the world to fractions of the target. */
function screenOf({ lens, target: { surface } }: Pick<Layer, "lens" | "target">): Transform {
  return new Transform(1 / surface.width, 0, 0, 0, 1 / surface.height, 0)
    .combine(toPixels(lens.viewport))
    .combine(lens.projection);
}

function placementOf(thing: Transformable, layer: Layer): Transform {
  return screenOf(layer).combine(
    layer.isWorld ? (thing as Resident).getWorldTransform() : thing.getTransform(),
  );
}

/** What the last frame drew and where, for picking and outlining. It never touches the game's own drawing. */
export class Scenery {
  readonly #game: Game;
  #layers: Layer[] = [];
  /** A Draw whose inputs are still being read. */
  #pending: Transformable | undefined;

  constructor(game: Game) {
    this.#game = game;
  }

  beginFrame(): void {
    this.#layers = [];
    const world = this.#game.find(World);
    if (!world) return;
    world.onDraw = (target, shown): void => {
      this.#layers.push({ target, lens: target.lens, things: [...shown], isWorld: true });
    };
  }

  endFrame(): void {
    const world = this.#game.find(World);
    if (world) world.onDraw = undefined;
  }

  wire(pin: string, value: Value): void {
    if (pin === "drawable" && value instanceof Transformable) this.#pending = value;
    else if (this.#pending && pin === "target" && value instanceof RenderTarget) this.#draw(value);
  }

  action(): void {
    if (this.#pending) this.#draw(this.#game.use(Graphics).window);
  }

  /** What is in front at a point of the window, in fractions. Maps and emitters, being large, come last. */
  pick(x: number, y: number): Transformable | undefined {
    const hits = this.#shown().flatMap((layer) =>
      layer.things.filter((thing) => {
        const point = placementOf(thing, layer).invert().transformPoint(x, y);
        return thing.alive && thing.getLocalBounds().contains(point.x, point.y);
      }),
    );
    const found =
      hits.findLast((thing) => thing instanceof GameObject || thing instanceof Pickup) ??
      hits.findLast((thing) => !(thing instanceof Resident)) ??
      hits.at(-1);
    return found && (this.#game.find(World)?.ownerOf(found) ?? found);
  }

  /** The bounds of all that was drawn, or of one thing. */
  bounds(only?: Transformable): Outline[] {
    const outlines = this.#shown().flatMap((layer) =>
      layer.things
        .filter((thing) => thing.alive && (only === undefined || thing === only))
        .slice(0, MAX_OUTLINES)
        .map((thing) => cornersOf(thing.getLocalBounds(), placementOf(thing, layer))),
    );
    if (outlines.length > 0 || !(only instanceof Resident) || !only.alive) return outlines;
    return [
      cornersOf(
        only.traits.colliderArea ?? only.getLocalBounds(),
        this.#worldScreen().combine(only.getWorldTransform()),
      ),
    ];
  }

  /** Every collider in view, drawn or not. They are measured apart from the game's own, which asking would update. */
  colliders(): Outline[] {
    const toScreen = this.#worldScreen();
    const view = new Hull().setBox(0.5, 0.5, 0.5, 0.5).transform(toScreen.invert());
    const outlines: Outline[] = [];
    const add = (hull: Hull): void => {
      const isNear =
        Math.abs(hull.x - view.x) <= hull.reachX + view.reachX &&
        Math.abs(hull.y - view.y) <= hull.reachY + view.reachY;
      if (isNear && outlines.length < MAX_OUTLINES) outlines.push(outlineOf(hull, toScreen));
    };
    const hull = new Hull();
    for (const resident of (this.#game.find(World)?.residents ?? []) as readonly (Resident &
      Partial<Terrain>)[]) {
      if (!resident.isPresent || !measureHull(resident, hull)) continue;
      if (resident.eachHull) resident.eachHull(view, 0, 0, add);
      else add(hull);
    }
    return outlines;
  }

  #draw(target: RenderTarget): void {
    const last = this.#layers.at(-1);
    if (last?.lens === target.lens && !last.isWorld) last.things.push(this.#pending!);
    else this.#layers.push({ target, lens: target.lens, things: [this.#pending!], isWorld: false });
    this.#pending = undefined;
  }

  /** A render texture of the window's shape is taken to end up over all of it, as for a post effect. */
  #shown(): Layer[] {
    const { width, height } = this.#game.use(Graphics).window.surface;
    return this.#layers.filter(
      ({ target: { surface } }) => surface.width * height === surface.height * width,
    );
  }

  #worldScreen(): Transform {
    const layers = this.#shown();
    const { window } = this.#game.use(Graphics);
    const ofResidents = layers.find(({ isWorld, things }) => isWorld || things[0] instanceof Resident);
    return screenOf(ofResidents ?? layers[0] ?? { target: window, lens: window.lens });
  }
}
