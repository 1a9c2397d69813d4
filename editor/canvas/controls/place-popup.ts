export interface ClientPoint {
  readonly x: number;
  readonly y: number;
}

const MARGIN = 8;

/** Shows a popover with its corner at a point, moved as far as it takes to stay in the window. */
export function showPopupAt(popup: HTMLElement, { x, y }: ClientPoint): void {
  if (!popup.matches(":popover-open")) popup.showPopover();
  Object.assign(popup.style, { left: "0", top: "0" });
  const { width, height } = popup.getBoundingClientRect();
  popup.style.left = `${Math.max(MARGIN, Math.min(x, innerWidth - width - MARGIN))}px`;
  popup.style.top = `${Math.max(MARGIN, Math.min(y, innerHeight - height - MARGIN))}px`;
}
