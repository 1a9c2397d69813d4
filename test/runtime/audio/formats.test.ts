import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PARTS } from "../../../runtime/assets/parts.ts";
import { SOUND_DECODER } from "../../../runtime/audio/decoders.ts";
import { concatenate } from "../../../runtime/audio/formats/bytes.ts";
import { readStreams, writeStream } from "../../../runtime/audio/formats/ogg-pages.ts";
import { isSoundFile, readSoundFile } from "../../../runtime/audio/formats/read.ts";
import { Fault } from "../../../runtime/core/fault.ts";
import { soundFile, toneFile } from "../../support/sounds.ts";

const latin1 = (text) => new Uint8Array(Buffer.from(text, "latin1"));
const ID3 = latin1(`ID3\x04\0\0\0\0\x01\0${"\0".repeat(128)}`);
const ID3V1 = latin1("TAG".padEnd(128, " "));

function chunk(name, body) {
  const head = Buffer.from(`${name}....`);
  head.writeUInt32LE(body.length, 4);
  return concatenate([head, body, new Uint8Array(body.length % 2)]);
}

function wav({ encoding = 1, bits = 16, channels = 1, rate = 8000, extensible = false }, data, ...before) {
  const header = Buffer.alloc(extensible ? 40 : 16);
  header.writeUInt16LE(extensible ? 0xfffe : encoding, 0);
  header.writeUInt16LE(channels, 2);
  header.writeUInt32LE(rate, 4);
  header.writeUInt16LE(bits, 14);
  if (extensible) header.writeUInt16LE(encoding, 24);
  const samples = chunk("data", new Uint8Array(data.buffer));
  return chunk("RIFF", concatenate([latin1("WAVE"), chunk("fmt ", header), ...before, samples]));
}

function flipped(bytes, at) {
  return bytes.with(at, bytes.at(at) ^ 0x10);
}

describe("headers", () => {
  test.each([
    ["pair.ogg", 44100, 2, 22050],
    ["pair-late-start.ogg", 22050, 2, 11025],
    ["pair.mp3", 44100, 2, 22050],
    // With no summary from the encoder, its silence cannot be told from the sound.
    ["pair-bare.mp3", 22050, 2, 22 * 576],
    ["pair.flac", 8000, 2, 4000],
    ["pair-24-bit.flac", 8000, 2, 800],
    ["steps.ogg", 22050, 1, 21 * 22050],
    ["steps.mp3", 16000, 1, 21 * 16000],
    ["steps.flac", 8000, 1, 21 * 8000],
  ])("%s has its exact length", (name, sampleRate, channels, frames) => {
    expect(readSoundFile(soundFile(name))).toMatchObject({ sampleRate, channels, frames });
  });

  test.each(["pair.mp3", "pair.flac", "pair.ogg"])("tags around %s change nothing", (name) => {
    const { format, frames } = readSoundFile(soundFile(name));
    expect(readSoundFile(concatenate([ID3, soundFile(name), ID3V1]))).toMatchObject({ format, frames });
  });

  test("a FLAC file that does not give its length is measured", () => {
    expect(readSoundFile(soundFile("pair.flac").fill(0, 22, 26)).frames).toBe(4000);
  });

  test("a WAV file written to a pipe runs to its end", () => {
    expect(readSoundFile(toneFile(440, 1).fill(255, 40, 44)).frames).toBe(22050);
  });

  test("other chunks of a WAV file are skipped, with their padding", () => {
    const file = wav({}, Int16Array.of(1, 2, 3), chunk("LIST", latin1("odd")));
    expect([...readSoundFile(file).samples()]).toEqual([1, 2, 3]);
  });
});

