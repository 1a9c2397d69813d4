import type { CheckedNode } from "../../../../nodes/compiler/analysis.ts";
import type { PinSide } from "../pins.ts";
import { pinShapeOf, shapeOf } from "./node-shape.ts";
import { link, Piece } from "./piece.ts";

export function pieceFor(node: CheckedNode): Piece {
  const { width, height } = shapeOf(node);
  return new Piece(width, height, node.kind !== "pure");
}

/** The piece that a node is or lies in, and how far below that piece's top the node's is. */
export type Berth = readonly [piece: Piece, top: number];

/** Links pieces by the wires between their nodes. */
export function linkPieces(berths: ReadonlyMap<CheckedNode, Berth>): void {
  const shapes = new Map([...berths.keys()].map((node) => [node, shapeOf(node)]));
  const end = (node: CheckedNode, side: PinSide, name: string): Berth | undefined => {
    const berth = berths.get(node);
    return berth && [berth[0], berth[1] + (pinShapeOf(shapes.get(node)!, side, name)?.y ?? 0)];
  };
  const join = (from: Berth | undefined, to: Berth | undefined, isFlow: boolean): void => {
    if (from && to && from[0] !== to[0])
      link({ from: from[0], fromY: from[1], to: to[0], toY: to[1] }, isFlow);
  };
  for (const node of berths.keys()) {
    for (const { exit, to } of node.edges)
      if (to) join(end(node, "exit", exit.name), end(to, "entrance", ""), true);
    for (const { pin, source } of node.inputs)
      if (source) join(end(source.node, "output", source.pin.name), end(node, "input", pin.name), false);
  }
}
