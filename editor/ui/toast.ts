const SHOWN_MS = 6000;
const MOST_AT_ONCE = 3;

const area = Object.assign(document.createElement("div"), {
  className: "toasts",
  role: "status",
  ariaAtomic: "false",
});

/** The place of the toasts. It must be in the page before the first, or screen readers would miss that one. */
export function toastArea(): HTMLElement {
  return area;
}

/** Shows a sentence for a moment. */
export function toast(text: string): void {
  for (const shown of [...area.children]) if (shown.textContent === text) shown.remove();
  if (area.childElementCount >= MOST_AT_ONCE) area.firstElementChild?.remove();
  const element = Object.assign(document.createElement("p"), { className: "toast", textContent: text });
  area.append(element);
  setTimeout(() => element.remove(), SHOWN_MS + text.length * 20);
}
