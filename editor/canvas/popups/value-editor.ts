import { html, type TemplateResult } from "lit";
import { literalOf } from "../../../nodes/compiler/analysis.ts";
import type { Json } from "../../../nodes/graph/json.ts";
import { controlPin, FIELD_HEIGHT, TEXT_SIZE } from "../../document/graph-edits/layout/field-shape.ts";
import { inputOf, type PinRef } from "../../document/graph-edits/pins.ts";
import { pinLabel } from "../../document/graph-edits/titles.ts";
import { isUnset } from "../../document/graph-edits/unset.ts";
import { setValue } from "../../document/graph-edits/values.ts";
import { completerFor } from "../controls/completion.ts";
import type { ValueChangeEvent } from "../controls/value-change.ts";
import { PICKED, type ValueControl } from "../controls/value-control.ts";
import { fieldBox, problemsOn } from "../scene/scene.ts";
import type { Workbench } from "../workbench.ts";

/** In CSS pixels, so that there is room to type at any zoom. */
const MIN_WIDTHS = { numbers: 56, text: 180, formula: 340 };

export function putValue(bench: Workbench, pin: PinRef, value: Json | undefined, gesture?: object): void {
  bench.edit(
    `${value === undefined ? "Reset" : "Set"} ${pinLabel(pin.name)}`,
    (scope) => setValue(scope, pin.node, pin.name, value),
    gesture,
  );
}

/** Lays a real control over a pin's field, or opens its picker below. A checkbox just flips. */
export function editValue(bench: Workbench, pin: PinRef, part = 0): void {
  const { camera, host } = bench;
  const found = bench.scene.pin(pin);
  const field = found?.[1].field;
  if (!field) return;
  if (field.kind === "checkbox") return putValue(bench, pin, !field.value);

  camera.arrive();
  const box = fieldBox(...found);
  const { x, y } = camera.toClient([box.x, box.y + box.height / 2]);
  const scale = Math.max(1, camera.zoom);
  const height = (FIELD_HEIGHT + 4) * scale;
  const least =
    field.kind === "numbers"
      ? MIN_WIDTHS.numbers * field.parts.length
      : MIN_WIDTHS[field.kind === "formula" ? "formula" : "text"];
  const isPicked = PICKED.has(field.kind);
  const label = pinLabel(pin.name);
  const content = (): TemplateResult | undefined => {
    const now = bench.scene.pin(pin);
    if (!now?.[1].field) return undefined;
    const input = inputOf(now[0].node, pin.name)!;
    return html`<tw-value
      expanded
      .pin=${controlPin(input)}
      .value=${literalOf(input)}
      .isUnset=${isUnset(input)}
      .label=${label}
      .files=${bench.store.files}
      .assetUrl=${host.assetUrl}
      .completer=${completerFor(input)}
      .problem=${problemsOn(...now)[0]}
      @value-change=${({ detail }: ValueChangeEvent) => putValue(bench, pin, detail.value, detail.gesture)}
    ></tw-value>`;
  };
  bench.popup.open({
    label,
    at: isPicked ? { x, y: y + height / 2 + 2 } : { x: x - 1, y: y - height / 2 },
    over: isPicked
      ? undefined
      : { width: Math.max(box.width * camera.zoom + 2, least), height, fontSize: TEXT_SIZE * scale },
    content,
    begin: (control) => (control as ValueControl).begin(part),
  });
}