describe("samples", () => {
  test.each([
    ["8 bits", { bits: 8 }, Uint8Array.of(0, 128, 255), [-32768, 0, 32512]],
    ["24 bits", { bits: 24, extensible: true }, Uint8Array.of(9, 0, 128, 9, 1, 2), [-32768, 513]],
    ["32 bits", { bits: 32 }, Int32Array.of(-65536, 0x7fffffff), [-1, 32767]],
    ["floats", { encoding: 3, bits: 32 }, Float32Array.of(-1, 0.5, 7, NaN), [-32768, 16384, 32767, 0]],
    ["doubles", { encoding: 3, bits: 64, extensible: true }, Float64Array.of(-0.25), [-8192]],
    ["A-law", { encoding: 6, bits: 8 }, Uint8Array.of(0xd5, 0x2a), [8, -32256]],
    ["mu-law", { encoding: 7, bits: 8 }, Uint8Array.of(0xff, 0x80, 0), [0, 32124, -32124]],
  ])("a WAV file of %s", (_, format, data, expected) => {
    expect([...readSoundFile(wav(format, data)).samples()]).toEqual(expected);
  });

  test.each([
    ["pair.flac", 1],
    ["pair-24-bit.flac", 1],
    ["pair.ogg", 500],
    ["pair-late-start.ogg", 800],
    ["pair.mp3", 500],
  ])("%s decodes to the tones that went in, in step", async (name, bound) => {
    const file = await SOUND_DECODER.decode(soundFile(name), (part) => PARTS[part](), ["sound samples"]);
    const errors = Array.from(file.samples(), (sample, index) => {
      const time = Math.floor(index / 2) / file.sampleRate;
      return Math.abs(sample - 16384 * Math.sin(2 * Math.PI * (index % 2 ? 660 : 440) * time));
    });
    expect(errors).toHaveLength(file.frames * 2);
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(bound);
  });

  test.each(["ogg", "mp3", "flac"])(
    "any excerpt of a long %s file holds the samples of the whole",
    async (format) => {
      const { decode } = await PARTS[`${format} samples`]();
      const file = readSoundFile(soundFile(`steps.${format}`));
      const read = async (from, to) => {
        const { bytes, end } = file.excerpt(from, to);
        const [values] = (await decode(bytes)).channels;
        return values.slice(values.length - (end - from), values.length - (end - to));
      };
      const whole = await read(0, file.frames);
      for (const from of [1, 5000, 77_777, file.frames - 3000]) {
        const part = await read(from, from + 3000);
        expect(part).toHaveLength(3000);
        expect(Math.max(...part.map((value, index) => Math.abs(value - whole[from + index])))).toBeLessThan(
          1e-5,
        );
      }
    },
  );
});

