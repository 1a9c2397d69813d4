import { css } from "lit";

export const CANVAS_STYLES = css`
  :host {
    display: block;
    position: relative;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
    background: var(--canvas);
    color: var(--text);
    font: 13px / 1.4 var(--font);
    container-type: inline-size;
  }
  [hidden] {
    display: none !important;
  }
  .surface {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    touch-action: none;
    user-select: none;
  }
  .surface:focus-visible {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    margin: 0;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .empty {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    padding: 24px;
    text-align: center;
    pointer-events: none;
  }
  .empty b {
    color: var(--text);
    font-size: 15px;
    font-weight: 600;
  }
  .tools,
  .minimap {
    position: absolute;
    bottom: 12px;
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow:
      0 0 0 1px var(--border),
      0 2px 8px var(--node-shadow);
  }
  .tools {
    left: 12px;
    display: flex;
    align-items: center;
    padding: 3px;
  }
  .tools button {
    display: grid;
    place-items: center;
    min-width: 28px;
    height: 28px;
    padding: 0 4px;
    border: 0;
    border-radius: 7px;
    background: none;
    color: var(--text-muted);
    font: inherit;
  }
  .tools button:hover {
    background: var(--surface-hover);
    color: var(--text);
  }
  .tools .zoom {
    width: 46px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  .tools i {
    width: 1px;
    height: 16px;
    margin: 0 3px;
    background: var(--border);
  }
  .minimap {
    right: 12px;
    overflow: hidden;
    cursor: pointer;
    touch-action: none;
  }
  .minimap canvas {
    width: 100%;
    height: 100%;
  }
  .minimap div {
    position: absolute;
    min-width: 4px;
    min-height: 4px;
    border: 1px solid var(--selection);
    border-radius: 3px;
    background: color-mix(in srgb, var(--selection) 10%, transparent);
  }
  @container (max-width: 440px) {
    .minimap {
      display: none;
    }
  }
  @media (pointer: coarse) {
    .tools button {
      min-width: 40px;
      height: 40px;
    }
  }
  .popup.bare {
    --field-padding: 6px;
    overflow: visible;
    border: 0;
    border-radius: var(--radius);
    background: var(--node);
  }
  .wide {
    --list-width: 340px;
  }
  .prompt {
    display: grid;
    gap: 8px;
    padding: 12px;
  }
  .prompt p {
    margin: 0;
  }
  .prompt .muted {
    font-size: 12px;
  }
  [role="menu"] {
    min-width: 210px;
    max-width: 340px;
    padding: 4px;
  }
  [role="menuitem"] {
    display: flex;
    align-items: center;
    gap: 8px;
    width: 100%;
    min-height: 28px;
    padding: 0 8px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
  }
  [role="menuitem"]:focus {
    outline: 0;
    background: var(--accent-soft);
  }
  [role="menuitem"] i {
    width: 12px;
    height: 12px;
    border-radius: 50%;
  }
  kbd {
    margin-left: auto;
    padding-left: 20px;
    font: 11.5px var(--font);
    white-space: nowrap;
  }
  hr {
    margin: 4px -4px;
    border: 0;
    border-top: 1px solid var(--border);
  }
  [role="tooltip"].popup {
    max-width: 300px;
    padding: 4px 10px;
    border-radius: 8px;
    font-size: 12px;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  [role="tooltip"] p {
    margin: 3px 0;
  }
  [role="tooltip"] b {
    margin-right: 4px;
    font-weight: 600;
  }
  .value {
    font-family: var(--font-mono);
    font-variant-ligatures: none;
  }
  .error {
    color: var(--error);
  }
  .warning {
    color: var(--warning);
  }
`;
