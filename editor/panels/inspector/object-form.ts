import { html, type TemplateResult } from "lit";
import { ArrowDown, ArrowUp, Circle, Image, Plus, Square, Trash2, Type } from "lucide";
import { isJsonObject, type Json, type JsonObject } from "../../../nodes/graph/json.ts";
import { graphKey } from "../../../nodes/graph/document.ts";
import {
  CLIP_FIELDS,
  OBJECT_FIELDS,
  type PartKind,
  type SetupField,
  type SetupFields,
} from "../../../runtime/world/setup.ts";
import { moved } from "../../document/definition-edits.ts";
import { pinLabel } from "../../document/graph-edits/titles.ts";
import {
  editSetup,
  editSetupList,
  fieldsOfPart,
  itemsOf,
  type SetupList,
  withKey,
} from "../../document/object-setup.ts";
import type { IconNode } from "../../theme/icon.ts";
import { iconButton } from "../../ui/controls.ts";
import { revealSoon } from "../../ui/focus.ts";
import { openMenu } from "../../ui/menu.ts";
import { capitalised } from "../../ui/words.ts";
import type { Session } from "../../workbench/session.ts";
import { problemCallout } from "../problems.ts";
import { definitionHeading, slotList } from "./definition-form.ts";
import { field, section, valueControl, wordsInput } from "./form.ts";

const PART_ICONS: Readonly<Record<PartKind, IconNode>> = {
  sprite: Image,
  rectangle: Square,
  circle: Circle,
  text: Type,
};

type OnChange = (label: string, change: (values: JsonObject) => JsonObject, gesture?: object) => void;

/** A control for each key of a table. Rarely used ones fold away until they are set. */
function setupFields(
  session: Session,
  fields: SetupFields,
  values: JsonObject,
  prefix: string,
  onChange: OnChange,
): TemplateResult {
  const row = ([key, spec]: [string, SetupField]): TemplateResult => {
    const [label, value] = [pinLabel(key), values[key] ?? spec.default];
    const set = (to: Json, gesture?: object): void =>
      onChange(`Set ${label}`, (old) => withKey(old, key, to, spec.default), gesture);
    const pin = { ...spec, optional: !spec.required };
    const control =
      spec.type === "List<string>"
        ? wordsInput(prefix + label, value, set)
        : valueControl(session, prefix + label, pin, value, set);
    return field(label, control, spec.help);
  };
  const all = Object.entries(fields);
  const folded = all.filter(([, { folded }]) => folded);
  const setCount = folded.filter(([key]) => values[key] !== undefined).length;
  return html`${all.filter(([, { folded }]) => !folded).map(row)}
  ${
    folded.length > 0
      ? html`<details>
          <summary>More${setCount > 0 ? ` (${setCount} set)` : ""}</summary>
          ${folded.map(row)}
        </details>`
      : undefined
  }`;
}

function itemCards(session: Session, name: string, list: SetupList): TemplateResult[] {
  const { store } = session;
  const items = itemsOf(store.document.objects.get(name)!.extra, list);
  const apply = (
    label: string,
    change: (items: readonly Json[]) => readonly Json[],
    gesture?: object,
  ): void => void store.apply(label, editSetupList(name, list, change), { gesture });
  return items.map((item, at) => {
    const values = isJsonObject(item) ? item : {};
    const kind = list === "clips" ? "clip" : typeof values["kind"] === "string" ? values["kind"] : "part";
    const title = `${capitalised(kind)} ${at + 1}`;
    const move = (shape: IconNode, way: string, by: number): TemplateResult =>
      iconButton(shape, `Move ${title} ${way}`, () => apply(`Move ${kind}`, (all) => moved(all, at, by)), {
        disabled: !(at + by in items),
      });
    const onChange: OnChange = (label, change, gesture) =>
      apply(label, (all) => all.with(at, change(isJsonObject(all[at]) ? all[at] : {})), gesture);
    return html`<div class="card" data-list=${list}>
      <header>
        <h4 class="clipped">${title}</h4>
        ${list === "parts" && items.length > 1 ? [move(ArrowUp, "back", -1), move(ArrowDown, "forward", 1)] : undefined}
        ${iconButton(Trash2, `Remove ${title}`, () => apply(`Remove ${kind}`, (all) => all.toSpliced(at, 1)))}
      </header>
      ${setupFields(session, list === "clips" ? CLIP_FIELDS : (fieldsOfPart(item) ?? {}), values, `${title} `, onChange)}
    </div>`;
  });
}

/** An object type: a picture of it, its parts, how it collides, its fields and its clips. */
export function objectForm(session: Session, name: string, picture: HTMLElement): TemplateResult {
  const { store } = session;
  const { extra } = store.document.objects.get(name)!;
  const append = (list: SetupList, label: string, item: Json): void => {
    store.apply(
      label,
      editSetupList(name, list, (all) => [...all, item]),
    );
    revealSoon(`.card[data-list="${list}"]:last-of-type`);
  };
  const kinds = Object.entries(PART_ICONS).map(([kind, icon]) => ({
    title: capitalised(kind),
    icon,
    run: () => append("parts", `Add ${kind}`, { kind }),
  }));
  const [parts, clips] = [itemCards(session, name, "parts"), itemCards(session, name, "clips")];
  const addClip = (): void => append("clips", "Add clip", { name: `clip${clips.length + 1}` });
  const problems = store.analysis.diagnostics.filter(
    ({ graph, node }) =>
      graph && node === undefined && graphKey(graph) === graphKey({ kind: "object", name }),
  );
  const onChange: OnChange = (label, change, gesture) =>
    void store.apply(label, editSetup(name, change), { gesture });

  return html`${definitionHeading(session, { kind: "object", owner: "", name })}
  ${parts.length > 0 ? picture : undefined} ${problems.map((problem) => problemCallout(session, problem))}
  ${section(
    "Parts",
    iconButton(Plus, "Add part", (event) => openMenu(event, "Add part", kinds)),
    parts.length > 0 ? parts : html`<p class="note">Add a sprite, a shape or text to give it a look.</p>`,
  )}
  ${section("In the world", undefined, setupFields(session, OBJECT_FIELDS, extra, "", onChange))}
  ${slotList(session, "Fields", { kind: "field", owner: name }, "Values that each object has, such as its health.")}
  ${section("Clips", iconButton(Plus, "Add clip", addClip), clips.length > 0 ? clips : html`<p class="note">Animations from the frames of a sprite sheet.</p>`)}`;
}
