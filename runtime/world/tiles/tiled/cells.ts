import { gunzipSync, unzlibSync } from "fflate";
import { Fault } from "../../../core/fault.ts";
import type { Rect } from "../../../math/rect.ts";
import type { Element } from "./element.ts";

/** The blocks of cells in a tile layer: the chunks of an infinite map, or else the layer itself. */
export function blocksOf(layer: Element): Element[] {
  return layer.has("chunks") ? layer.list("chunks") : [layer];
}

function unpack(text: string, compression: string, size: number): Uint8Array {
  if (!["", "zlib", "gzip"].includes(compression)) {
    throw new Fault(
      `its tiles are compressed with ${compression}. In Map Properties, set Tile Layer Format to CSV or zlib`,
    );
  }
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
    // One cell more than is needed shows that there are too many, without unpacking them all.
    const out = new Uint8Array(size + 4);
    return compression === ""
      ? bytes
      : compression === "zlib"
        ? unzlibSync(bytes, { out })
        : gunzipSync(bytes, { out });
  } catch {
    throw new Fault(`its tiles are damaged: they are not valid ${compression || "base64"}`);
  }
}

function numbersOf(block: Element, compression: string, count: number): readonly unknown[] | Uint32Array {
  const { data } = block.json;
  if (typeof data !== "string") return Array.isArray(data) ? (data as unknown[]) : [];
  const bytes = unpack(data, compression, count * 4);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return new Uint32Array(bytes.length >> 2).map((_, at) => view.getUint32(at * 4, true));
}

/** A tile layer's cells, row by row over the whole of `grid`. */
export function readCells(layer: Element, grid: Rect): Uint32Array {
  const cells = new Uint32Array(grid.width * grid.height);
  for (const block of blocksOf(layer)) {
    const [width, height] = [block.whole("width", 0), block.whole("height", 0)];
    const [left, top] = [block.number("x", 0) - grid.left, block.number("y", 0) - grid.top];
    const numbers = numbersOf(block, layer.text("compression"), width * height);
    if (numbers.length !== width * height) {
      const found = numbers.length > width * height ? "more" : numbers.length;
      throw new Fault(`it needs ${width} x ${height} tiles, but has ${found}`);
    }
    for (let at = 0; at < numbers.length; at++) {
      const cell = numbers[at];
      if (typeof cell !== "number" || !Number.isInteger(cell))
        throw new Fault(`its tile ${at + 1} is not a whole number`);
      cells[(top + Math.floor(at / width)) * grid.width + left + (at % width)] = cell;
    }
  }
  return cells;
}
