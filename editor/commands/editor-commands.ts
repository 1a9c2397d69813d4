import {
  Command,
  Download,
  FileArchive,
  FilePlus2,
  FolderOpen,
  House,
  Keyboard,
  Package,
  PanelBottom,
  PanelLeft,
  PanelRight,
  Redo2,
  Save,
  Search,
  Settings,
  Sparkles,
  Contrast,
  Undo2,
  Upload,
} from "lucide";
import { CANVAS_COMMANDS } from "../canvas/commands.ts";
import { addDebugCommands } from "../debug/commands.ts";
import { openCommandPalette } from "../dialogs/command-palette.ts";
import { openExportDialog } from "../dialogs/export-dialog.ts";
import { openShortcutSheet } from "../dialogs/shortcut-sheet.ts";
import { KIND_WORDS } from "../document/definitions.ts";
import { PANELS } from "../panels/panels.ts";
import { KIND_ICONS } from "../panels/kind-icons.ts";
import { nameOf } from "../project/api.ts";
import { setTheme, toggleTheme } from "../theme/theme.ts";
import { askForName } from "../ui/dialog.ts";
import { chooseFiles, download } from "../ui/file-transfer.ts";
import { focusSoon } from "../ui/focus.ts";
import { createShader, importAssets } from "../workbench/asset-actions.ts";
import { createDefinition } from "../workbench/definition-actions.ts";
import { addGraphFile, goTo, openProjectZip, saveProjectZip } from "../workbench/project-actions.ts";
import type { Session } from "../workbench/session.ts";
import { addRunCommands, NEXT_REGION_SHORTCUT, programFor } from "./run-commands.ts";

function addProjectCommands(session: Session): void {
  const { commands, store, file, layout, attempt } = session;
  const isEnabled = (): boolean => !file.isReadOnly;
  const save = async (): Promise<void> => {
    if (await session.sync()) store.notify("Saved. The editor also saves by itself after every change.");
  };
  const showSettings = (): void => {
    store.inspect({ kind: "settings" });
    layout.collapse("right", false);
    focusSoon("tw-inspector .form :is(input, tw-value)");
  };
  const openZip = async (): Promise<void> => {
    const [zip] = await chooseFiles({ accept: ".zip" });
    if (zip) await goTo(session, await openProjectZip(session.server.folder, zip));
  };
  const importChosen = async (): Promise<void> =>
    importAssets(session, await chooseFiles({ multiple: true }));
  const askForGraph = (): void =>
    askForName("New graph file", "level", (name) => attempt(addGraphFile(session, name)));
  commands.add("Project", [
    {
      id: "save",
      title: "Save now",
      icon: Save,
      shortcuts: ["Mod+S"],
      isEnabled,
      run: () => attempt(save()),
    },
    {
      id: "export",
      title: "Export…",
      icon: Package,
      shortcuts: ["Mod+E"],
      run: () => programFor(session, "export") && openExportDialog(session),
    },
    { id: "settings", title: "Project settings", icon: Settings, shortcuts: ["Mod+,"], run: showSettings },
    { id: "import", title: "Import assets…", icon: Upload, isEnabled, run: () => attempt(importChosen()) },
    {
      id: "new-shader",
      title: "New shader",
      icon: Sparkles,
      isEnabled,
      run: () => attempt(createShader(session)),
    },
    { id: "new-graph", title: "New graph file…", icon: FilePlus2, isEnabled, run: askForGraph },
    {
      id: "download",
      title: "Download the graph file",
      icon: Download,
      run: () => download(nameOf(file.path), file.text),
    },
    {
      id: "save-zip",
      title: "Save the project as a zip",
      icon: FileArchive,
      run: () => attempt(saveProjectZip(session)),
    },
    { id: "open-zip", title: "Open a project from a zip…", icon: FolderOpen, run: () => attempt(openZip()) },
    { id: "home", title: "All projects", icon: House, run: () => attempt(goTo(session, "/")) },
  ]);
}

