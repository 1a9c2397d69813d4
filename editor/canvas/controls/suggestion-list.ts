import { css, html, nothing, type TemplateResult } from "lit";
import type { Completion, Suggestion } from "./completion.ts";

export const SUGGESTION_STYLES = css`
  [role="listbox"] {
    position: absolute;
    z-index: 1;
    min-width: 100%;
    max-width: 100%;
    margin-top: 4px;
    padding: 4px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }
  [role="listbox"].above {
    bottom: calc(100% + 4px);
  }
  [role="option"] {
    padding: 3px 6px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  [role="option"]:hover,
  [aria-selected="true"] {
    background: var(--accent-soft);
  }
  :host([kind="code"]) [role="option"] {
    font-family: var(--font-mono);
  }
`;

/** In CSS pixels: enough for a full list. */
const ROOM_BELOW = 220;

/** The suggestions under a field, or over it if the window ends there. `active` is -1 while none is chosen. */
export function suggestionList(
  field: Element,
  completion: Completion | undefined,
  active: number,
  take: (suggestion: Suggestion) => void,
): TemplateResult | typeof nothing {
  if (!completion) return nothing;
  const isAbove = field.getBoundingClientRect().bottom + ROOM_BELOW > innerHeight;
  const option = (suggestion: Suggestion, index: number): TemplateResult =>
    html`<div
      id="suggestion${index}"
      class="clipped"
      role="option"
      aria-selected=${index === active}
      @click=${() => take(suggestion)}
    >
      ${suggestion.text}<span class="muted">${suggestion.detail}</span>
    </div>`;
  return html`<div
    id="suggestions"
    class=${isAbove ? "above" : ""}
    role="listbox"
    aria-label="Suggestions"
    @mousedown=${(event: Event) => event.preventDefault()}
  >
    ${completion.suggestions.map(option)}
  </div>`;
}
