// Loaded on first use: CodeMirror is the largest part of the editor that many sessions never need.
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { shader } from "@codemirror/legacy-modes/mode/clike";
import { javascript, json } from "@codemirror/legacy-modes/mode/javascript";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension, Transaction } from "@codemirror/state";
import { Decoration, EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const LANGUAGES = { javascript, json, shader };

export interface CodeOptions {
  readonly label: string;
  readonly language: keyof typeof LANGUAGES | undefined;
  /** Without it, the text cannot be edited. */
  readonly onEdit?: (text: string) => void;
  /** Called when the user moves the caret. */
  readonly onCaret?: (offset: number) => void;
}

const COLORS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--pin-color)" },
  { tag: [tags.typeName, tags.standard(tags.variableName)], color: "var(--pin-rect)" },
  { tag: [tags.number, tags.atom, tags.bool], color: "var(--pin-number)" },
  { tag: tags.string, color: "var(--pin-vector)" },
  { tag: tags.propertyName, color: "var(--pin-handle)" },
  { tag: [tags.comment, tags.meta], color: "var(--text-muted)" },
]);

const FIELD = {
  background: "var(--field)",
  color: "inherit",
  border: "1px solid var(--border-strong)",
  borderRadius: "4px",
};
const THEME = EditorView.theme({
  "&": { height: "100%", fontSize: "12.5px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-mono)", fontVariantLigatures: "none", lineHeight: "1.6" },
  ".cm-content": { caretColor: "var(--text)" },
  ".cm-gutters": {
    background: "var(--surface)",
    color: "var(--text-muted)",
    border: "none",
    padding: "0 6px",
  },
  ".cm-activeLine": { background: "color-mix(in srgb, var(--text) 5%, transparent)" },
  ".cm-panels": { background: "var(--surface)", color: "var(--text)", borderColor: "var(--border)" },
  ".cm-textfield, .cm-button": FIELD,
  ".marked": {
    background: "var(--accent-soft)",
    outline: "1px solid var(--accent-fill)",
    borderRadius: "2px",
  },
});

/** Left to the browser, typing over coloured text copies its colour into an inline style, which the page forbids. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

function editing(): Extension {
  return [
    EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
    history(),
    indentOnInput(),
    highlightActiveLine(),
    highlightSelectionMatches(),
    keymap.of([...historyKeymap, indentWithTab]),
  ];
}

/** A code editor. It lives in a shadow root, where its styles need no inline sheet. */
export class CodeView extends HTMLElement {
  readonly #view: EditorView;
  readonly #marks = new Compartment();
  #text = "";

  constructor({ label, language, onEdit, onCaret }: CodeOptions) {
    super();
    const root = this.attachShadow({ mode: "open", delegatesFocus: true });
    const extensions = [
      THEME,
      lineNumbers(),
      bracketMatching(),
      search({ top: true }),
      syntaxHighlighting(COLORS),
      language
        ? StreamLanguage.define({ ...LANGUAGES[language], tokenTable: { property: tags.propertyName } })
        : [],
      onEdit ? editing() : EditorState.readOnly.of(true),
      // Mod+Enter is left to run the game.
      keymap.of([...searchKeymap, ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter")]),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      this.#marks.of([]),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (transactions.some((each) => each.annotation(Transaction.remote))) return;
        if (docChanged) onEdit?.((this.#text = state.doc.toString()));
        if (transactions.some((each) => each.isUserEvent("select"))) onCaret?.(state.selection.main.head);
      }),
    ];
    this.#view = new EditorView({ root, parent: root, extensions });
  }

  /** Shows a text, replacing only the stretch that differs so that the caret and the scroll stay. */
  setText(text: string): void {
    const old = this.#text;
    if (text === old) return;
    const most = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === text[head]) head++;
    while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.#text = text;
    this.#view.dispatch({
      changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(old !== "")],
    });
  }

  /** Highlights stretches of the text. Unless the user is in it, the first is brought into view. */
  mark(ranges: readonly (readonly [from: number, to: number])[]): void {
    const mark = Decoration.mark({ class: "marked" });
    const marks = Decoration.set(
      ranges.filter(([from, to]) => from < to).map(([from, to]) => mark.range(from, to)),
      true,
    );
    const [first] = ranges;
    const scroll =
      first && !this.#view.hasFocus ? [EditorView.scrollIntoView(first[0], { y: "center" })] : [];
    this.#view.dispatch({ effects: [this.#marks.reconfigure(EditorView.decorations.of(marks)), ...scroll] });
  }

  override focus(): void {
    this.#view.focus();
  }
}

customElements.define("tw-code", CodeView);
