import type { Workbench } from "../workbench.ts";

/** Events closer together than this are one scroll, from one device. */
const STREAK_MILLISECONDS = 250;
const PIXELS_PER_LINE = 33;
const MAX_NOTCH = 120;

/** Browsers do not say which device scrolled. A wheel moves along one axis, in large steps or in multiples of 120. */
function isWheel(event: WheelEvent & { readonly wheelDeltaY?: number }): boolean {
  const { deltaMode, deltaX, deltaY, wheelDeltaY = 0 } = event;
  if (deltaMode !== WheelEvent.DOM_DELTA_PIXEL) return true;
  return (
    deltaX === 0 &&
    (Math.abs(deltaY) >= 50 || (wheelDeltaY % 120 === 0 && !Number.isInteger(deltaY) && wheelDeltaY !== 0))
  );
}

/** A wheel zooms, two fingers on a trackpad pan, and a pinch, which comes as a scroll with Ctrl, zooms. */
export function listenToWheel(bench: Workbench, surface: HTMLElement): void {
  const { camera } = bench;
  let streak = { at: -Infinity, isWheel: false };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    bench.popup.close();
    bench.tooltip.hide();
    streak = {
      at: event.timeStamp,
      isWheel: event.timeStamp - streak.at < STREAK_MILLISECONDS ? streak.isWheel : isWheel(event),
    };
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    if (event.shiftKey) return camera.panBy(-dx || -dy, 0);
    if (!streak.isWheel && !event.ctrlKey && !event.metaKey) return camera.panBy(-dx, -dy);
    const notch = Math.sign(dy) * Math.min(Math.max(Math.abs(dy), 40), MAX_NOTCH);
    const steps = streak.isWheel ? notch / 600 : Math.max(-30, Math.min(30, dy)) / 100;
    camera.zoomAt(Math.exp(-steps), event);
  };
  surface.addEventListener("wheel", onWheel, { passive: false });
}
