import { type Code, js, type Operand, rt, system } from "../../declaration/code.ts";
import type { Traits } from "../../declaration/node.ts";
import { handle } from "../../declaration/pin.ts";
import { graphAt, splitWire } from "../../graph/document.ts";

export const FONTS = system(rt.Fonts);

/** Read it with `fontOf`, and give the node `parts: fontParts`. */
export const FONT = handle("font", { optional: true, help: "Unwired, it is the built-in font." });
export const CHARACTER_SIZE = {
  type: "number",
  default: 30,
  help: "The character size, in whole pixels.",
} as const;

export function fontOf(font: Operand): Code {
  return font.given ? js`${font} ?? ${FONTS}.builtIn` : js`${FONTS}.builtIn`;
}

/** A game carries the built-in font unless every font pin is wired straight from a LoadFont. */
export const fontParts: NonNullable<Traits["parts"]> = ({ node, document, graph }) => {
  const wire = node.wires.get("font");
  const source = wire === undefined ? undefined : graphAt(document, graph)?.nodes.get(splitWire(wire)[0]);
  return source?.type === "LoadFont" ? [] : ["builtInFont"];
};
