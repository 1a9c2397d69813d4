/** Something to lay out: a node, a note, or a group whose inside is laid out already. */
export class Piece {
  readonly width: number;
  readonly height: number;
  /** It has an entrance or exits. */
  readonly flows: boolean;
  /** The wires that leave by its exits, from the top down. */
  readonly exits: Link[] = [];
  /** The wires into its inputs, from the top down. */
  readonly inputs: Link[] = [];
  /** The notes that are to stand above its chain. */
  readonly notes: Piece[] = [];
  hasEntrances = false;
  hasReaders = false;
  x = 0;
  y = 0;

  constructor(width: number, height: number, flows: boolean) {
    this.width = width;
    this.height = height;
    this.flows = flows;
  }
}

/** A wire, with the height of each end below the top of its piece. */
export interface Link {
  readonly from: Piece;
  readonly fromY: number;
  readonly to: Piece;
  readonly toY: number;
}

export function link(wire: Link, isFlow: boolean): void {
  const { from, to } = wire;
  if (isFlow) {
    from.exits.push(wire);
    to.hasEntrances = true;
  } else {
    to.inputs.push(wire);
    from.hasReaders = true;
  }
}

/**
 * The pieces that `follow` reaches from some roots and that `seen` lacks, each before those it leads to,
 * the first-followed first. A wire that closes a cycle is ignored. Chains may be of any length.
 */
export function inOrder(
  roots: readonly Piece[],
  follow: (piece: Piece) => Piece[],
  seen: Set<Piece>,
): Piece[] {
  const finished: Piece[] = [];
  const path: { readonly piece: Piece | undefined; readonly rest: Piece[] }[] = [
    { piece: undefined, rest: [...roots] },
  ];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const piece = step.rest.pop();
    if (!piece) {
      if (step.piece) finished.push(step.piece);
      path.pop();
    } else if (!seen.has(piece)) {
      seen.add(piece);
      path.push({ piece, rest: follow(piece) });
    }
  }
  return finished.reverse();
}
