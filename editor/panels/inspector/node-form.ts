import { html, type TemplateResult } from "lit";
import { ArrowRight, BookOpen, RotateCcw, Search } from "lucide";
import { type CheckedNode, type Input, literalOf, meansSelf } from "../../../nodes/compiler/analysis.ts";
import type { Pin } from "../../../nodes/declaration/pin.ts";
import { graphKey, MAIN } from "../../../nodes/graph/document.ts";
import type { Json } from "../../../nodes/graph/json.ts";
import { leafType, type PinType } from "../../../nodes/graph/types.ts";
import { completerFor } from "../../canvas/controls/completion.ts";
import { pinToken } from "../../canvas/paint/pin-style.ts";
import { perform } from "../../document/graph-edits/change.ts";
import { controlPin } from "../../document/graph-edits/layout/field-shape.ts";
import { pinLabel, titleOf, typeLabel } from "../../document/graph-edits/titles.ts";
import { isUnset } from "../../document/graph-edits/unset.ts";
import { setValue } from "../../document/graph-edits/values.ts";
import { definitionOf } from "../../document/uses.ts";
import { editorAddress } from "../../project/api.ts";
import { icon } from "../../theme/icon.ts";
import { iconButton, swatch } from "../../ui/controls.ts";
import { capitalised } from "../../ui/words.ts";
import { goToDefinition } from "../../workbench/definition-actions.ts";
import type { Session } from "../../workbench/session.ts";
import { problemCallout } from "../problems.ts";
import { field, heading, section, valueControl } from "./form.ts";

/** Help that several pins in a row share is given once, under the last. */
function pinRow(pin: Pin, type: PinType, control: unknown, next?: Pin): TemplateResult {
  const help = pin.help === next?.help ? undefined : pin.help;
  const label = html`${swatch(pinToken(type))}<span class="clipped">${pinLabel(pin.name)}</span>`;
  return html`${field(label, control, typeLabel(type, pin))}${help && html`<p class="pin-help">${capitalised(help)}</p>`}`;
}

function inputControl(session: Session, input: Input): unknown {
  const { store } = session;
  const { node, pin, type, source, value } = input;
  if (source) {
    const go = (): void => store.reveal(node.graph, source.node.id, source.pin.name);
    return html`<button type="button" class="link clipped" @click=${go}>
      ${titleOf(source.node)} › ${pinLabel(source.pin.name)}
    </button>`;
  }
  if (meansSelf(input)) return html`<span class="muted clipped">this object</span>`;
  if (leafType(type) === "handle")
    return html`<span class="muted clipped">${typeLabel(type, pin)}, not wired</span>`;
  const label = pinLabel(pin.name);
  const set = (literal: Json | undefined, gesture?: object): void =>
    void perform(store, `Set ${label}`, (scope) => setValue(scope, node.id, pin.name, literal), gesture);
  const hints = { completer: completerFor(input), isUnset: isUnset(input) };
  return html`${valueControl(session, label, controlPin(input), literalOf(input), set, hints)}
  ${iconButton(RotateCcw, `Reset ${label}`, () => set(undefined), { disabled: value === undefined })}`;
}

/** A node's help, problems and pins. `example` is the path of a graph that shows it at work. */
export function nodeForm(
  session: Session,
  checked: CheckedNode,
  example: string | undefined,
): TemplateResult {
  const { store } = session;
  const { id, node, graph, declaration, kind, inputs, outputs } = checked;
  const definition = definitionOf(store.document, store.library, graph, node);
  const actions = definition && [
    iconButton(ArrowRight, "Go to definition", () => goToDefinition(session, definition)),
    iconButton(Search, "Find uses", () => session.find(definition)),
  ];
  const problems = store.analysis.diagnostics.filter(
    (each) => each.node === id && graphKey(each.graph ?? MAIN) === graphKey(graph),
  );
  const outputRows = outputs.map(({ pin, type }) =>
    pinRow(pin, type, html`<span class="muted clipped">${typeLabel(type, pin)}</span>`),
  );
  return html`${heading(swatch(`--kind-${kind}`, "bar"), titleOf(checked), `${declaration?.category ?? "Unknown"} · ${id}`, actions)}
    <p class="help">
      ${declaration?.help ?? "This Tickwire has no such node type. The node, its values and its wires stay in the file as they are."}
    </p>
    ${example && html`<a class="link example" href=${editorAddress(example, "examples")} target="_blank">${icon(BookOpen, 14)}Open an example</a>`}
    ${problems.map((problem) => problemCallout(session, problem))}
    ${
      inputs.length > 0
        ? section(
            "Inputs",
            undefined,
            inputs.map((input, at) =>
              pinRow(input.pin, input.type, inputControl(session, input), inputs[at + 1]?.pin),
            ),
          )
        : undefined
    }
    ${outputs.length > 0 ? section("Outputs", undefined, outputRows) : undefined}`;
}
