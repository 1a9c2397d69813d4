import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { createElement, type IconNode } from "lucide";

export type { IconNode };

/** A decorative icon in the colour of the text: `icon(Play)`, with `Play` from "lucide". */
export function icon(shape: IconNode, size = 16): TemplateResult {
  const attributes = { width: size, height: size, class: "icon", "stroke-width": 1.8, "aria-hidden": "true" };
  return html`${guard([shape, size], () => createElement(shape, attributes))}`;
}
