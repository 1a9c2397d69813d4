// Tells what a file is by its content, whatever its name says.

const IMAGE_SIGNATURES = {
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF....WEBP/s,
};

export type ImageFormat = keyof typeof IMAGE_SIGNATURES | "bmp" | "tga";
export type FontFormat = "TTF" | "OTF" | "TTC" | "WOFF" | "WOFF2";

export const IMAGE_FORMAT_NAMES: Readonly<Record<ImageFormat, string>> = {
  png: "PNG",
  jpeg: "JPEG",
  bmp: "BMP",
  gif: "GIF",
  tga: "TGA",
  webp: "WebP",
};

const FONT_TAGS: readonly (readonly [string, FontFormat])[] = [
  ["\0\x01\0\0", "TTF"],
  ["true\0", "TTF"],
  ["OTTO\0", "OTF"],
  ["ttcf\0", "TTC"],
  ["wOFF", "WOFF"],
  ["wOF2", "WOFF2"],
];

/** What people drop in by mistake. A question mark stands for any byte. */
const OTHER_SIGNATURES: Readonly<Record<string, readonly string[]>> = {
  "a TIFF image": ["II*\0", "MM\0*", "II+\0", "MM\0+"],
  "a Photoshop (PSD) image": ["8BPS"],
  "a GIMP (XCF) image": ["gimp xcf"],
  "an Aseprite image": ["????\xe0\xa5"],
  "an AVIF image": ["????ftypavi"],
  "a HEIC image": ["????ftyphei", "????ftyphev", "????ftypmif1"],
  "a JPEG XL image": ["\xff\x0a", "????JXL "],
  "a JPEG 2000 image": ["????jP  ", "\xff\x4f\xff\x51"],
  "an ICO icon": ["\0\0\x01\0"],
  "a DDS texture": ["DDS "],
  "a KTX texture": ["\xabKTX"],
  "a QOI image": ["qoif"],
  "a Radiance HDR image": ["#?RADIANCE", "#?RGBE"],
  "an OpenEXR image": ["v/1\x01"],
  "a Softimage PIC image": ["S\x80\xf64"],
  "a PCX image": ["\x0a\x05\x01"],
  "a PDF document": ["%PDF"],
  "a Type 1 font": ["\x80\x01", "%!PS-AdobeFont", "%!FontType1"],
  "a BDF or PCF bitmap font": ["STARTFONT", "\x01fcp"],
  "a ZIP archive": ["PK\x03\x04"],
  "a WAV sound": ["RIFF????WAVE"],
  "an Ogg sound": ["OggS"],
  "a FLAC sound": ["fLaC"],
  "an MP3 sound": ["ID3"],
  "an MP4 or M4A file": ["????ftyp"],
  "a Git LFS pointer, not the file itself": ["version https://git-lfs"],
};

function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 512));
}

/** TGA has no signature, so this asks whether the header makes sense. */
function isTga(bytes: Uint8Array): boolean {
  const [, hasPalette, type = 0] = bytes;
  const isIndexed = type === 1 || type === 9;
  const depths = isIndexed ? [8, 16] : [8, 15, 16, 24, 32];
  if (bytes.length < 18 || ![1, 2, 3, 9, 10, 11].includes(type) || !depths.includes(bytes[16]!)) return false;
  return hasPalette === 1 ? [15, 16, 24, 32].includes(bytes[7]!) : hasPalette === 0 && !isIndexed;
}

export function imageFormatOf(bytes: Uint8Array): ImageFormat | undefined {
  const head = headOf(bytes);
  const signed = Object.entries(IMAGE_SIGNATURES).find(([, signature]) => signature.test(head));
  if (signed) return signed[0] as ImageFormat;
  // Text can begin with "BM" too, but has no zero where the size of the header ends.
  if (head.startsWith("BM") && !bytes[17]) return "bmp";
  return isTga(bytes) ? "tga" : undefined;
}

export function fontFormatOf(bytes: Uint8Array): FontFormat | undefined {
  const head = headOf(bytes);
  return FONT_TAGS.find(([tag]) => head.startsWith(tag))?.[1];
}

/** Completes "it is …". */
export function describeContent(bytes: Uint8Array): string {
  if (bytes.length === 0) return "an empty file";
  const image = imageFormatOf(bytes);
  if (image) return `a ${IMAGE_FORMAT_NAMES[image]} image`;
  const font = fontFormatOf(bytes);
  if (font) return `${font === "OTF" ? "an" : "a"} ${font} font`;

  const head = headOf(bytes);
  const fits = (signature: string): boolean =>
    signature.split("").every((byte, at) => byte === "?" || byte === head[at]);
  const other = Object.entries(OTHER_SIGNATURES).find(([, signatures]) => signatures.some(fits));
  if (other) return other[0];
  if (/^P[1-7]\s/.test(head)) return "a PNM (PBM, PGM or PPM) image";
  if (/<(!doctype )?html/i.test(head)) return "an HTML page";
  if (/<(!doctype )?svg/i.test(head)) return "an SVG image";
  if (head.startsWith("LP", 34)) return "an EOT font";
  return bytes.subarray(0, 512).every((byte) => byte >= 9) ? "text" : "of an unknown format";
}
