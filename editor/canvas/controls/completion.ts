// What could be typed next in a field.
import type { Input } from "../../../nodes/compiler/analysis.ts";
import { VOCABULARY } from "../../../nodes/library/values/index.ts";
import { WORDS } from "../../document/graph-edits/value-text.ts";

export interface Suggestion {
  readonly text: string;
  /** Shown after it in grey. */
  readonly detail?: string;
}

/** Suggestions to put in place of a field's text between two offsets. */
export interface Completion {
  readonly from: number;
  readonly to: number;
  readonly suggestions: readonly Suggestion[];
  /** A suggestion is a whole value, so taking it ends the edit. */
  readonly isWhole?: boolean;
}

export type Completer = (text: string, caret: number) => Completion | undefined;

const MAX_SUGGESTIONS = 8;

/** Those that start with the word, and then those that hold it. What is typed in full needs no suggesting. */
function matching(all: readonly Suggestion[], word: string): Suggestion[] {
  const at = ({ text }: Suggestion): number => text.toLowerCase().indexOf(word.toLowerCase());
  const found = [
    ...all.filter((each) => at(each) === 0),
    ...all.filter((each) => at(each) > 0 && word.length > 2),
  ];
  return found.filter(({ text }) => text !== word).slice(0, MAX_SUGGESTIONS);
}

function completeWord(text: string, caret: number, all: readonly Suggestion[]): Completion | undefined {
  const word = /(?<![\w.])[a-z_]\w*$/i.exec(text.slice(0, caret))?.[0];
  if (!word) return undefined;
  const rest = /^\w*\(?/.exec(text.slice(caret))![0];
  return { from: caret - word.length, to: caret + rest.length, suggestions: matching(all, word) };
}

function formulaFunctions(): Suggestion[] {
  return [...VOCABULARY.functionNames].sort().map((name) => {
    const inputs = VOCABULARY.meaningsOf(name)[0]!.declaration.inputs.filter(({ folded }) => !folded);
    return { text: `${name}(`, detail: `${inputs.map((pin) => pin.name).join(", ")})` };
  });
}

function formulaCompleter({ node }: Input): Completer {
  const names = node.inputs.filter(({ pin }) => !pin.fixed).map(({ pin }) => ({ text: pin.name }));
  return (text, caret) => completeWord(text, caret, [...names, ...formulaFunctions()]);
}

/** For a formula its functions and names, and for a pin that names something, the names that the file has. */
export function completerFor(input: Input): Completer | undefined {
  const { pin, node } = input;
  const { suggests } = pin;
  if (pin.control === "formula") return formulaCompleter(input);
  if (!suggests) return undefined;
  return (typed, caret) => {
    const names = [...(suggests(node.document) ?? [])].filter(Boolean);
    const all = names.map((text) => ({ text }));
    return pin.type === WORDS
      ? completeWord(typed, caret, all)
      : { from: 0, to: typed.length, suggestions: matching(all, typed), isWhole: true };
  };
}
