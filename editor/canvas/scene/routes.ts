// A wire that ran behind a node would seem to end on its pins. So such a wire goes round, along the nearest
// clear level. Wires from one output share a lane there, and so read as one line with branches.
import type { Point } from "../../../nodes/graph/document.ts";
import { type Box, boxBetween, grown, holds, overlaps } from "../../document/graph-edits/layout/box.ts";
import { HEADER_HEIGHT, ROW_HEIGHT } from "../../document/graph-edits/layout/node-shape.ts";
import { type Curve, curveBetween, curveThrough, flatten } from "./curve.ts";
import type { NodeView, WireView } from "./scene.ts";

/** How far above or below its ends a wire may go. */
const MAX_DETOUR = 200;
const CLEARANCE = 12;
const LANE_GAP = 6;
const MAX_LANES = 5;
/** From a pin to where its wire turns. */
const STUB = 15;
/** Going above a chain crosses it twice, so going below is worth this much more wire. */
const CROSSING_COST = 24;
/** A wire that goes back further, as from one row of a chain to the next, always takes a level. */
const LONG_WAY_BACK = 240;
const CELL = 512;
/** A wire that spans more cells is left plain. */
const MAX_CELLS = 200;

interface Lane {
  readonly source: WireView["fromPin"];
  readonly left: number;
  readonly right: number;
}

/** A clear level, and which way further lanes go from it. */
type Level = readonly [y: number, direction: 1 | -1];

function endsOf({ from, fromPin, to, toPin }: WireView): [Point, Point] {
  return [
    [from.x + fromPin.x, from.y + fromPin.y],
    [to.x, to.y + toPin.y],
  ];
}

/** A quick test that is false for most wires which miss a box. */
export function mayCross({ from, fromPin, to, toPin }: WireView, { x, y, width, height }: Box): boolean {
  const [ax, ay, bx, by] = [from.x + fromPin.x, from.y + fromPin.y, to.x, to.y + toPin.y];
  const reach = MAX_DETOUR + MAX_LANES * LANE_GAP;
  return (
    Math.min(ax, bx) < x + width + reach &&
    Math.max(ax, bx) > x - reach &&
    Math.min(ay, by) < y + height + reach &&
    Math.max(ay, by) > y - reach
  );
}

function cellsOf({ x, y, width, height }: Box): string[] {
  const cells: string[] = [];
  for (let column = Math.floor(x / CELL); column * CELL <= x + width && cells.length <= MAX_CELLS; column++)
    for (let row = Math.floor(y / CELL); row * CELL <= y + height && cells.length <= MAX_CELLS; row++)
      cells.push(`${column} ${row}`);
  return cells;
}

/** The heights at which the wires of some nodes' exits and entrances run. */
function chainLevels(views: readonly NodeView[]): number[] {
  return views.flatMap(({ y, shape }) =>
    shape.pins.flatMap((pin) => (pin.isWired && !pin.type ? [y + pin.y] : [])),
  );
}

function bestLevel(
  obstacles: readonly Box[],
  taken: readonly number[],
  from: number,
  to: number,
): Level | undefined {
  const levels = obstacles.flatMap(({ y, height }): Level[] => [
    [y - CLEARANCE, -1],
    [y + height + CLEARANCE, 1],
  ]);
  const cost = ([y, direction]: Level): number =>
    Math.abs(y - from) + Math.abs(y - to) * 1.1 + (direction < 0 ? CROSSING_COST : 0);
  return [[to, 1] as const, ...levels]
    .filter(([y]) => y >= Math.min(from, to) - MAX_DETOUR && y <= Math.max(from, to) + MAX_DETOUR)
    .filter(([y]) => y === to || taken.every((level) => Math.abs(level - y) >= CLEARANCE))
    .sort((a, b) => cost(a) - cost(b))
    .find(([y]) => obstacles.every((box) => y <= box.y - CLEARANCE || y >= box.y + box.height + CLEARANCE));
}

