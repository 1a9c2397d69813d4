/** How far a press moves, in CSS pixels, before it is a drag. */
const THRESHOLD = 5;

/**
 * Follows a press on a row that can be dragged onto the canvas. It uses pointer events rather than
 * the browser's drag and drop, which a touch cannot start everywhere.
 */
export function dragToCanvas(
  press: PointerEvent,
  label: string,
  drop: (at: { x: number; y: number }) => void,
): void {
  if (press.button !== 0) return;
  const row = press.currentTarget as HTMLElement;
  const ghost = Object.assign(document.createElement("div"), { className: "ghost", textContent: label });
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const isOverCanvas = ({ x, y }: PointerEvent): boolean =>
    document.elementFromPoint(x, y)?.localName === "tw-canvas";
  let isCancelled = false;

  const move = (event: PointerEvent): void => {
    if (isCancelled || (!ghost.isConnected && Math.hypot(event.x - press.x, event.y - press.y) < THRESHOLD))
      return;
    if (!ghost.isConnected) document.body.append(ghost);
    ghost.style.translate = `${event.x}px ${event.y}px`;
    ghost.classList.toggle("over", isOverCanvas(event));
  };
  const end = (event: PointerEvent): void => {
    listening.abort();
    const wasDragging = ghost.isConnected;
    ghost.remove();
    if (!wasDragging && !isCancelled) return;
    // A mouse's release is followed at once by a click on the row, which would act a second time.
    const swallow = (click: Event): void => {
      if (click.composedPath().includes(row)) click.stopPropagation();
    };
    addEventListener("click", swallow, { capture: true, signal: AbortSignal.timeout(0) });
    if (wasDragging && event.type === "pointerup" && isOverCanvas(event)) drop({ x: event.x, y: event.y });
  };
  const cancel = ({ key }: KeyboardEvent): void => {
    if (key !== "Escape") return;
    isCancelled = true;
    ghost.remove();
  };
  row.setPointerCapture(press.pointerId);
  row.addEventListener("pointermove", move, options);
  row.addEventListener("pointerup", end, options);
  row.addEventListener("lostpointercapture", end, options);
  addEventListener("keydown", cancel, options);
}