function addEditCommands(session: Session): void {
  const { commands, store } = session;
  const find = (): void => {
    session.find(typeof session.search === "string" ? session.search : "");
    focusSoon("tw-find input");
  };
  commands.add("Edit", [
    {
      id: "undo",
      title: "Undo",
      icon: Undo2,
      shortcuts: ["Mod+Z"],
      yieldsTo: "text",
      isEnabled: () => store.undoLabel !== undefined,
      run: () => store.undo(),
    },
    {
      id: "redo",
      title: "Redo",
      icon: Redo2,
      shortcuts: ["Mod+Shift+Z", "Mod+Y"],
      yieldsTo: "text",
      isEnabled: () => store.redoLabel !== undefined,
      run: () => store.redo(),
    },
    { id: "find", title: "Find in project", icon: Search, shortcuts: ["Mod+F"], run: find },
    ...(["variable", "function", "object", "signal"] as const).map((kind) => ({
      id: `new-${kind}`,
      title: `New ${KIND_WORDS[kind]}`,
      icon: KIND_ICONS[kind],
      run: () => createDefinition(session, { kind, owner: "" }),
    })),
  ]);
}

/** Moves the focus to the next of the workbench's regions that is shown. */
function focusRegion(by: number): void {
  const regions = [...document.querySelectorAll<HTMLElement>("[data-region]")].filter((each) =>
    each.checkVisibility(),
  );
  const at = regions.findIndex((region) => region.contains(document.activeElement));
  const next = regions.at((at + by) % regions.length);
  const targets = [
    "tw-canvas:not([inert]), tw-code, iframe",
    '[aria-selected="true"]',
    "input, tw-value, button, a",
  ];
  targets
    .map((selector) => next?.querySelector<HTMLElement>(selector))
    .find(Boolean)
    ?.focus();
}

function addViewCommands(session: Session): void {
  const { commands, layout } = session;
  commands.add("View", [
    {
      id: "palette",
      title: "Command palette",
      icon: Command,
      shortcuts: ["Mod+K", "Mod+P"],
      run: () => openCommandPalette(session),
    },
    {
      id: "shortcuts",
      title: "Keyboard shortcuts",
      icon: Keyboard,
      shortcuts: ["?"],
      yieldsTo: "text",
      run: () => openShortcutSheet(session),
    },
    { id: "theme", title: "Switch between dark and light", icon: Contrast, run: toggleTheme },
    { id: "system-theme", title: "Follow the system's theme", icon: Contrast, run: () => setTheme("system") },
    {
      id: "toggle-left",
      title: "Toggle the left panel",
      icon: PanelLeft,
      shortcuts: ["Mod+B"],
      run: () => layout.collapse("left"),
    },
    {
      id: "toggle-bottom",
      title: "Toggle the bottom panel",
      icon: PanelBottom,
      shortcuts: ["Mod+J"],
      run: () => layout.collapse("bottom"),
    },
    {
      id: "toggle-right",
      title: "Toggle the right panel",
      icon: PanelRight,
      shortcuts: ["Mod+Alt+B"],
      run: () => layout.collapse("right"),
    },
    { id: "reset-layout", title: "Reset the panels", run: () => layout.reset() },
    {
      id: "next-region",
      title: "Focus the next panel",
      shortcuts: [NEXT_REGION_SHORTCUT],
      run: () => focusRegion(1),
    },
    {
      id: "previous-region",
      title: "Focus the previous panel",
      shortcuts: ["Shift+F6"],
      run: () => focusRegion(-1),
    },
    ...PANELS.map(({ id, title, dock }) => ({
      id: `show-${id}`,
      title: `Show ${title}`,
      run(): void {
        layout.show(dock, id);
        focusSoon(`.${dock} [aria-selected="true"]`);
      },
    })),
  ]);
}

export function addCommands(session: Session): void {
  const { commands, canvas, tabs } = session;
  addDebugCommands(session);
  addRunCommands(session);
  addEditCommands(session);
  addProjectCommands(session);
  for (const { id, title, section, shortcuts } of CANVAS_COMMANDS) {
    const isEnabled = (): boolean => tabs.current.kind !== "text" && canvas.canRun(id);
    const run = (): void => {
      canvas.focus();
      canvas.run(id);
    };
    commands.add(section, [{ id: `canvas ${id}`, title, shortcuts, yieldsTo: "canvas", isEnabled, run }]);
  }
  addViewCommands(session);
}
