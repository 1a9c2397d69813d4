// The forms of variables, signals and functions, and the parts that an object type's shares with them.
import { html, type TemplateResult } from "lit";
import { ArrowDown, ArrowUp, Ellipsis, Plus, Search, Trash2 } from "lucide";
import type { Variable } from "../../../nodes/graph/document.ts";
import { zeroOf } from "../../../nodes/graph/literal.ts";
import { typeOf } from "../../../nodes/graph/references.ts";
import { leafType } from "../../../nodes/graph/types.ts";
import {
  addDefinition,
  moveParameter,
  removePayload,
  setPure,
  setSlotType,
  setSlotValue,
  unusedDefinition,
} from "../../document/definition-edits.ts";
import { type Definition, type Group, KIND_WORDS, referenceTo, slotsOf } from "../../document/definitions.ts";
import { icon } from "../../theme/icon.ts";
import { iconButton } from "../../ui/controls.ts";
import { focusSoon } from "../../ui/focus.ts";
import { openMenu } from "../../ui/menu.ts";
import { capitalised } from "../../ui/words.ts";
import { deleteDefinition, placeDefinition, renameDefinition } from "../../workbench/definition-actions.ts";
import type { Session } from "../../workbench/session.ts";
import { KIND_ICONS } from "../kind-icons.ts";
import { checkbox, field, heading, section, textInput, typeChoice, valueControl } from "./form.ts";

/** A definition's title, with what can be done to it, and its name to edit. */
export function definitionHeading(session: Session, definition: Definition): TemplateResult {
  const { kind, name, owner } = definition;
  const actions = [
    referenceTo(definition) && iconButton(Plus, "Add to graph", () => placeDefinition(session, definition)),
    iconButton(Search, "Find uses", () => session.find(definition)),
    iconButton(Trash2, `Delete ${KIND_WORDS[kind]}`, () => deleteDefinition(session, definition)),
  ];
  return html`${heading(icon(KIND_ICONS[kind], 18), name, `${capitalised(KIND_WORDS[kind])}${owner && ` of ${owner}`}`, actions)}
  ${field(
    "Name",
    textInput("Name", name, (to) => renameDefinition(session, definition, to), "subject-name"),
  )}`;
}

function typeControl(
  { store }: Session,
  definition: Definition,
  { type }: Variable,
  label: string,
): TemplateResult {
  const setNothing = (): void => void store.apply("Remove payload", removePayload(store.library, definition));
  return typeChoice(
    label,
    type,
    (to) => store.apply("Change type", setSlotType(definition, to)),
    definition.kind === "signal" ? setNothing : undefined,
  );
}

/** Nothing for what takes no starting value. */
function valueField(
  session: Session,
  definition: Definition,
  slot: Variable,
  label: string,
): TemplateResult | undefined {
  const type = typeOf(slot);
  if (definition.kind === "signal" || definition.kind === "output" || leafType(type) === "handle")
    return undefined;
  const control = valueControl(session, label, { type }, slot.value ?? zeroOf(type), (value, gesture) =>
    session.store.apply(`Set ${definition.name}`, setSlotValue(definition, value), { gesture }),
  );
  return field(definition.kind === "input" ? "Default" : "Starts as", control);
}

export function slotForm(session: Session, definition: Definition, slot: Variable): TemplateResult {
  return html`${definitionHeading(session, definition)}
  ${field(definition.kind === "signal" ? "Carries" : "Type", typeControl(session, definition, slot, "Type"))}
  ${valueField(session, definition, slot, "Value")}`;
}

function slotCard(session: Session, definition: Definition, slot: Variable, at: number): TemplateResult {
  const { kind, name } = definition;
  const move = (by: number) => (): void =>
    void session.store.apply(`Move ${kind}`, moveParameter(definition, by));
  const order = [
    { title: "Move up", icon: ArrowUp, run: move(-1) },
    { title: "Move down", icon: ArrowDown, run: move(1) },
  ];
  const rest = [
    { title: "Find uses", icon: Search, run: () => session.find(definition) },
    { title: "Delete", icon: Trash2, run: () => deleteDefinition(session, definition) },
  ];
  const label = `${KIND_WORDS[kind]} ${name}`;
  return html`<div class="card">
    <div class="control">
      ${textInput(`Name of ${label}`, name, (to) => renameDefinition(session, definition, to), `${kind}-${at}`)}
      ${typeControl(session, definition, slot, `Type of ${label}`)}
      ${iconButton(Ellipsis, `More for ${label}`, (event) => openMenu(event, label, kind === "field" ? [] : order, rest))}
    </div>
    ${valueField(session, definition, slot, `Value of ${label}`)}
  </div>`;
}

/** A function's inputs or outputs, or an object type's fields. */
export function slotList(session: Session, title: string, group: Group, purpose: string): TemplateResult {
  const { store } = session;
  const add = (): void => {
    const definition = unusedDefinition(store.document, group);
    store.apply(`Add ${group.kind}`, addDefinition(definition));
    focusSoon(
      `#${group.kind}-${slotsOf(store.document, group).findIndex(([name]) => name === definition.name)}`,
    );
  };
  const cards = slotsOf(store.document, group).map(([name, slot], at) =>
    slotCard(session, { ...group, name }, slot, at),
  );
  return section(
    title,
    iconButton(Plus, `Add ${group.kind}`, add),
    cards.length > 0 ? cards : html`<p class="note">${purpose}</p>`,
  );
}

export function functionForm(session: Session, name: string): TemplateResult {
  const { store } = session;
  const pure = checkbox("Pure", store.document.functions.get(name)!.pure, (isPure) =>
    store.apply(isPure ? "Make pure" : "Make impure", setPure(store.library, name, isPure)),
  );
  return html`${definitionHeading(session, { kind: "function", owner: "", name })}
  ${field("Pure", [pure, html`<span class="muted clipped">Only computes a result</span>`], "The calls of a pure function have no exits, and it may change nothing.")}
  ${slotList(session, "Inputs", { kind: "input", owner: name }, "What a call gives it. They come out of Function Start.")}
  ${slotList(session, "Outputs", { kind: "output", owner: name }, "What a call gets back. They go into Return.")}`;
}
