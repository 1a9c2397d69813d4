import { Fault } from "../../core/fault.ts";
import { hasText } from "./bytes.ts";
import { readFlac } from "./flac.ts";
import { looksLikeMp3, readMp3 } from "./mp3.ts";
import { readOgg } from "./ogg.ts";
import { cutShort, foreign, type SoundFile, type SoundFormat } from "./sound-file.ts";
import { readWav } from "./wav.ts";

const READERS = { wav: readWav, ogg: readOgg, mp3: readMp3, flac: readFlac };

/** Files that people take for sounds, by the text at some byte. */
const OTHER_FORMATS: readonly (readonly [at: number, signature: string, what: string])[] = [
  [8, "AIF", "an AIFF file"],
  [4, "ftyp", "an MP4 or M4A (AAC) file"],
  [0, "\xff\xf1", "an AAC file"],
  [0, "\xff\xf9", "an AAC file"],
  [0, "\x1a\x45\xdf\xa3", "a WebM or Matroska file"],
  [0, "\x30\x26\xb2\x75", "a WMA file"],
  [0, "MThd", "a MIDI file"],
  [0, "caff", "a CAF file"],
  [0, ".snd", "an AU file"],
  [0, "#!AMR", "an AMR file"],
  [0, "\x0b\x77", "an AC-3 file"],
  [0, "wvpk", "a WavPack file"],
  [0, "MAC ", "a Monkey's Audio file"],
  [0, "RF64", "an RF64 file"],
  [0, "RIFX", "a big-endian RIFX file"],
  [0, "riff", "a Wave64 file"],
  [0, "Extended Module", "an XM tracker module"],
  [0, "IMPM", "an IT tracker module"],
  [44, "SCRM", "an S3M tracker module"],
  [1080, "M.K.", "a MOD tracker module"],
  [8, "AVI ", "an AVI video"],
  [8, "WEBP", "a WebP image"],
  [0, "\x89PNG", "a PNG image"],
  [0, "\xff\xd8\xff", "a JPEG image"],
  [0, "GIF8", "a GIF image"],
  [0, "PK\x03\x04", "a ZIP archive"],
  [0, "version https://git-lfs", "a Git LFS pointer, whose file has not been fetched"],
];

/** What follows any ID3 tags, which can stand before FLAC as well as MP3. */
function afterTags(bytes: Uint8Array): Uint8Array {
  let at = 0;
  while (hasText(bytes, at, "ID3") && bytes[at + 3]! < 5) {
    const size = bytes.subarray(at + 6, at + 10).reduce((sum, byte) => sum * 128 + (byte & 127), 0);
    at += size + (bytes[at + 5]! & 16 ? 20 : 10);
  }
  return bytes.subarray(at);
}

function otherFormat(content: Uint8Array): string | undefined {
  return OTHER_FORMATS.find(([at, signature]) => hasText(content, at, signature))?.[2];
}

function formatOf(content: Uint8Array): SoundFormat | undefined {
  if (hasText(content, 0, "RIFF") && hasText(content, 8, "WAVE")) return "wav";
  if (hasText(content, 0, "OggS")) return "ogg";
  if (hasText(content, 0, "fLaC")) return "flac";
  return !otherFormat(content) && looksLikeMp3(content) ? "mp3" : undefined;
}

export function isSoundFile(bytes: Uint8Array): boolean {
  return formatOf(afterTags(bytes)) !== undefined;
}

function describe(content: Uint8Array): string {
  const isText = content.subarray(0, 256).every((byte) => byte >= 9 && byte < 127);
  if (!isText) return "in no format that is known here";
  return /^\s*<(!doctype|html)/i.test(String.fromCharCode(...content.subarray(0, 64)))
    ? "a web page"
    : "text";
}

/** Tells the format by content and checks the file's structure. Throws a `Fault` that says what is wrong. */
export function readSoundFile(bytes: Uint8Array): SoundFile {
  if (bytes.length === 0) throw new Fault("the file is empty");
  const content = afterTags(bytes);
  if (content.length === 0) throw cutShort("mp3", "it ends with its tag");
  const format = formatOf(content);
  const other = format ? undefined : otherFormat(content);
  if (other || (!format && content.length === bytes.length)) throw foreign(other ?? describe(content));
  const file = READERS[format ?? "mp3"](content);
  if (file.frames === 0) throw new Fault(`the ${file.format.toUpperCase()} file holds no samples`);
  return file;
}
