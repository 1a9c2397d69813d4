import { html, type TemplateResult } from "lit";
import { Settings } from "lucide";
import { DEFAULT_LOOP_LIMIT } from "../../../nodes/compiler/compile.ts";
import type { PinOptions } from "../../../nodes/declaration/pin.ts";
import type { GraphDocument } from "../../../nodes/graph/document.ts";
import type { Json } from "../../../nodes/graph/json.ts";
import { DEFAULT_WINDOW, windowSettings } from "../../../nodes/graph/window.ts";
import type { WindowSettings } from "../../../runtime/core/program.ts";
import { EditRefused } from "../../document/edit.ts";
import { withKey } from "../../document/object-setup.ts";
import { nameOf } from "../../project/api.ts";
import { icon } from "../../theme/icon.ts";
import { capitalised } from "../../ui/words.ts";
import type { Session } from "../../workbench/session.ts";
import { field, heading, section, textInput, valueControl, wordsInput } from "./form.ts";

const WINDOW_FIELDS: Readonly<Record<keyof WindowSettings, readonly [label: string, pin: PinOptions]>> = {
  title: ["Title", { type: "string", help: "The name of the game, and of its page." }],
  width: ["Width", { type: "number", help: "In pixels." }],
  height: ["Height", { type: "number", help: "In pixels." }],
  background: ["Background", { type: "Color", help: "Each frame starts cleared to it." }],
  scaling: [
    "Scaling",
    {
      type: "string",
      choices: ["fit", "pixels", "resize"],
      help: "Fit the page, fit it in whole pixels, or resize with it.",
    },
  ],
  antialias: ["Antialias", { type: "boolean", help: "Smooths the edges of shapes." }],
  tickRate: ["Tick rate", { type: "number", help: "Frames per second of game time." }],
  icon: ["Icon", { type: "string", asset: "image", optional: true, help: "The picture on the page's tab." }],
};

function withWindowSetting(document: GraphDocument, key: keyof WindowSettings, value: Json): GraphDocument {
  windowSettings({ [key]: value }, (message) => {
    throw new EditRefused(`${capitalised(message)}.`);
  });
  return { ...document, window: withKey(document.window, key, value, key === "icon" ? "" : undefined) };
}

function withLoopLimit(document: GraphDocument, limit: Json): GraphDocument {
  if (typeof limit !== "number" || limit < 1) throw new EditRefused("The loop limit must be 1 or more.");
  return { ...document, loopLimit: limit === DEFAULT_LOOP_LIMIT ? undefined : limit };
}

export function settingsForm(session: Session): TemplateResult {
  const { store, file } = session;
  const { window, assets, modules, loopLimit = DEFAULT_LOOP_LIMIT, extra } = store.document;
  const windowRows = Object.entries(WINDOW_FIELDS).map(([name, [label, pin]]) => {
    const key = name as keyof WindowSettings;
    const set = (value: Json, gesture?: object): void =>
      void store.apply(`Set ${label}`, (document) => withWindowSetting(document, key, value), { gesture });
    return field(label, valueControl(session, label, pin, window[key] ?? DEFAULT_WINDOW[key], set), pin.help);
  });
  const description = textInput(
    "Description",
    typeof extra["description"] === "string" ? extra["description"] : "",
    (text) =>
      store.apply("Set Description", (document) => ({
        ...document,
        extra: withKey(document.extra, "description", text, ""),
      })),
  );
  const globs = wordsInput("More assets", assets, (to) =>
    store.apply("Set More assets", (document) => ({ ...document, assets: to })),
  );
  const paths = wordsInput("Custom nodes", modules, (to) =>
    store.apply("Set Custom nodes", (document) => ({ ...document, modules: to })),
  );
  const limit = valueControl(session, "Loop limit", { type: "number" }, loopLimit, (to, gesture) =>
    store.apply("Set Loop limit", (document) => withLoopLimit(document, to), { gesture }),
  );
  return html`${heading(icon(Settings, 18), "Project settings", nameOf(file.path))} ${windowRows}
  ${section("Project", undefined, [
    field("Description", description, "Shown on the welcome screen."),
    field("More assets", globs, "Files that only a computed path names, such as levels/*.txt."),
    field("Custom nodes", paths, "JavaScript or TypeScript modules, such as nodes.js."),
    field("Loop limit", limit, "The loop rounds and calls that one frame may take."),
  ])}`;
}
