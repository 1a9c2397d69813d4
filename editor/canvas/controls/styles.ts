import { css } from "lit";

/** The look of fields, buttons and popups inside a shadow root. */
export const CONTROL_STYLES = css`
  * {
    box-sizing: border-box;
  }
  .field {
    width: 100%;
    min-width: 0;
    min-height: var(--control-height);
    margin: 0;
    padding: 0 var(--field-padding, 8px);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--field);
    color: var(--text);
    font: inherit;
    font-variant-ligatures: none;
    text-align: left;
  }
  button {
    cursor: pointer;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .field[aria-invalid="true"] {
    border-color: var(--error);
    outline-color: var(--error);
  }
  .popup {
    position: fixed;
    inset: auto;
    margin: 0;
    padding: 0;
    max-height: calc(100vh - 16px);
    overflow: auto;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    color: var(--text);
    font: 13px / 1.4 var(--font);
  }
  .muted {
    color: var(--text-muted);
  }
  .clipped {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .checkered {
    background: repeating-conic-gradient(#9a9a9a 0 25%, #d8d8d8 0 50%) 0 0 / 8px 8px;
  }
  .icon {
    flex: none;
  }
`;
