/** Focuses an element and selects its text, once the views have rendered what just changed. */
export function focusSoon(selector: string): void {
  const focus = (): void => {
    const element = document.querySelector<HTMLElement>(selector);
    element?.focus({ preventScroll: false });
    if (element instanceof HTMLInputElement) element.select();
  };
  void afterRendering().then(focus);
}

/** Scrolls no further than it takes to show an element, once the views have rendered what just changed. */
export function revealSoon(selector: string): void {
  void afterRendering().then(() => document.querySelector(selector)?.scrollIntoView({ block: "nearest" }));
}

/** Views render in microtasks, and may add others that then render too. A timer would let keys slip in first. */
async function afterRendering(): Promise<void> {
  type Rendering = Element & { isUpdatePending?: boolean; updateComplete?: Promise<unknown> };
  const pending = (): Rendering | undefined =>
    [...document.querySelectorAll<Rendering>("body *")].find((element) => element.isUpdatePending);
  await Promise.resolve();
  for (let element = pending(); element; element = pending()) await element.updateComplete;
}

/** Whether a key is going to a field that edits text, and so has its own undo. */
export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  if (target instanceof HTMLInputElement)
    return !["checkbox", "radio", "range", "color", "button"].includes(target.type);
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLElement && target.isContentEditable);
}

/** The keys of a list whose items have the class `row`: arrows move within it, and Tab leaves it. */
export function moveAmongRows(event: KeyboardEvent): void {
  const list = event.currentTarget as HTMLElement;
  const visible = (selector: string): HTMLElement[] =>
    [...list.querySelectorAll<HTMLElement>(selector)].filter((each) => each.checkVisibility());
  const rows = visible(".row");
  const at = rows.indexOf(event.target as HTMLElement);
  if (at < 0) return;
  if (event.key === "Tab" && list.dataset["tab"] === "leaves") {
    // The browser then moves on from the end that has the focus.
    return rows.at(event.shiftKey ? 0 : -1)?.focus({ preventScroll: true });
  }
  const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: rows.length - 1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  rows[to]?.focus();
}
