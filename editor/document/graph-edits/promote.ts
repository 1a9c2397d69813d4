import { literalOf, meansSelf } from "../../../nodes/compiler/analysis.ts";
import { localsOf } from "../../../nodes/graph/references.ts";
import { leafType } from "../../../nodes/graph/types.ts";
import { EditRefused, withEntry } from "../edit.ts";
import { addWired } from "./add.ts";
import type { Change } from "./change.ts";
import { Draft } from "./draft.ts";
import { freeName } from "./ids.ts";
import { inputOf, outputOf, type PinRef } from "./pins.ts";
import { ownerOf, type Scope, scopeAfter } from "./scope.ts";
import { pinLabel } from "./titles.ts";

/**
 * Makes a variable of the file from a pin. An input's value becomes the variable's, and the input reads
 * it. An output is stored in it, straight after its node if that is an action.
 */
export function promote(scope: Scope, pin: PinRef, wanted = pin.name): Change {
  const node = ownerOf(scope, pin);
  const input = pin.side === "input" ? inputOf(node, pin.name) : undefined;
  const end = pin.side === "output" ? outputOf(node, pin.name) : input;
  if (!end) throw new EditRefused("Only a pin that carries a value can become a variable.");
  if (node.isGuessed) throw new EditRefused("The type of that pin is not known.");
  if (input?.pin.fixed) throw new EditRefused(`${pinLabel(pin.name)} takes a typed value, not a wire.`);
  if (input?.source)
    throw new EditRefused(`${pinLabel(pin.name)} is wired. Promote the output that it reads instead.`);
  if (input && meansSelf(input))
    throw new EditRefused(
      `${pinLabel(pin.name)} stands for the object itself, which a variable cannot start as.`,
    );

  const { document, graph } = scope;
  const name = freeName(wanted, document.variables, localsOf(document, graph) ?? document.variables);
  const value = input && leafType(end.type) !== "handle" ? literalOf(input) : undefined;
  const draft = new Draft(scope);
  draft.document = {
    ...document,
    variables: withEntry(document.variables, name, { type: end.type, value, extra: {} }),
  };
  if (input) draft.update(node.id, { values: withEntry(node.node.values, pin.name, undefined) });
  const prepared = scopeAfter(scope, draft.done());
  if (input) return addWired(prepared, { type: "GetVariable", of: name }, pin);

  const [edge, other] = node.edges;
  const seed = { type: "SetVariable", of: name };
  if (!edge || other) return addWired(prepared, seed, pin);
  const added = addWired(prepared, seed, { node: node.id, side: "exit", name: edge.exit.name });
  const [id] = added.select!.nodes!;
  const wired = new Draft(scopeAfter(scope, added));
  wired.join(pin, { node: id!, side: "input", name: "value" });
  return wired.done(added.select);
}