/** The curves of one scene's wires, each worked out when it is first needed. */
export class Routes {
  readonly #nodes: readonly NodeView[];
  readonly #curves = new Map<WireView, Curve>();
  readonly #lanes = new Map<number, Lane[]>();
  #cells: Map<string, NodeView[]> | undefined;

  constructor(nodes: readonly NodeView[]) {
    this.#nodes = nodes;
  }

  /** A wire keeps its way until one of its own ends moves, so it does not dodge a node that is dragged onto it. */
  curveOf(wire: WireView): Curve {
    const [from, to] = endsOf(wire);
    const known = this.#curves.get(wire);
    const isAt = (point: Point | undefined, [x, y]: Point): boolean => point?.[0] === x && point[1] === y;
    if (known && isAt(known[0], from) && isAt(known.at(-1), to)) return known;
    const curve = this.#route(wire, from, to);
    this.#curves.set(wire, curve);
    return curve;
  }

  #route(wire: WireView, from: Point, to: Point): Curve {
    const plain = curveBetween(from, to);
    const isForward = to[0] > from[0];
    if (
      wire.from.shape.form === "reroute" ||
      wire.to.shape.form === "reroute" ||
      (isForward && to[0] - from[0] < 80)
    )
      return plain;
    const stub = (row: number): number =>
      STUB + LANE_GAP * (Math.max(0, Math.floor((row - HEADER_HEIGHT) / ROW_HEIGHT)) % 3);
    const [out, into] = [from[0] + stub(wire.fromPin.y), to[0] - stub(wire.toPin.y)];
    const span = boxBetween([out, from[1]], [into, to[1]]);
    const obstacles = this.#nodesIn({
      ...span,
      y: span.y - MAX_DETOUR - CLEARANCE,
      height: span.height + 2 * (MAX_DETOUR + CLEARANCE),
    });
    const inTheWay = obstacles.filter((view) => overlaps(view, span, 4)).map((view) => grown(view, 3));
    const points = inTheWay.length > 0 ? flatten(plain).slice(1, -1) : [];
    const level =
      (from[0] - to[0] > LONG_WAY_BACK ||
        points.some((point) => inTheWay.some((box) => holds(box, point)))) &&
      bestLevel(obstacles, chainLevels([wire.from, wire.to, ...obstacles]), from[1], to[1]);
    if (!level) return plain;
    const y = level[0] === to[1] ? to[1] : this.#laneFor(wire, level, span);
    return curveThrough([from, [out, from[1]], [out, y], [into, y], [into, to[1]], to]);
  }

  /** The first height from a level on that no wire from another output runs along here. */
  #laneFor({ fromPin: source }: WireView, [level, direction]: Level, { x: left, width }: Box): number {
    const right = left + width;
    const isTaken = (y: number): boolean =>
      this.#lanes
        .get(y)
        ?.some((lane) => lane.source !== source && lane.left <= right && left <= lane.right) ?? false;
    let y = Math.round(level / LANE_GAP) * LANE_GAP;
    for (let tries = 1; tries < MAX_LANES && isTaken(y); tries++) y += direction * LANE_GAP;
    const lane = { source, left, right };
    if (!this.#lanes.get(y)?.push(lane)) this.#lanes.set(y, [lane]);
    return y;
  }

  #nodesIn(area: Box): NodeView[] {
    if (!this.#cells) {
      this.#cells = new Map();
      for (const view of this.#nodes)
        for (const cell of cellsOf(view))
          if (!this.#cells.get(cell)?.push(view)) this.#cells.set(cell, [view]);
    }
    const cells = cellsOf(area);
    const near = new Set(
      cells.length > MAX_CELLS ? [] : cells.flatMap((cell) => this.#cells!.get(cell) ?? []),
    );
    return [...near].filter((view) => view.shape.form !== "reroute" && overlaps(view, area));
  }
}
