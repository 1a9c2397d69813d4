function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 still shows by the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  const head = String.fromCharCode(...bytes.subarray(0, 100));
  return /^<\?xml[^>]* encoding=["'](iso-8859-1|windows-1252)["']/i.exec(head)?.[1] ?? "utf-8";
}

/** Why some bytes cannot be read as text. */
export class EncodingError extends Error {
  readonly line: number;

  constructor(line: number) {
    super(`line ${line} is not valid UTF-8 or UTF-16. Save the file as UTF-8`);
    this.line = line;
  }
}

/** Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or Latin XML that says so. Lines come back ending in \n. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw new EncodingError(text.slice(0, text.indexOf("\ufffd")).split("\n").length);
  }
}
