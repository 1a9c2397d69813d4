// The rows and headings of the inspector's forms.
import { html, type TemplateResult } from "lit";
import type { PinOptions } from "../../../nodes/declaration/pin.ts";
import { NO_PAYLOAD } from "../../../nodes/graph/document.ts";
import { isJsonArray, type Json } from "../../../nodes/graph/json.ts";
import { itemType, isList, type PinType, SIMPLE_TYPES } from "../../../nodes/graph/types.ts";
import type { Completer } from "../../canvas/controls/completion.ts";
import type { Session } from "../../workbench/session.ts";
import "../../canvas/controls/value-control.ts";

export type OnValue = (value: Json, gesture: object | undefined) => void;

export function heading(mark: unknown, title: string, detail: string, actions?: unknown): TemplateResult {
  return html`<header class="subject">
    ${mark}
    <div>
      <h2 class="clipped">${title}</h2>
      <p class="clipped muted">${detail}</p>
    </div>
    ${actions}
  </header>`;
}

export function section(title: string, action: unknown, content: unknown): TemplateResult {
  return html`<section>
    <header class="section-heading">
      <h3>${title}</h3>
      ${action}
    </header>
    ${content}
  </section>`;
}

/** A label beside a control. The control carries its own name for screen readers. */
export function field(label: unknown, control: unknown, help = ""): TemplateResult {
  return html`<div class="field" title=${help}>
    <span class="label">${label}</span>
    <div class="control">${control}</div>
  </div>`;
}

export function valueControl(
  { store, files }: Session,
  label: string,
  pin: PinOptions,
  value: Json,
  onValue: OnValue,
  { completer, isUnset }: { completer?: Completer | undefined; isUnset?: boolean } = {},
): TemplateResult {
  const onChange = ({ detail }: CustomEvent<{ value: Json; gesture?: object }>): void =>
    onValue(detail.value, detail.gesture);
  return html`<tw-value
    .pin=${pin}
    .value=${value}
    .label=${label}
    .files=${store.files}
    .assetUrl=${files.urlOf}
    .completer=${completer}
    .isUnset=${isUnset}
    @value-change=${onChange}
  ></tw-value>`;
}

/** Commits on Enter or on leaving. It then shows `value` again, which a commit that is accepted goes on to change. */
export function textInput(
  label: string,
  value: string,
  commit: (text: string) => void,
  id = "",
): TemplateResult {
  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const text = input.value;
    input.value = value;
    commit(text);
  };
  const onKey = ({ key, target }: KeyboardEvent): void => {
    if (key === "Escape") (target as HTMLInputElement).value = value;
  };
  return html`<input
    .id=${id}
    aria-label=${label}
    spellcheck="false"
    autocomplete="off"
    .value=${value}
    @change=${onChange}
    @keydown=${onKey}
  />`;
}

export function checkbox(label: string, isOn: boolean, set: (isOn: boolean) => void): TemplateResult {
  return html`<input type="checkbox" aria-label=${label} .checked=${isOn} @change=${() => set(!isOn)} />`;
}

function select(
  label: string,
  options: readonly (readonly [value: string, text: string])[],
  value: string,
  set: (value: string) => void,
): TemplateResult {
  return html`<select
    aria-label=${label}
    @change=${({ target }: Event) => set((target as HTMLSelectElement).value)}
  >
    ${options.map(([each, text]) => html`<option value=${each} .selected=${each === value}>${text}</option>`)}
  </select>`;
}

const CONTAINERS = [
  ["", "One"],
  ["List", "List"],
  ["Map", "Map"],
] as const;

/** Two choices: the type of the items, and whether there is one, a list or a map of them. */
export function typeChoice(
  label: string,
  type: string,
  set: (type: PinType) => void,
  setNothing?: () => void,
): TemplateResult {
  const item = itemType(type as PinType);
  const container = item === undefined ? "" : isList(type as PinType) ? "List" : "Map";
  const items = [
    ...new Set<string>([...(setNothing ? [NO_PAYLOAD] : []), ...SIMPLE_TYPES, item ?? type]),
  ].map((each) => [each, each] as const);
  const join = (outer: string, inner: string): void =>
    setNothing && inner === NO_PAYLOAD
      ? setNothing()
      : set((outer === "" ? inner : `${outer}<${inner}>`) as PinType);
  return html`${select(label, items, item ?? type, (inner) => join(container, inner))}
  ${type === NO_PAYLOAD ? undefined : select(`${label}: how many`, CONTAINERS, container, (outer) => join(outer, item ?? type))}`;
}

/** A list of strings, typed with commas between them. A comma inside braces is part of a glob. */
export function wordsInput(label: string, words: Json, set: (words: string[]) => void): TemplateResult {
  const text = isJsonArray(words) ? words.filter((word) => typeof word === "string").join(", ") : "";
  return textInput(label, text, (typed) =>
    set(
      typed
        .split(/,(?![^{]*})/)
        .map((word) => word.trim())
        .filter(Boolean),
    ),
  );
}
