// The Ogg container: packets of any size, laid across checksummed pages.
import { checksum, concatenate, hasText, viewOf } from "./bytes.ts";
import { cutShort, damaged } from "./sound-file.ts";

const HEADER_BYTES = 27;
const MAX_SEGMENTS = 255;
const BEGINS = 2;
const ENDS = 4;
const TWO_TO_32 = 0x1_0000_0000;

const crc32 = /* @__PURE__ */ checksum(32, 0x04c11db7);

export interface Packet {
  readonly bytes: Uint8Array;
  /** The stream's position after it. A file gives this only for the last packet of each page. */
  position: number | undefined;
}

/** One logical stream. A file may hold several, side by side or one after another. */
export interface OggStream {
  readonly packets: Packet[];
  /** The pieces of a packet that goes on in the next page. */
  pieces: Uint8Array[];
  nextPage: number;
}

/** The checksum of a page counts its own four bytes as zeros. */
function sumOf(page: Uint8Array): number {
  return crc32(page, 26, page.length, crc32(new Uint8Array(4), 0, 4, crc32(page, 0, 22)));
}

function pageAt(bytes: Uint8Array, at: number): Uint8Array {
  const body = at + HEADER_BYTES + (bytes[at + 26] ?? 0);
  const end = bytes.subarray(at + HEADER_BYTES, body).reduce((sum, size) => sum + size, body);
  if (end > bytes.length) throw cutShort("ogg", `it ends inside the page at byte ${at}`);
  const page = bytes.subarray(at, end);
  if (sumOf(page) !== viewOf(page).getUint32(22, true)) {
    throw damaged("ogg", `the page at byte ${at} fails its checksum`);
  }
  return page;
}

function addPackets(stream: OggStream, page: Uint8Array): void {
  const { packets } = stream;
  const before = packets.length;
  let start = HEADER_BYTES + page[26]!;
  let end = start;
  for (const size of page.subarray(HEADER_BYTES, start)) {
    end += size;
    if (size === 255) continue;
    const piece = page.subarray(start, end);
    const bytes = stream.pieces.length > 0 ? concatenate([...stream.pieces, piece]) : piece;
    packets.push({ bytes, position: undefined });
    stream.pieces = [];
    start = end;
  }
  if (end > start) stream.pieces.push(page.subarray(start, end));
  const view = viewOf(page);
  const position = view.getInt32(10, true) * TWO_TO_32 + view.getUint32(6, true);
  if (packets.length > before && position >= 0) packets.at(-1)!.position = position;
}

export function readStreams(bytes: Uint8Array): OggStream[] {
  const streams: OggStream[] = [];
  const open = new Map<number, OggStream>();
  let at = 0;
  while (hasText(bytes, at, "OggS")) {
    const page = pageAt(bytes, at);
    const serial = viewOf(page).getUint32(14, true);
    const number = viewOf(page).getUint32(18, true);
    if (page[5]! & BEGINS) {
      streams.push({ packets: [], pieces: [], nextPage: number });
      open.set(serial, streams.at(-1)!);
    }
    const stream = open.get(serial);
    if (stream) {
      // A recording of a broadcast joins it anywhere after the headers, so only later gaps are damage.
      if (number !== stream.nextPage && stream.packets.length > 3) {
        throw damaged("ogg", `a page is missing before byte ${at}`);
      }
      stream.nextPage = number + 1;
      addPackets(stream, page);
    }
    if (page[5]! & ENDS) open.delete(serial);
    at += page.length;
  }
  if (open.size > 0 && at < bytes.length && !hasText(bytes, at, "TAG")) {
    throw damaged("ogg", `there is no page at byte ${at}`);
  }
  return streams;
}

/** Writes one stream. Each group of packets starts a page, and every packet must have its position. */
export function writeStream(groups: readonly (readonly Packet[])[]): Uint8Array<ArrayBuffer> {
  const pages: { pieces: Uint8Array[]; position: number; continues: boolean }[] = [];
  for (const group of groups) {
    pages.push({ pieces: [], position: -1, continues: false });
    for (const { bytes, position = -1 } of group) {
      for (let at = 0; at <= bytes.length; at += 255) {
        if (pages.at(-1)!.pieces.length === MAX_SEGMENTS) {
          pages.push({ pieces: [], position: -1, continues: at > 0 });
        }
        pages.at(-1)!.pieces.push(bytes.subarray(at, at + 255));
      }
      pages.at(-1)!.position = position;
    }
  }
  return concatenate(
    pages.map(({ pieces, position, continues }, number) => {
      const sizes = Uint8Array.from(pieces, (piece) => piece.length);
      const page = concatenate([new Uint8Array(HEADER_BYTES), sizes, ...pieces]);
      const view = viewOf(page);
      page.set(new TextEncoder().encode("OggS"));
      page[5] = Number(continues) | (number === 0 ? BEGINS : 0) | (number === pages.length - 1 ? ENDS : 0);
      view.setBigInt64(6, BigInt(position), true);
      view.setUint32(14, 1, true);
      view.setUint32(18, number, true);
      page[26] = pieces.length;
      view.setUint32(22, sumOf(page), true);
      return page;
    }),
  );
}
