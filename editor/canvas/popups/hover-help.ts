import { html, nothing, type TemplateResult } from "lit";
import type { Diagnostic } from "../../../nodes/graph/diagnostic.ts";
import type { PinShape } from "../../document/graph-edits/layout/node-shape.ts";
import { inputOf, outputOf } from "../../document/graph-edits/pins.ts";
import { titleOf } from "../../document/graph-edits/titles.ts";
import { showLiteral } from "../../document/graph-edits/value-text.ts";
import { carriedBy, pinName, sentenceOf } from "../keyboard/describe.ts";
import { pinToken } from "../paint/pin-style.ts";
import type { Hit } from "../scene/hit.ts";
import { type NodeView, problemsOn, refTo } from "../scene/scene.ts";
import type { Workbench } from "../workbench.ts";

const MAX_PROBLEMS = 4;
const MAX_VALUE_LENGTH = 300;
const FLOW_HELP = {
  entrance: "The node runs when an exit leads here.",
  exit: "Leads to the node that runs next.",
};

function line(text: string | Node | undefined, className = ""): TemplateResult | typeof nothing {
  return text ? html`<p class=${className}>${text}</p>` : nothing;
}

function problemLines(problems: readonly Diagnostic[]): unknown[] {
  return problems.slice(0, MAX_PROBLEMS).map((problem) => line(sentenceOf(problem), problem.severity));
}

function pinHelp({ decorators }: Workbench, view: NodeView, pin: PinShape): TemplateResult {
  const ref = refTo(view, pin);
  const end =
    pin.side === "input"
      ? inputOf(view.node, pin.name)
      : pin.side === "output"
        ? outputOf(view.node, pin.name)
        : undefined;
  const isCutShort = pin.field?.kind === "asset" || pin.field?.parts[0]?.text.endsWith("…");
  return html`
    <p>
      <b>${pinName(ref)}</b>
      <span .style=${`color: var(${pinToken(pin.type)})`}>${carriedBy(view.node, ref)}</span>
    </p>
    ${line(pin.side === "entrance" || pin.side === "exit" ? FLOW_HELP[pin.side] : end?.pin.help, "muted")}
    ${line(isCutShort ? showLiteral(pin.field!.value).slice(0, MAX_VALUE_LENGTH) : undefined, "value")}
    ${[...decorators].map((decorator) => line(decorator.describePin?.(ref), "value"))}
    ${problemLines(problemsOn(view, pin))}
  `;
}

/** What to say about the thing that the pointer rests on. */
export function hoverHelp(bench: Workbench, hit: Hit): TemplateResult | undefined {
  if (hit.kind === "wire") return pinHelp(bench, hit.wire.from, hit.wire.fromPin);
  if ("pin" in hit) return pinHelp(bench, hit.view, hit.pin);
  if (hit.kind === "fold")
    return html`<p>${hit.view.shape.fold === "open" ? "Hide" : "Show"} the rarely used pins</p>`;
  if (hit.kind !== "node") return undefined;
  const { node, problems } = hit.view;
  const help =
    node.declaration?.help ?? "This version of Tickwire does not know the node. It is kept, with its wires.";
  return html`<p><b>${titleOf(node)}</b></p>
    ${line(help, "muted")}${problemLines(problems)}`;
}
