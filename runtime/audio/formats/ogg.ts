import { hasText, viewOf } from "./bytes.ts";
import { type OggStream, type Packet, readStreams, writeStream } from "./ogg-pages.ts";
import { checkLayout, cutShort, damaged, firstReaching, foreign, type SoundFile } from "./sound-file.ts";

const OTHER_CODECS: readonly (readonly [signature: string, what: string])[] = [
  ["\x80theora", "an Ogg Theora video"],
  ["OpusHead", "an Ogg Opus file"],
  ["\x7fFLAC", "FLAC in an Ogg wrapper"],
  ["Speex", "an Ogg Speex file"],
];

/** A comment header with no comments: the real one may hold a large picture. */
const NO_COMMENTS = "\x03vorbis\0\0\0\0\0\0\0\0\x01";
const MODE_BITS = 41;
/** Decoders drop or garble up to a block at the start of an excerpt, so it begins this many frames early. */
const LEAD_IN = 8192;

function vorbisPackets(streams: readonly OggStream[]): Packet[] {
  const holding = (signature: string): OggStream[] =>
    streams.filter(({ packets }) => packets[0] && hasText(packets[0].bytes, 0, signature));
  for (const [signature, what] of OTHER_CODECS) if (holding(signature).length > 0) throw foreign(what);
  const [stream, ...others] = holding("\x01vorbis");
  if (!stream) throw foreign("an Ogg file with no Vorbis sound in it");
  if (others.length > 0) throw foreign(`${others.length + 1} Ogg files joined into one`);
  return stream.packets;
}

/**
 * For each mode, whether its blocks are long. The modes come last in the setup header, so they are
 * read from its end, which saves unpacking all the codebooks before them.
 */
function readModes(setup: Uint8Array): boolean[] {
  const bits = (at: number, count: number): number => {
    let value = 0;
    for (let bit = at + count - 1; bit >= at; bit--)
      value = value * 2 + ((setup[bit >> 3]! >> (bit & 7)) & 1);
    return value;
  };
  const lastByte = setup.findLastIndex((byte) => byte !== 0);
  const framingBit = lastByte * 8 + 31 - Math.clz32(setup[lastByte]!);
  const seen: boolean[] = [];
  let modes: boolean[] | undefined;
  for (let at = framingBit - MODE_BITS; at >= 6 && seen.length < 64; at -= MODE_BITS) {
    if (bits(at + 1, 32) !== 0 || bits(at + 33, 8) > 63) break;
    seen.unshift(bits(at, 1) === 1);
    if (bits(at - 6, 6) + 1 === seen.length) modes = [...seen];
  }
  if (!modes) throw damaged("ogg", "its setup header has no modes");
  return modes;
}

/** How many frames have been decoded after each packet. Neighbouring blocks overlap by half. */
function packetEnds(packets: readonly Packet[], blockSizes: number, modes: readonly boolean[]): number[] {
  const modeMask = (1 << (32 - Math.clz32(modes.length - 1))) - 1;
  let previous = 0;
  let end = 0;
  return packets.map(({ bytes }) => {
    const size = 1 << (modes[(bytes[0]! >> 1) & modeMask] ? blockSizes >> 4 : blockSizes & 15);
    if (previous > 0) end += (previous + size) >> 2;
    previous = size;
    return end;
  });
}

export function readOgg(bytes: Uint8Array): SoundFile {
  const [identity, , setup, ...rest] = vorbisPackets(readStreams(bytes));
  if (!identity || !setup) throw cutShort("ogg", "it ends inside its headers");
  if (identity.bytes.length < 30 || !hasText(setup.bytes, 0, "\x05vorbis")) {
    throw damaged("ogg", "its Vorbis headers are incomplete");
  }
  const channels = identity.bytes[11]!;
  const sampleRate = viewOf(identity.bytes).getUint32(12, true);
  checkLayout(channels, sampleRate);

  const packets = rest.filter((packet) => packet.bytes.length > 0);
  const decoded = packetEnds(packets, identity.bytes[28]!, readModes(setup.bytes));
  const first = packets.findIndex(({ position }) => position !== undefined);
  const last = rest.findLast(({ position }) => position !== undefined)?.position ?? 0;
  // Positions may begin above zero, or below it to trim the start. On the last page they trim the end.
  const origin = first < 0 ? 0 : packets[first]!.position! - decoded[first]!;
  const trimmed = first === packets.length - 1 ? 0 : Math.max(0, -origin);
  const ends = decoded.map((end) => end - trimmed);
  const frames = Math.max(0, Math.min(last - Math.max(0, origin), ends.at(-1) ?? 0));

  const header = (packet: Uint8Array): Packet => ({ bytes: packet, position: 0 });
  return {
    format: "ogg",
    bytes,
    sampleRate,
    channels,
    frames,
    excerpt(from, to) {
      const start = Math.max(0, firstReaching(ends, from - LEAD_IN) - 1);
      const stop = firstReaching(ends, to);
      const audio = packets
        .slice(start, stop + 1)
        .map((packet, index) => ({ bytes: packet.bytes, position: ends[start + index]! - ends[start]! }));
      const comments = header(new TextEncoder().encode(NO_COMMENTS));
      // Chromium cuts the end off a stream whose sound is all in one page.
      const groups = [
        [header(identity.bytes)],
        [comments, header(setup.bytes)],
        audio.slice(0, 2),
        audio.slice(2),
      ];
      return { bytes: writeStream(groups.filter((group) => group.length > 0)), end: ends[stop]! };
    },
  };
}
