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

export interface Assembled {
  readonly source: string;
  readonly map: SourceMap;
}

/** Joins lines into source, and records where each node's pieces ended up. */
export function assemble(lines: Lines): Assembled {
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

/** Puts stretches of source one after another. No node may be in two of them. */
export function concatenate(stretches: readonly (string | Assembled)[]): Assembled {
  const map = { nodes: [] as NodeRef[], spans: [] as number[], loops: {} as Record<number, number> };
  let source = "";
  for (const stretch of stretches) {
    if (typeof stretch === "string") {
      source += stretch;
      continue;
    }
    const { nodes, spans, loops } = stretch.map;
    const first = map.nodes.length;
    for (const node of nodes) map.nodes.push(node);
    for (let at = 0; at < spans.length; at += 3)
      map.spans.push(source.length + spans[at]!, source.length + spans[at + 1]!, first + spans[at + 2]!);
    for (const [node, loop] of Object.entries(loops)) map.loops[first + Number(node)] = first + loop;
    source += stretch.source;
  }
  return { source, map };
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
