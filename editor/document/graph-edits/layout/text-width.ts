// Measures text with no DOM, so that a layout is the same in every browser and in scripts.

/** The advances of Inter's printable ASCII characters, in hundredths of the font size. */
const ADVANCES = [
  28, 29, 47, 63, 64, 98, 64, 30, 36, 36, 50, 66, 29, 46, 29, 36, 63, 41, 61, 62, 65, 59, 62, 57, 62, 62, 29,
  30, 66, 66, 66, 51, 97, 69, 65, 73, 72, 60, 59, 75, 74, 27, 57, 67, 57, 90, 75, 76, 64, 76, 64, 64, 65, 74,
  69, 99, 68, 68, 63, 36, 36, 36, 47, 46, 32, 56, 61, 57, 61, 58, 37, 61, 59, 24, 24, 55, 24, 88, 59, 60, 61,
  61, 38, 53, 33, 59, 56, 82, 55, 56, 55, 43, 33, 43, 66,
];

/** From here on are the scripts and emoji that take a full square. */
const FIRST_WIDE = 0x2e80;

function advance(code: number): number {
  return (code >= 32 && code < 127 ? ADVANCES[code - 32]! : code < FIRST_WIDE ? 70 : 100) / 100;
}

export function textWidth(text: string, size: number): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) width += advance(text.charCodeAt(index));
  return width * size;
}

/** As many characters from the start as fit. */
function fitting(text: string, size: number, width: number): string {
  let [length, used] = [0, 0];
  for (const character of text) {
    used += textWidth(character, size);
    if (used > width + 0.01) break;
    length += character.length;
  }
  return text.slice(0, length);
}

/** The text, or else its start and an ellipsis. */
export function clipText(text: string, size: number, width: number): string {
  const fits = text.length * size <= width || fitting(text, size, width) === text;
  return fits ? text : `${fitting(text, size, width - size)}…`;
}

/** Breaks text into lines at spaces, and inside a word that is too long for one. */
export function wrapText(text: string, size: number, width: number): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    let rest = paragraph;
    do {
      const most = fitting(rest, size, Math.max(width, size * 2));
      const space = most === rest ? -1 : rest.lastIndexOf(" ", most.length);
      lines.push(space > 0 ? rest.slice(0, space) : most);
      rest = rest.slice(space > 0 ? space + 1 : most.length);
    } while (rest !== "");
    return lines;
  });
}
