import { html, type TemplateResult } from "lit";
import { ChevronRight, Plus, Search } from "lucide";
import { nodeEntries } from "../canvas/search/entries.ts";
import { rankEntries, type Searchable } from "../canvas/search/rank.ts";
import { allDefinitions, KIND_WORDS } from "../document/definitions.ts";
import { assetIcon, KIND_ICONS } from "../panels/kind-icons.ts";
import { editorAddress, isGraphFile } from "../project/api.ts";
import { icon, type IconNode } from "../theme/icon.ts";
import { keys } from "../ui/controls.ts";
import { openDialog } from "../ui/dialog.ts";
import { capitalised } from "../ui/words.ts";
import { openAsset } from "../workbench/asset-actions.ts";
import { goToDefinition } from "../workbench/definition-actions.ts";
import { goTo } from "../workbench/project-actions.ts";
import type { Session } from "../workbench/session.ts";

const MOST_SHOWN = 80;

interface Choice extends Searchable {
  readonly category: string;
  readonly icon: IconNode;
  readonly shortcut?: string | undefined;
  run(): void;
}

function choicesOf(session: Session): Choice[] {
  const { commands, store, files, server, attempt } = session;
  const enabled = commands.all.filter(({ id, isEnabled }) => id !== "palette" && isEnabled?.() !== false);
  return [
    ...enabled.map(({ title, section, icon = ChevronRight, shortcuts, run }) => ({
      title,
      category: section,
      icon,
      shortcut: shortcuts?.[0],
      fit: 1,
      run,
    })),
    ...allDefinitions(store.document).map((definition) => ({
      title: definition.name,
      category: `${capitalised(KIND_WORDS[definition.kind])}${definition.owner && ` of ${definition.owner}`}`,
      icon: KIND_ICONS[definition.kind],
      fit: 0.9,
      run: () => goToDefinition(session, definition),
    })),
    ...files.paths.map((path) => ({
      title: path,
      category: "File",
      icon: isGraphFile(path) ? KIND_ICONS.main : assetIcon(path),
      fit: 0.5,
      run: () =>
        attempt(
          isGraphFile(path)
            ? goTo(session, editorAddress(files.served(path), server.volume))
            : openAsset(session, path),
        ),
    })),
  ];
}

function nodeChoicesOf({ store, tabs, canvas }: Session): Choice[] {
  return nodeEntries(store).map(({ title, keywords, seed }) => ({
    title,
    keywords,
    category: "Add node",
    icon: Plus,
    run(): void {
      tabs.open(store.graph);
      canvas.addNode(seed);
    },
  }));
}

/** One search over commands, definitions, files and nodes. */
export function openCommandPalette(session: Session): void {
  const groups = [choicesOf(session), nodeChoicesOf(session)];
  // Nodes come last, since there are enough of them to bury any command.
  const matching = (text: string): Choice[] =>
    groups.flatMap((group) => rankEntries(group, text)).slice(0, MOST_SHOWN);
  let shown = matching("");
  let active = 0;

  const choose = (choice: Choice | undefined): void => {
    if (!choice) return;
    dialog.close();
    choice.run();
  };
  const activate = (at: number): void => {
    active = (at + shown.length) % shown.length;
    dialog.update();
    document.getElementById(`choice-${active}`)?.scrollIntoView({ block: "nearest" });
  };
  const onInput = ({ target }: Event): void => {
    shown = matching((target as HTMLInputElement).value);
    activate(0);
  };
  const onKey = (event: KeyboardEvent): void => {
    const by = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (by === undefined || event.isComposing) return;
    event.preventDefault();
    if (by === 0) choose(shown[active]);
    else activate(active + by);
  };
  const option = (choice: Choice, at: number): TemplateResult =>
    html`<div
      id="choice-${at}"
      class="row"
      role="option"
      aria-selected=${at === active}
      @click=${() => choose(choice)}
    >
      ${icon(choice.icon, 15)}<span class="clipped">${choice.title}</span
      ><span class="aside">${choice.category}</span>${keys(choice.shortcut)}
    </div>`;

  const dialog = openDialog(
    "Command palette",
    "bare palette",
    () =>
      html`<label class="palette-search">
          ${icon(Search)}
          <input
            autofocus
            role="combobox"
            aria-label="Search commands"
            aria-expanded=${shown.length > 0}
            aria-controls="choices"
            aria-activedescendant=${shown.length > 0 ? `choice-${active}` : ""}
            placeholder="Run a command, go to anything, or add a node"
            spellcheck="false"
            autocomplete="off"
            @input=${onInput}
            @keydown=${onKey}
          />
        </label>
        <div id="choices" class="rows" role="listbox" aria-label="Results" ?hidden=${shown.length === 0}>
          ${shown.map(option)}
        </div>
        ${shown.length === 0 ? html`<p class="dialog-body muted" role="status">Nothing matches.</p>` : undefined}`,
  );
}
