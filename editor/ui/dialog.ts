import { html, render } from "lit";
import { X } from "lucide";
import { iconButton } from "./controls.ts";

export interface Dialog {
  /** Renders its content again. */
  update(): void;
  close(): void;
}

/** Opens a modal dialog, which Escape or a click beside it closes. A `bare` one has no heading. */
export function openDialog(title: string, style: string, content: (dialog: Dialog) => unknown): Dialog {
  const element = Object.assign(document.createElement("dialog"), { className: style, ariaLabel: title });
  const dialog: Dialog = {
    update() {
      const heading = html`<header>
        <h2>${title}</h2>
        ${iconButton(X, "Close", dialog.close)}
      </header>`;
      render([element.classList.contains("bare") ? undefined : heading, content(dialog)], element);
    },
    close: () => element.close(),
  };
  element.addEventListener("close", () => element.remove());
  element.addEventListener("click", ({ target }) => target === element && element.close());
  dialog.update();
  document.body.append(element);
  element.showModal();
  return dialog;
}

/** Asks for a name, and passes it on unless the user cancels. */
export function askForName(title: string, suggestion: string, use: (name: string) => void): void {
  openDialog(title, "narrow", ({ close }) => {
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      close();
      use((event.target as Element).querySelector("input")!.value.trim() || suggestion);
    };
    return html`<form @submit=${submit}>
      <label class="dialog-body stacked"
        >Name <input autofocus maxlength="80" autocomplete="off" placeholder=${suggestion}
      /></label>
      <footer><button class="button primary">Create</button></footer>
    </form>`;
  });
}
