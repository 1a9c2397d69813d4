import { html, type TemplateResult } from "lit";
import { type Layout, LEAST_SIZE, type Region } from "./layout.ts";

const KEY_STEP = 24;

/** For each region, the axis that its edge moves on, and which way along it makes the region larger. */
const EDGES = {
  left: { axis: "x", grows: 1, label: "Left panel width" },
  right: { axis: "x", grows: -1, label: "Right panel width" },
  bottom: { axis: "y", grows: -1, label: "Bottom panel height" },
  game: { axis: "y", grows: 1, label: "Game height" },
} as const;

/** The edge of a region. Drag it or use the arrows to resize; double-click or Enter collapses. */
export function splitter(layout: Layout, region: Region): TemplateResult {
  const { axis, grows, label } = EDGES[region];
  const size = layout.isCollapsed(region) ? 0 : layout.size(region);
  const onPress = (press: PointerEvent): void => {
    const edge = press.currentTarget as HTMLElement;
    edge.setPointerCapture(press.pointerId);
    edge.onpointermove = (move) => layout.resize(region, size + (move[axis] - press[axis]) * grows);
    edge.onlostpointercapture = () => (edge.onpointermove = null);
  };
  const onKey = (event: KeyboardEvent): void => {
    const way = (axis === "x" ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"]).indexOf(event.key);
    if (event.key === "Enter") layout.collapse(region);
    if (way >= 0)
      layout.resize(region, Math.max(LEAST_SIZE[region], size + (way * 2 - 1) * grows * KEY_STEP));
  };
  return html`<div
    class="splitter along-${axis}"
    role="separator"
    tabindex="0"
    aria-label=${label}
    aria-orientation=${axis === "x" ? "vertical" : "horizontal"}
    aria-valuenow=${size}
    aria-valuemin="0"
    aria-valuemax=${layout.greatestSize(region)}
    @pointerdown=${onPress}
    @dblclick=${() => layout.collapse(region)}
    @keydown=${onKey}
  ></div>`;
}
