import { Fault } from "../core/fault.ts";

export interface NumberFormat {
  readonly size: number;
  read(view: DataView, at: number): number;
  write(view: DataView, at: number, value: number): void;
}

function toBigInt(value: number): bigint {
  return Number.isFinite(value) ? BigInt(Math.trunc(value)) : 0n;
}

/**
 * SFML sends integers with the high byte first, but floats as they lie in memory, which is with the
 * low byte first. NaN is written as one pattern of bits, where engines would each choose their own.
 */
export const NUMBER_FORMATS = {
  int8: {
    size: 1,
    read: (view, at) => view.getInt8(at),
    write: (view, at, value) => view.setInt8(at, value),
  },
  uint8: {
    size: 1,
    read: (view, at) => view.getUint8(at),
    write: (view, at, value) => view.setUint8(at, value),
  },
  int16: {
    size: 2,
    read: (view, at) => view.getInt16(at),
    write: (view, at, value) => view.setInt16(at, value),
  },
  uint16: {
    size: 2,
    read: (view, at) => view.getUint16(at),
    write: (view, at, value) => view.setUint16(at, value),
  },
  int32: {
    size: 4,
    read: (view, at) => view.getInt32(at),
    write: (view, at, value) => view.setInt32(at, value),
  },
  uint32: {
    size: 4,
    read: (view, at) => view.getUint32(at),
    write: (view, at, value) => view.setUint32(at, value),
  },
  int64: {
    size: 8,
    read: (view, at) => Number(view.getBigInt64(at)),
    write: (view, at, value) => view.setBigInt64(at, toBigInt(value)),
  },
  uint64: {
    size: 8,
    read: (view, at) => Number(view.getBigUint64(at)),
    write: (view, at, value) => view.setBigUint64(at, toBigInt(value)),
  },
  float: {
    size: 4,
    read: (view, at) => view.getFloat32(at, true),
    write: (view, at, value) =>
      Number.isNaN(value) ? view.setUint32(at, 0x7fc00000, true) : view.setFloat32(at, value, true),
  },
  double: {
    size: 8,
    read: (view, at) => view.getFloat64(at, true),
    write: (view, at, value) =>
      Number.isNaN(value)
        ? view.setBigUint64(at, 0x7ff8000000000000n, true)
        : view.setFloat64(at, value, true),
  },
} as const satisfies Record<string, NumberFormat>;

export function numberFormat(name: string): NumberFormat {
  if (Object.hasOwn(NUMBER_FORMATS, name)) return NUMBER_FORMATS[name as keyof typeof NUMBER_FORMATS];
  throw new Fault(
    `${JSON.stringify(name)} is not one of the formats ${Object.keys(NUMBER_FORMATS).join(", ")}`,
  );
}
