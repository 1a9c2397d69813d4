import type { NodeRef } from "../../../runtime/core/fault.ts";
import type { SourceMap } from "../../../runtime/core/program.ts";
import { type CheckedNode, nodeRef } from "../analysis.ts";
import { PRIMARY } from "./precedence.ts";

/** A stretch of source that remembers which node it came from. */
export interface Piece {
  readonly parts: string | readonly (string | Piece)[];
  readonly length: number;
  readonly precedence: number;
  readonly node: CheckedNode | undefined;
}

/** Parts that remember no node are joined at once, so that few pieces live until the end. */
export function piece(parts: readonly (string | Piece)[], precedence = PRIMARY, node?: CheckedNode): Piece {
  let length = 0;
  let plain: string | undefined = "";
  for (const part of parts) {
    length += part.length;
    const text = typeof part === "string" ? part : part.node ? undefined : part.parts;
    plain = plain !== undefined && typeof text === "string" ? plain + text : undefined;
  }
  return { parts: plain ?? parts, length, precedence, node };
}

export function atLeast(precedence: number, inner: Piece): Piece {
  return inner.precedence < precedence ? piece(["(", inner, ")"]) : inner;
}

export function commaSeparated(items: readonly (string | Piece)[]): Piece {
  return piece(items.flatMap((item, index) => (index > 0 ? [", ", item] : [item])));
}

/** A line, or lines that are indented one step further. */
export type Lines = (Piece | Lines)[];

export function line(node: CheckedNode | undefined, ...parts: (string | Piece)[]): Piece {
  return piece(parts, PRIMARY, node);
}

/** Joins lines into the final source, and records where each node's pieces ended up. */
export function assemble(lines: Lines): { source: string; map: SourceMap } {
  const chunks: string[] = [];
  const spans: number[] = [];
  const nodes: NodeRef[] = [];
  const indexes = new Map<CheckedNode, number>();
  let offset = 0;

  const write = (part: string | Piece): void => {
    if (typeof part === "string") {
      chunks.push(part);
      offset += part.length;
      return;
    }
    if (part.node) {
      if (!indexes.has(part.node)) indexes.set(part.node, nodes.push(nodeRef(part.node)) - 1);
      spans.push(offset, offset + part.length, indexes.get(part.node)!);
    }
    if (typeof part.parts === "string") write(part.parts);
    else for (const inner of part.parts) write(inner);
  };
  const writeLines = (items: Lines, indent: string): void => {
    for (const item of items) {
      if (Array.isArray(item)) writeLines(item, `${indent}  `);
      else write(piece([offset > 0 ? "\n" : "", item.length > 0 ? indent : "", item]));
    }
  };
  writeLines(lines, "");
  return { source: chunks.join(""), map: { nodes, spans, loops: loopsOf(indexes) } };
}

/** A node that several exits lead to goes by the first. */
function loopsOf(indexes: ReadonlyMap<CheckedNode, number>): SourceMap["loops"] {
  const loops: Record<number, number> = {};
  const known = new Map<CheckedNode, CheckedNode | undefined>();
  for (const [start, index] of indexes) {
    let edge = start.entrances[0];
    const passed = [start];
    for (; edge && edge.exit.mode !== "loop" && !known.has(edge.from); edge = edge.from.entrances[0])
      passed.push(edge.from);
    const loop = edge && (edge.exit.mode === "loop" ? edge.from : known.get(edge.from));
    for (const node of passed) known.set(node, loop);
    if (loop && indexes.has(loop)) loops[index] = indexes.get(loop)!;
  }
  return loops;
}
