// fontkit reads WOFF too, but would bring WOFF2's large decompressor into every game that has text.
import { unzlibSync } from "fflate/browser";
import { ByteReader, joinBytes } from "../codecs/byte-reader.ts";

const [HEADER_SIZE, ENTRY_SIZE] = [12, 16];

/** The TTF or OTF file that a WOFF file packs. */
export function unpackWoff(bytes: Uint8Array): Uint8Array {
  const reader = new ByteReader(bytes, "big-endian");
  reader.take(4);
  const [flavour, , count, , unpackedSize] = [
    reader.u32(),
    reader.u32(),
    reader.u16(),
    reader.u16(),
    reader.u32(),
  ];
  reader.take(24);

  const directory = new DataView(new ArrayBuffer(HEADER_SIZE + count * ENTRY_SIZE));
  directory.setUint32(0, flavour);
  directory.setUint16(4, count);
  let end = directory.byteLength;
  const tables = Array.from({ length: count }, (_, index) => {
    const [tag, start, packedLength, length, checksum] = [
      reader.u32(),
      reader.u32(),
      reader.u32(),
      reader.u32(),
      reader.u32(),
    ];
    [tag, checksum, end, length].forEach((value, at) =>
      directory.setUint32(HEADER_SIZE + index * ENTRY_SIZE + at * 4, value),
    );
    end += length;
    if (end > unpackedSize) throw new Error("its tables are larger than it says");
    const packed = bytes.subarray(start, start + Math.min(packedLength, length));
    const table = packedLength < length ? unzlibSync(packed, { out: new Uint8Array(length) }) : packed;
    if (table.length !== length) throw new Error("a table is shorter than it says");
    return table;
  });
  return joinBytes([new Uint8Array(directory.buffer), ...tables]);
}