describe("a file that cannot be played is refused with the cause", () => {
  const ogg = soundFile("steps.ogg");
  const pages = [...Buffer.from(ogg).toString("latin1").matchAll(/OggS/g)].map(({ index }) => index);

  test.each([
    ["the file is empty", new Uint8Array()],
    ["it is an Ogg Opus file. A sound must be WAV, OGG (Vorbis), MP3 or FLAC", soundFile("pair.opus")],
    ["it is an MP2 file", soundFile("pair.mp2")],
    ["it is an AIFF file", latin1("FORM\0\0\0\0AIFFCOMM")],
    ["it is an MP4 or M4A (AAC) file", latin1("\0\0\0\x18ftypM4A ")],
    ["it is an AAC file", concatenate([ID3, latin1("\xff\xf1\x50\x80")])],
    ["it is a MIDI file", latin1("MThd\0\0\0\x06")],
    ["it is a PNG image", latin1("\x89PNG\r\n\x1a\n")],
    ["it is a Git LFS pointer", latin1("version https://git-lfs.github.com/spec/v1\n")],
    ["it is a web page", latin1("<!DOCTYPE html><title>Not found</title>")],
    ["it is text", latin1("ID3 is a kind of tag")],
    ["it is in no format that is known here", new Uint8Array(500)],
    ["it is IMA ADPCM in a WAV wrapper", wav({ encoding: 0x11, bits: 4 }, new Uint8Array(8))],
    ["it is 2 Ogg files joined into one", concatenate([ogg, soundFile("pair.ogg")])],
    ["the WAV file holds no samples", wav({}, new Uint8Array())],
    ["it has 0 channels, and a sound has 1 to 8", wav({ channels: 0 }, new Uint8Array(8))],
    ["its sample rate is 0, and must be", wav({ rate: 0 }, new Uint8Array(8))],
    ["the WAV file is damaged: its samples have 48 bits", wav({ bits: 48 }, new Uint8Array(6))],
    ['the WAV file is damaged: it has no "data" chunk', toneFile(440, 1).subarray(0, 38)],
    ['cut short: its "data" chunk has 956 of 44100 bytes', toneFile(440, 1).subarray(0, 1000)],
    ["the OGG file is cut short: it ends inside the page", ogg.subarray(0, 9000)],
    ["the OGG file is cut short: it ends inside its headers", ogg.subarray(0, pages[1])],
    ["fails its checksum", flipped(ogg, 9000)],
    ["a page is missing", concatenate([ogg.subarray(0, pages[4]), ogg.subarray(pages[5])])],
    [`there is no page at byte ${pages[4]}`, flipped(ogg, pages[4])],
    ["the FLAC file is cut short: it ends inside its headers", soundFile("pair.flac").subarray(0, 30)],
    ["the FLAC file is cut short: its last block", soundFile("steps.flac").subarray(0, 40_000)],
    ["the FLAC file is damaged: the block at byte", flipped(soundFile("steps.flac"), 40_000)],
    ["the MP3 file is cut short: it has", soundFile("steps.mp3").subarray(0, 20_010)],
    ["the MP3 file is cut short: it ends with its tag", ID3],
    ["the MP3 file is damaged: no sound follows its tag", concatenate([ID3, new Uint8Array(500)])],
    ["its sample rate changes", concatenate([soundFile("pair.mp3"), soundFile("steps.mp3")])],
  ])("%s", (message, bytes) => {
    expect(() => readSoundFile(bytes)).toThrow(message);
  });
});

describe("fuzzing gives a sound that can be used, or a Fault", () => {
  const edits = fc.array(fc.tuple(fc.oneof(fc.nat(64), fc.nat(400), fc.nat()), fc.nat(255)), {
    maxLength: 6,
  });
  const damage = (original, changes, cut) => {
    const bytes = original.slice(0, cut === null ? undefined : cut % original.length);
    for (const [at, byte] of changes) bytes[at % original.length] = byte;
    return bytes;
  };

  function expectSoundOrFault(bytes) {
    const isRecognised = isSoundFile(bytes);
    let file;
    try {
      file = readSoundFile(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(Fault);
      return;
    }
    expect(isRecognised && Number.isSafeInteger(file.frames) && file.frames > 0).toBe(true);
    expect(file.excerpt(file.frames >> 1, file.frames).end).toBeGreaterThanOrEqual(file.frames);
  }

  test.each([
    ["WAV", wav({ bits: 24, extensible: true }, new Uint8Array(90), chunk("LIST", latin1("odd")))],
    ...["pair.ogg", "pair.mp3", "pair-bare.mp3", "pair.flac"].map((name) => [name, soundFile(name)]),
  ])("%s", (_, original) => {
    const property = fc.property(
      edits,
      fc.option(fc.oneof(fc.nat(300), fc.nat()), { freq: 2 }),
      (changes, cut) => expectSoundOrFault(damage(original, changes, cut)),
    );
    fc.assert(property, { seed: 5, numRuns: 1500 });
  });

  test("Vorbis packets, behind checksums that are right", () => {
    const [{ packets }] = readStreams(soundFile("pair.ogg"));
    const property = fc.property(
      fc.nat(4),
      edits,
      fc.option(fc.nat(), { freq: 2 }),
      fc.nat(99_999),
      (victim, changes, cut, end) => {
        const changed = packets.map(({ bytes }, index) => ({
          bytes: index === victim ? damage(bytes, changes, cut) : bytes,
          position: index < 3 ? 0 : end,
        }));
        expectSoundOrFault(writeStream([changed.slice(0, 1), changed.slice(1, 3), changed.slice(3)]));
      },
    );
    fc.assert(property, { seed: 5, numRuns: 1000 });
  });
});
