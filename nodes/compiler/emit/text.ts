import type { NodeRef } from "../../../runtime/core/fault.ts";
import type { SourceMap } from "../../../runtime/core/program.ts";
import { type CheckedNode, nodeRef } from "../analysis.ts";
import { PRIMARY } from "./precedence.ts";

/** A stretch of source that remembers which node it came from. */
export interface Piece {
  readonly parts: readonly (string | Piece)[];
  readonly length: number;
  readonly precedence: number;
  readonly node: CheckedNode | undefined;
}

export function piece(parts: readonly (string | Piece)[], precedence = PRIMARY, node?: CheckedNode): Piece {
  let length = 0;
  for (const part of parts) length += part.length;
  return { parts, length, precedence, node };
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
    for (const inner of part.parts) write(inner);
  };
  const writeLines = (items: Lines, indent: string): void => {
    for (const item of items) {
      if (Array.isArray(item)) writeLines(item, `${indent}  `);
      else write(piece([offset > 0 ? "\n" : "", item.length > 0 ? indent : "", item]));
    }
  };
  writeLines(lines, "");
  return { source: chunks.join(""), map: { nodes, spans } };
}
